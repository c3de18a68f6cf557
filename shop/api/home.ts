import { homeSummary } from "../home/summary.ts";
import { procedure } from "./procedure.ts";

export const homeRouter = {
  summary: procedure.handler(({ context: { db } }) => db.snapshot(() => homeSummary(db))),
};
