import { sum, sumBy } from "../../measure/sum.ts";
import { alongStrips, areaOf } from "../model/geometry.ts";
import { indicesWhere, maxBy } from "../model/lists.ts";
import type { Layout, Problem, Solution } from "../model/problem.ts";
import { copiesIn } from "../model/solution.ts";
import { hasMatchGroups, stripDirections } from "../model/traits.ts";
import { REFILL } from "../parameters.ts";
import { drawFrom, shuffled } from "../runtime/random.ts";
import type { Search } from "../runtime/search.ts";
import type { Task } from "../runtime/tasks.ts";
import { clear } from "./clearing.ts";
import { fillRooms } from "./fill-rooms.ts";
import { worthOfCopies, type Wanted } from "./wanted.ts";

/** Few panels with many pieces on each: a master has little to combine, and all lies in the layouts. */
export function suitsRefills(problem: Problem): boolean {
  const { pieces, panels } = problem;
  const sound = panels.filter(({ stock, defects }) => stock > 0 && defects.length === 0);
  if (sound.length === 0 || (hasMatchGroups(problem) && panels.some(({ lot }) => lot !== panels[0].lot))) return false;
  const panelArea = sumBy(sound, areaOf) / sound.length;
  const ordered = sumBy(pieces, (piece) => piece.max * areaOf(piece));
  const needed = Math.min(
    sumBy(panels, ({ stock }) => stock),
    ordered / panelArea,
  );
  const onAPanel = (sumBy(pieces, ({ max }) => max) * panelArea) / Math.max(ordered, panelArea);
  return needed <= REFILL.mostPanels && onAPanel >= REFILL.leastOnAPanel;
}

/** Fills a few panels afresh, then lifts and refills some of their strips at a time, in ever longer spells. */
export function* refillPanels(problem: Problem, search: Search): Task {
  for (let ticks = REFILL.firstTicks; ; ticks *= REFILL.growth) {
    const before = search.spent();
    const spell = Math.min(ticks, search.ticksLeft() / 3);
    const draft = new Draft(problem, search);
    yield draft.refill(1, spell, Infinity);
    for (let tries = 0; tries < REFILL.mendings; tries++) {
      const { least, most } = REFILL.lifted;
      draft.follow();
      yield draft.refill(
        least + (most - least) * search.random(),
        spell / REFILL.mendings,
        2 + Math.floor(2 * search.random()),
      );
    }
    search.spend(problem.pieces.length);
    yield search.spent() - before < spell / 10 ? "idle" : undefined;
  }
}

/** A plan of one layout for each panel, which may still lack required pieces. */
class Draft {
  private readonly problem: Problem;
  private readonly search: Search;
  private readonly urgency: number;
  private layouts: Layout[];
  private readonly isOther: boolean;

  constructor(problem: Problem, search: Search) {
    this.problem = problem;
    this.search = search;
    this.urgency = REFILL.urgency * maxBy(problem.pieces, (piece) => piece.price / areaOf(piece)) || 1;
    const best = oneByOne(search.best() ?? []);
    const other = otherPanels(problem, best, search);
    this.isOther = other !== undefined;
    this.layouts = other ?? best;
  }

  follow(): void {
    if (!this.isOther) this.layouts = oneByOne(this.search.best() ?? []);
  }

  refill(share: number, ticks: number, count: number): void {
    const { problem, search } = this;
    const { pieces, panels } = problem;
    const turned = drawFrom(stripDirections(problem), search.random);
    const chosen = shuffled(this.layouts, search.random)
      .filter(({ panel }) => panels[panel].defects.length === 0)
      .slice(0, count);
    const clearings = chosen.map((layout) => clear(problem, layout, share, turned, search.random));
    const others = this.layouts.filter((layout) => !chosen.includes(layout));
    const cleared = chosen.map((layout, at) => ({ ...layout, placements: clearings[at].kept }));
    const [before, kept] = [copiesIn(this.layouts), copiesIn([...others, ...cleared])];
    const wanted: Wanted = {
      pieces,
      limits: Float64Array.from(pieces, ({ max }, piece) => max - (kept.get(piece) ?? 0)),
      musts: Float64Array.from(pieces, ({ min }, piece) => Math.max(0, min - (kept.get(piece) ?? 0))),
      urgency: this.urgency,
    };
    const lifted = sumBy(before, ([piece, copies]) => worthOfCopies(wanted, piece, copies - (kept.get(piece) ?? 0)));
    const rooms = clearings.map(({ free }, at) => {
      const { length, width } = alongStrips({ ...panels[chosen[at].panel], ...free }, turned);
      return { length, width, accepts: panels[chosen[at].panel].accepts };
    });
    search.spend(20 + pieces.length + sum([...before.values()]));
    if (sumBy(pieces.keys(), (piece) => worthOfCopies(wanted, piece, wanted.limits[piece])) <= lifted) return;
    const filled = fillRooms(problem, { wanted, rooms, turned, toBeat: lifted - 0.5, ticks }, search);
    if (!filled) return;
    cleared.forEach(({ placements }, at) => {
      const { x, y } = clearings[at].free;
      for (const placement of filled[at]) placements.push({ ...placement, x: placement.x + x, y: placement.y + y });
    });
    this.layouts = [...others, ...cleared];
    const copies = copiesIn(this.layouts);
    if (pieces.every(({ min }, piece) => (copies.get(piece) ?? 0) >= min))
      search.offer(this.layouts.filter(({ placements }) => placements.length > 0));
  }
}

function oneByOne(solution: Solution): Layout[] {
  return solution.flatMap((layout) => Array.from({ length: layout.count }, () => ({ ...layout, count: 1 })));
}

/** The layouts with a panel less, a panel more or one exchanged, if by areas that could beat the best plan. */
function otherPanels(problem: Problem, layouts: Layout[], search: Search): Layout[] | undefined {
  const { panels, pieces } = problem;
  const { random } = search;
  for (let draw = 0; draw < REFILL.panelDraws; draw++) {
    const drawn = shuffled(layouts, random).slice(Math.floor(3 * random()));
    for (let more = Math.floor(3 * random()); more > 0; more--) {
      const spare = indicesWhere(
        panels,
        (at) => panels[at].defects.length === 0 && drawn.filter(({ panel }) => panel === at).length < panels[at].stock,
      );
      if (spare.length > 0) drawn.push({ panel: drawFrom(spare, random), count: 1, placements: [] });
    }
    let area = sumBy(drawn, ({ panel }) => areaOf(panels[panel]));
    let score = -sumBy(drawn, ({ panel }) => panels[panel].cost);
    for (const piece of pieces) {
      area -= piece.min * areaOf(piece);
      score += piece.min * piece.price;
    }
    if (area < 0) continue;
    for (const piece of pieces.toSorted((a, b) => b.price / areaOf(b) - a.price / areaOf(a))) {
      const copies = Math.min(piece.max - piece.min, area / areaOf(piece));
      area -= copies * areaOf(piece);
      score += copies * piece.price;
    }
    if (score <= search.bestScore()) continue;
    const key = (some: Layout[]): string =>
      some
        .map(({ panel }) => panel)
        .sort((a, b) => a - b)
        .join();
    return key(drawn) === key(layouts) ? undefined : drawn;
  }
}
