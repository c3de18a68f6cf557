import type { Job } from "../../solver/format/job.ts";
import type { PlanLayout } from "../../solver/format/plan.ts";

const MOST_DEAD_ENDS = 2000;

interface Waiting {
  index: number;
  crates: string[];
}

/** A cutting order that keeps the job's limit on open crates, as near the given one as it finds; or none. */
export function orderWithinCrates(job: Job, layouts: PlanLayout[]): PlanLayout[] | undefined {
  const limit = job.rules?.maxOpenStacks;
  if (limit === undefined) return layouts;
  const crateOf = new Map(job.pieces.map(({ id, stack }) => [id, stack ?? id]));
  const deadEnds = new Set<string>();

  const finish = (waiting: Waiting[], begun: string[]): Waiting[] | undefined => {
    const needed = new Set(waiting.flatMap(({ crates }) => crates));
    const open = begun.filter((crate) => needed.has(crate));
    // A layout that opens no crate is never better cut later.
    const free = waiting.filter(({ crates }) => crates.every((crate) => open.includes(crate)));
    const rest = waiting.filter((layout) => !free.includes(layout));
    if (rest.length === 0) return free;
    const stillOpen = open.filter((crate) => rest.some(({ crates }) => crates.includes(crate)));
    const key = rest.map(({ index }) => index).join();
    for (const [at, next] of rest.entries()) {
      if (deadEnds.has(key) || deadEnds.size > MOST_DEAD_ENDS) break;
      const thenOpen = [...new Set([...stillOpen, ...next.crates])];
      const after = thenOpen.length <= limit && finish(rest.toSpliced(at, 1), thenOpen);
      if (after) return [...free, next, ...after];
    }
    deadEnds.add(key);
    return undefined;
  };

  const all = layouts.map(({ pieces }, index) => ({
    index,
    crates: [...new Set(pieces.map(({ piece }) => crateOf.get(piece) ?? piece))],
  }));
  return finish(all, [])?.map(({ index }) => layouts[index]);
}
