export const revisionsRouter = {};
