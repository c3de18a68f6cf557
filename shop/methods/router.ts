export const methodsRouter = {};
