export const REMNANT_WORTH = "";
