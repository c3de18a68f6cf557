import { sumBy } from "../../measure/sum.ts";
import { areaOf } from "../model/geometry.ts";
import type { Layout, Problem, Solution } from "../model/problem.ts";
import { hasMatchGroups, orderedCount, stockCount } from "../model/traits.ts";
import { REFILL } from "../parameters.ts";
import type { Search } from "../runtime/search.ts";
import type { Task } from "../runtime/tasks.ts";
import { Draft } from "./draft.ts";
import { withOtherPanels } from "./other-panels.ts";

/** Few panels with many pieces on each: a master has little to combine, and all lies in the layouts. */
export function suitsRefills(problem: Problem): boolean {
  const { pieces, panels } = problem;
  const sound = panels.filter(({ stock, defects }) => stock > 0 && defects.length === 0);
  if (sound.length === 0 || (hasMatchGroups(problem) && panels.some(({ lot }) => lot !== panels[0].lot))) return false;
  const needed = (sumBy(pieces, (piece) => piece.max * areaOf(piece)) * sound.length) / sumBy(sound, areaOf);
  const onAPanel = orderedCount(problem) / Math.max(1, needed);
  return Math.min(needed, stockCount(problem)) <= REFILL.mostPanels && onAPanel >= REFILL.leastOnAPanel;
}

/** In ever longer spells: fills a few panels afresh, and then mends them by refilling some strips at a time. */
export function* refillPanels(problem: Problem, search: Search): Task {
  const { random } = search;
  const bestLayouts = (): Layout[] => oneByOne(search.best() ?? []);
  const draft = new Draft(problem, search);
  for (let spell = REFILL.firstTicks; ; spell *= REFILL.growth) {
    const ticks = Math.min(spell, search.ticksLeft() / 3);
    const other = withOtherPanels(problem, bestLayouts(), search);
    draft.layouts = other ?? bestLayouts();
    const known = search.bestScore();
    yield draft.refill(REFILL.mostPanels + 1, 1, ticks);
    const endsAt = search.spent() + REFILL.mending * ticks;
    while (search.spent() < endsAt) {
      if (!other || search.bestScore() > known) draft.layouts = bestLayouts();
      const { least, most } = REFILL.lifted;
      const [panels, share] = [2 + Math.floor(2 * random()), least + (most - least) * random()];
      yield draft.refill(panels, share, REFILL.leastTicks * (ticks / REFILL.leastTicks / REFILL.y) ** random());
    }
  }
}

function oneByOne(solution: Solution): Layout[] {
  return solution.flatMap((layout) => Array.from({ length: layout.count }, () => ({ ...layout, count: 1 })));
}
