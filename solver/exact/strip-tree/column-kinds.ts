import { covers, type Counter, type StripModel } from "./strip-model.ts";
import type { Contents } from "./strip-pricing.ts";

/** One side of a branch. Panel and piece counts narrow the scope; a counter becomes a row. */
export type Subject = { panels: number } | { made: number } | { counter: Counter };
export interface Limit<Of extends Subject = Subject> {
  subject: Of;
  side: "atMost" | "atLeast";
  count: number;
}

/** What a column of a node's master stands for. It is plain data, with frames and strip types by their numbers. */
export type StripColumn =
  | { kind: "strip"; type: number; contents: Contents }
  /** The first cuts of one panel: how many strips of each type it is parted into. */
  | { kind: "slicing"; frame: number; contents: Contents }
  /** The activities of a strip type's row and of a counter's. */
  | { kind: "room"; type: number }
  | { kind: "count"; limit: Limit<{ counter: Counter }> }
  /** What the counter before it lacks. */
  | { kind: "missing" }
  | { kind: "master's own" };

export function coefficientIn({ types }: StripModel, counter: Counter, column: StripColumn): number {
  if (counter.counts === "slicings") return Number(column.kind === "slicing" && column.frame === counter.frame);
  if (column.kind !== "strip" || !covers(counter, types[column.type])) return 0;
  if (counter.counts === "strips") return 1;
  const { things, counts } = column.contents;
  let sum = 0;
  for (let at = 0; at < things.length; at++) if (counter.counts.has(things[at])) sum += counts[at];
  return sum;
}
