// What the lists of panels and of blocks share: both tables hold numbered stone, with a cost, a state and a day.
import type { Ordering } from "../listing.ts";

export const NUMBERED_ORDERINGS = {
  number: "sort",
  cost: "cost",
  state: "state",
  receivedOn: "received_on",
} satisfies Record<string, Ordering>;

export const NUMBERED_ROWS = { id: "id", tieBreak: "sort" };
