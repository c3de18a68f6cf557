import { sumBy } from "../../measure/sum.ts";
import { areaOf } from "../model/geometry.ts";
import type { Layout, Problem, Solution } from "../model/problem.ts";
import { hasMatchGroups, orderedCount, stockCount } from "../model/traits.ts";
import { REFILL } from "../parameters.ts";
import { drawFrom } from "../runtime/random.ts";
import type { Search } from "../runtime/search.ts";
import type { Task } from "../runtime/tasks.ts";
import { Draft } from "./draft.ts";
import { boundOnePanel } from "./panel-bound.ts";
import { promisingPanels } from "./promising-panels.ts";

/** Few panels with many pieces on each: a master has little to combine, and all lies in the layouts. */
export function suitsRefills(problem: Problem): boolean {
  const { pieces, panels } = problem;
  const sound = panels.filter(({ stock, defects }) => stock > 0 && defects.length === 0);
  if (sound.length === 0 || (hasMatchGroups(problem) && panels.some(({ lot }) => lot !== panels[0].lot))) return false;
  const needed = (sumBy(pieces, (piece) => piece.max * areaOf(piece)) * sound.length) / sumBy(sound, areaOf);
  const onAPanel = orderedCount(problem) / Math.max(1, needed);
  return (
    Math.min(needed, stockCount(problem)) <= REFILL.mostPanels &&
    onAPanel >= REFILL.onAPanel.least &&
    onAPanel <= REFILL.onAPanel.most
  );
}

/** In ever longer spells: fills a few panels afresh, and then mends them by refilling some strips at a time. */
export function* refillPanels(problem: Problem, search: Search): Task {
  const draft = new Draft(problem, search);
  for (let spells = 0; ;) {
    const layouts = oneByOne(search.best() ?? []);
    const promising = promisingPanels(problem, layouts, search);
    if (!promising) {
      yield "idle";
      continue;
    }
    const ticks = Math.min(REFILL.firstTicks * REFILL.growth ** spells++, search.ticksLeft() / 3);
    draft.layouts = promising;
    // With other panels the draft is mended until it leads. After that it follows the best plan, whoever finds it.
    const lead = promising === layouts ? -Infinity : search.bestScore();
    yield draft.refill(REFILL.mostPanels + 1, 1, ticks);
    yield* mend(draft, search, ticks, lead);
    if (spells === REFILL.spellsBeforeBound && search.isProver) yield boundOnePanel(problem, search, 2 * ticks);
  }
}

/** Refills some strips at a time, until that has gained nothing for so much work. */
function* mend(draft: Draft, search: Search, patience: number, lead: number): Task {
  const { panels, lifted, leastTicks, mostOfASpell } = REFILL.mending;
  const { random } = search;
  for (let record = -Infinity, endsAt = Infinity; search.spent() < endsAt;) {
    if (search.bestScore() > lead) draft.layouts = oneByOne(search.best()!);
    if (draft.holdsAll()) return;
    const merit = draft.merit();
    if (merit > record) [record, endsAt] = [merit, search.spent() + patience];
    const ticks = leastTicks * ((mostOfASpell * patience) / leastTicks) ** random();
    yield draft.refill(drawFrom(panels, random), lifted.least + (lifted.most - lifted.least) * random(), ticks);
  }
}

function oneByOne(solution: Solution): Layout[] {
  return solution.flatMap((layout) => Array.from({ length: layout.count }, () => ({ ...layout, count: 1 })));
}
