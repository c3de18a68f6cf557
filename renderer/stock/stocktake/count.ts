import type { Panel } from "../../../shop/stock/types.ts";

export interface Differences {
  /** Expected, available and not seen. */
  missing: Panel[];
  /** Not seen, but a plan holds them, so they cannot be written off here. */
  reserved: Panel[];
  /** Written off, and there after all. */
  found: Panel[];
  /** Seen on this rack, and recorded on another. */
  moved: Panel[];
}

/** Compares what was seen on a rack with the records. With no `rack` the whole shop was counted, and nothing moves. */
export function findDifferences(
  expected: Panel[],
  extra: Panel[],
  seen: ReadonlySet<number>,
  rack: string,
): Differences {
  const unseen = expected.filter(({ id }) => !seen.has(id));
  const strays = extra.filter(({ id }) => seen.has(id));
  return {
    missing: unseen.filter(({ state }) => state === "available"),
    reserved: unseen.filter(({ state }) => state === "reserved"),
    found: strays.filter(({ state }) => state === "written-off"),
    moved: rack === "" ? [] : strays.filter((panel) => panel.rack !== rack),
  };
}
