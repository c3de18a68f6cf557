export const editingRouter = {};
