import type { Job } from "../format/job.ts";
import type { PlanLayout } from "../format/plan.ts";

const MOST_DEAD_ENDS = 2000;

type Crated = Pick<Job, "rules" | "pieces">;
type Laid = Pick<PlanLayout, "pieces">;

interface Waiting {
  index: number;
  crates: string[];
}

function cratesOn(job: Crated, layouts: readonly Laid[]): Waiting[] {
  const crateOf = new Map(job.pieces.map(({ id, stack }) => [id, stack ?? id]));
  return layouts.map(({ pieces }, index) => ({
    index,
    crates: [...new Set(pieces.map(({ piece }) => crateOf.get(piece) ?? piece))],
  }));
}

/** Whether the layouts, cut in this order, never have too many crates open. */
export function keepsCrateLimit(job: Crated, layouts: readonly Laid[]): boolean {
  const all = cratesOn(job, layouts);
  const closesAt = new Map(all.flatMap(({ index, crates }) => crates.map((crate) => [crate, index])));
  let open: string[] = [];
  return all.every(({ index, crates }) => {
    open = [...new Set([...open.filter((crate) => closesAt.get(crate)! >= index), ...crates])];
    return open.length <= (job.rules?.maxOpenStacks ?? Infinity);
  });
}

/** A cutting order that keeps the job's limit on open crates, as near the given one as it finds; or none. */
export function orderWithinCrates<Layout extends Laid>(job: Crated, layouts: readonly Layout[]): Layout[] | undefined {
  const limit = job.rules?.maxOpenStacks;
  if (limit === undefined) return [...layouts];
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

  return finish(cratesOn(job, layouts), [])?.map(({ index }) => layouts[index]);
}
