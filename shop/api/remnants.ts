export const remnantsRouter = {};
