export const IMPORTS = "";
