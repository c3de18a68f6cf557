import { sumBy } from "../../measure/sum.ts";
import type { Certificate } from "../colgen/generation.ts";
import { lagrangianBound } from "../colgen/lagrangian.ts";
import { alongStrips, areaOf } from "../model/geometry.ts";
import type { Pattern } from "../model/pattern.ts";
import type { Problem } from "../model/problem.ts";
import { limitsByLot, type Scope } from "../model/scope.ts";
import { stripDirections } from "../model/traits.ts";
import { PRICING } from "../parameters.ts";
import { withMultipliers } from "../pricing/strips/multipliers.ts";
import { PanelTable } from "../pricing/strips/panel-table.ts";
import { StripFrame } from "../pricing/strips/strip-frame.ts";
import { StripSearch, type StripQuery } from "../pricing/strips/strip-search.ts";
import { StripTable } from "../pricing/strips/strip-table.ts";
import type { Search } from "../runtime/search.ts";

const STEPS_A_TICK = 170;

const panelTable = new PanelTable();
const stripTables = [new StripTable(false), new StripTable(true)];

/** A pattern without its positions, which are looked for only if it is chosen. */
export type Listed = Omit<Pattern, "place">;

function* queriesFor(
  problem: Problem,
  panel: number,
  values: Float64Array,
  limits: Float64Array,
): Generator<{ frame: StripFrame; query: Omit<StripQuery, "threshold" | "found"> }> {
  const source = problem.panels[panel];
  const pieces = [...limits.keys()].filter((piece) => source.accepts[piece] && limits[piece] > 0);
  const strips = stripTables[Number(problem.layout === "two-stage-exact")];
  for (const turned of stripDirections(problem)) {
    const frame = new StripFrame(problem, { panels: [panel], pieces }, turned, strips);
    const { length, width } = alongStrips(source, turned);
    frame.fill(values, limits, true);
    panelTable.fill(strips, length, width, frame.widthCell, true);
    yield { frame, query: { strips, panel: panelTable, length, width, values, limits, credit: Infinity } };
  }
}

/** Finds the positions for a listed pattern. */
export function realise(problem: Problem, listed: Listed): Pattern {
  const limits = new Float64Array(problem.pieces.length);
  const values = new Float64Array(problem.pieces.length);
  listed.pieces.forEach((piece, index) => {
    limits[piece] = listed.counts[index];
    values[piece] = areaOf(problem.pieces[piece]);
  });
  const threshold = sumBy(listed.pieces, (piece) => limits[piece] * values[piece]) * (1 - 1e-12);
  let pattern: Pattern | undefined;
  for (const { frame, query } of queriesFor(problem, listed.panel, values, limits)) {
    new StripSearch(limits.length).run({
      ...query,
      threshold,
      found: (layout) => {
        pattern = frame.patternOf(listed.panel, layout.runs());
        return Infinity;
      },
    });
    if (pattern) return pattern;
  }
  throw new Error("A listed pattern does not fit its panel");
}

/**
 * Every two-stage pattern that a solution scoring `target` or more can hold: one that falls further short of its
 * panel's worth would take the Lagrangian bound below the target. Nothing when they are too many, or too slow to list.
 */
export function listPatterns(
  problem: Problem,
  scope: Scope,
  { values, worths }: Certificate,
  target: number,
  room: { patterns: number; ticks: number },
  search: Search,
): Listed[] | undefined {
  const listed: Listed[] = [];
  const stripSearch = new StripSearch(problem.pieces.length);
  const endsAt = search.spent() + room.ticks;
  for (const { limits, panels } of limitsByLot(problem, scope)) {
    for (const panel of panels) {
      const withOne = { ...scope, least: scope.least.with(panel, Math.max(1, scope.least[panel])) };
      const gap = lagrangianBound(problem, withOne, values, worths) - target + 1e-6 + 1e-9 * Math.abs(target);
      if (gap < 0) continue;
      const threshold = worths[panel] - gap;
      const fingerprints = new Set([0]);
      const found: StripQuery["found"] = (layout) => {
        if (fingerprints.size === fingerprints.add(layout.fingerprint()).size) return threshold;
        const pattern: Listed = { panel, pieces: [], counts: [] };
        for (let piece = 0; piece < limits.length; piece++) {
          if (layout.left[piece] === limits[piece]) continue;
          pattern.pieces.push(piece);
          pattern.counts.push(limits[piece] - layout.left[piece]);
        }
        return listed.push(pattern) > room.patterns ? Infinity : threshold;
      };
      for (const { query } of queriesFor(problem, panel, values, limits)) {
        const tightened = withMultipliers(
          { ...query, threshold: worths[panel], found },
          PRICING.multiplierRounds.listing,
        );
        const mostSteps = (endsAt - search.spent()) * STEPS_A_TICK;
        const unlisted = stripSearch.run({ ...tightened.query, threshold, everyLayout: true, mostSteps });
        search.spend(tightened.steps / 700 + stripSearch.steps / STEPS_A_TICK + fingerprints.size / 2);
        if (unlisted > threshold) return undefined;
      }
    }
  }
  return listed;
}
