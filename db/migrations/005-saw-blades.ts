export const SAW_BLADES = "";
