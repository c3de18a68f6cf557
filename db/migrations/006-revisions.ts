export const REVISIONS = "";
