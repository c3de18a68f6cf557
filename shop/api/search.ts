import { z } from "zod";
import { text } from "../fields.ts";
import { search } from "../search/search.ts";
import { procedure } from "./procedure.ts";

export const searchRouter = {
  find: procedure.input(z.strictObject({ text })).handler(({ context, input }) => search(context.db, input.text)),
};
