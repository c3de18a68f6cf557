import { sumBy } from "../../measure/sum.ts";
import { bestBy } from "../model/lists.ts";
import { stageLimit } from "../model/traits.ts";
import type { JobRules } from "../format/job.ts";
import type { Box } from "../verify/box.ts";
import { EDGES, type Direction } from "../verify/parts.ts";
import { firstCutsOf, isSawableAlong, stripsOf, turned } from "./sawable.ts";
import type { Surface } from "./surface.ts";

/** A part of a panel that the saw can free without touching a locked piece. */
export interface Space extends Box {
  /** Set where earlier cuts have used up stages: its pieces may then only be parted by cuts that run this way. */
  rowAlong?: Direction;
}

export interface Spaces {
  /** The way in which the panel's first cuts run, and so must those of a space. */
  firstCut: Direction;
  spaces: Space[];
}

const areaOf = ({ left, right, bottom, top }: Box): number => (right - left) * (top - bottom);

/**
 * The stone around a panel's locked pieces, for a saw that cuts from edge to edge. The strips that hold them stay as
 * wide as they are, so whatever lies beside them now can lie there again. A band that is narrower than `narrowest`
 * could hold no piece, and widens its neighbour instead.
 */
export function spacesAround(
  rules: JobRules,
  { usable, kerf, pieces }: Surface,
  locked: Set<Box>,
  narrowest: number,
): Spaces {
  const stages = stageLimit({ layout: rules.layout ?? "two-stage" });
  const leastBand = rules.layout === "two-stage-exact" ? 1 : narrowest;

  function within(part: Box, held: Box[], along: Direction, stage: number, wasAlone = false): Space[] {
    const { near, far } = EDGES[along];
    const between = (low: number, high: number): Box => ({ ...part, [near]: low, [far]: high });
    const rowAlong = stage > 1 && stages < Infinity ? along : undefined;
    const strips = stripsOf(held, along, kerf).filter((strip) => strip.pieces.some((piece) => locked.has(piece)));
    const spaces: Space[] = [];
    let start = part[near];
    for (const [index, strip] of strips.entries()) {
      const end = index + 1 < strips.length ? strips[index + 1].near - kerf : part[far];
      const low = strip.near - kerf - start >= leastBand ? strip.near : start;
      const high = end - strip.far - kerf >= leastBand ? strip.far : end;
      if (low > start) spaces.push({ ...between(start, low - kerf), rowAlong });
      // A piece that is alone in its part twice running has been cut free on all four sides.
      if (stage < stages && !wasAlone)
        spaces.push(...within(between(low, high), strip.pieces, turned(along), stage + 1, held.length === 1));
      start = high + kerf;
    }
    return start < part[far] ? [...spaces, { ...between(start, part[far]), rowAlong }] : spaces;
  }

  const ways = stages === Infinity ? firstCutsOf({ firstCut: "either" }) : firstCutsOf(rules);
  const choices = ways
    .filter((along) => isSawableAlong(rules, pieces, along, kerf))
    .map((firstCut) => ({ firstCut, spaces: within(usable, pieces, firstCut, 1) }));
  // One large space is of more use than two small ones.
  return bestBy(choices, ({ spaces }) => sumBy(spaces, (space) => areaOf(space) ** 2));
}
