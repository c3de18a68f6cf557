export const adviceRouter = {};
