export const exportsRouter = {};
