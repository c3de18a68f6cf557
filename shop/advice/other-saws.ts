import { LIST, type Db } from "../../db/db.ts";
import { lengthToNumber } from "../../measure/length.ts";
import { sum, sumBy } from "../../measure/sum.ts";
import { LAYOUT_KINDS, type Job, type LayoutKind } from "../../solver/format/job.ts";
import type { PlanLayout } from "../../solver/format/plan.ts";
import { profitOf } from "../planning/layouts.ts";
import { countPieces } from "../plans/count-pieces.ts";
import type { PlanDetail } from "../plans/types.ts";
import type { Saw } from "../settings/saws.ts";
import { nameKey } from "../text.ts";
import type { Inquiry } from "./inquiry.ts";

/** The same pieces from fewer slabs. With no `saw`, on the plan's own if it made a third stage of cuts. */
export interface SlabSaving {
  saw?: Pick<Saw, "id" | "name">;
  slabs: number;
}

type Way = Pick<Saw, "layout" | "firstCut" | "kerf" | "trim" | "maxOpenStacks">;

/** The job's panels that stand for slabs, and the area of each. */
type SlabAreas = Map<string, number>;

/** Each can make every layout that those before it can. */
const BY_FREEDOM: LayoutKind[] = ["two-stage-exact", ...LAYOUT_KINDS.filter((kind) => kind !== "two-stage-exact")];

/** A job's panel goes by the number of the first that it stands for. */
export function slabsAmong(db: Db, { panels }: Job): Set<string> {
  const keys = JSON.stringify(panels.map(({ id }) => nameKey(id)));
  return new Set(
    db.column<string>(`SELECT number FROM panels WHERE key IN ${LIST} AND state != 'removed' AND kind = 'slab'`, keys),
  );
}

function canDoAllOf(own: Way, other: Way): boolean {
  const isUnstaged = own.layout === "guillotine" || own.layout === "free";
  return (
    BY_FREEDOM.indexOf(own.layout) >= BY_FREEDOM.indexOf(other.layout) &&
    (isUnstaged || own.firstCut === "either" || own.firstCut === other.firstCut) &&
    own.kerf <= other.kerf &&
    own.trim <= other.trim &&
    (own.maxOpenStacks ?? Infinity) >= (other.maxOpenStacks ?? Infinity)
  );
}

function onSaw(job: Job, { layout, firstCut, kerf, trim, maxOpenStacks }: Way): Job {
  const sizes = { kerf: lengthToNumber(kerf), trim: lengthToNumber(trim) };
  return { ...job, rules: { ...job.rules, layout, firstCut, ...sizes, maxOpenStacks: maxOpenStacks ?? undefined } };
}

/** Just the pieces that the layouts cut, and all of them. */
function cuttingTheSame(job: Job, layouts: PlanLayout[]): Job {
  const counts = countPieces(layouts);
  const pieces = job.pieces.flatMap((piece) => {
    const quantity = counts.get(piece.id);
    return quantity ? { ...piece, quantity, minQuantity: quantity } : [];
  });
  return { ...job, pieces };
}

function slabsOpened(layouts: PlanLayout[], slabs: SlabAreas): number[] {
  return layouts.flatMap(({ panel, count }) => {
    const area = slabs.get(panel);
    return area === undefined ? [] : Array<number>(count).fill(area);
  });
}

/** False when, for every stone, all its remnants and one slab fewer have less area than its pieces. That needs no solve. */
function mightSave(job: Job, layouts: PlanLayout[], slabs: SlabAreas): boolean {
  const piecesOf = Map.groupBy(job.pieces, (piece) => piece.material);
  return [...Map.groupBy(job.panels, (panel) => panel.material)].some(([material, panels]) => {
    const ofStone = new Map(panels.flatMap(({ id }) => (slabs.has(id) ? [[id, slabs.get(id) ?? 0]] : [])));
    const opened = slabsOpened(layouts, ofStone).length;
    const remnants = panels.filter(({ id }) => !slabs.has(id));
    const room =
      (opened - 1) * Math.max(0, ...ofStone.values()) +
      sumBy(remnants, ({ length, width, quantity }) => length * width * (quantity ?? 1));
    const needed = sumBy(piecesOf.get(material) ?? [], ({ length, width, quantity }) => length * width * quantity);
    return opened > 0 && needed <= room;
  });
}

/**
 * Plans a draft's pieces from its stock on each other saw, and with a third stage. A saving is a plan that opens fewer
 * slabs, of less area, and earns more. The greatest comes first, and a third stage only if no saw saves as much.
 */
export async function otherSaws(
  inquiry: Inquiry,
  { job: whole, plan, saw: own }: Pick<PlanDetail, "job" | "plan" | "saw">,
  saws: Saw[],
  slabNumbers: Set<string>,
): Promise<SlabSaving[]> {
  const job = inquiry.inMinorUnits(cuttingTheSame(whole, plan.layouts));
  const slabs: SlabAreas = new Map(
    job.panels.filter(({ id }) => slabNumbers.has(id)).map(({ id, length, width }) => [id, length * width]),
  );
  if (!mightSave(job, plan.layouts, slabs)) return [];

  function slabsSaved(before: PlanLayout[], after: PlanLayout[]): number {
    const [then, now] = [before, after].map((layouts) => slabsOpened(layouts, slabs));
    const isBetter = after.length > 0 && sum(now) < sum(then) && profitOf(job, after) >= profitOf(job, before);
    return isBetter ? Math.max(0, then.length - now.length) : 0;
  }

  const ways: { way: Way; saw?: SlabSaving["saw"] }[] = [
    ...saws.filter(({ id }) => id !== own.id).map((way) => ({ way, saw: { id: way.id, name: way.name } })),
    { way: { ...own, layout: "three-stage" } },
  ];
  const savings: SlabSaving[] = [];
  let again = plan.status === "optimal" ? plan.layouts : undefined;
  for (const { way, saw } of ways.filter((each) => !canDoAllOf(own, each.way))) {
    const { layouts } = await inquiry.solve(onSaw(job, way));
    const saved = slabsSaved(plan.layouts, layouts);
    if (saved === 0) continue;
    // What a second search finds on the plan's own saw is no merit of another.
    again ??= (await inquiry.solve(job)).layouts;
    const isMerit = saved > slabsSaved(plan.layouts, again);
    if (isMerit && (saw || savings.every((saving) => saving.slabs < saved))) savings.push({ saw, slabs: saved });
  }
  return savings.toSorted((a, b) => b.slabs - a.slabs);
}
