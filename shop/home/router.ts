import { procedure } from "../procedure.ts";
import { homeSummary } from "./summary.ts";

export const homeRouter = {
  summary: procedure.handler(({ context: { db } }) => db.snapshot(() => homeSummary(db))),
};
