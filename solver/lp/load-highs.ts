import highsModule, { type Highs } from "highs";

/** The package's types describe its CommonJS build, whose default export sits one level down. */
export const loadHighs = highsModule as unknown as () => Promise<Highs>;
