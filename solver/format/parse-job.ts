import { z } from "zod";
import { fromMillionths, toMillionths } from "./exact.ts";
import { FIRST_CUTS, JOB_UNITS, LAYOUT_KINDS, OBJECTIVES, type Job, type JobPanel } from "./job.ts";
import { LIMITS } from "./limits.ts";
import { closedObject, nearest, optional, parseWith, placeOf, quoted, refuseWith, type Path } from "./schema.ts";
import { trimsOf } from "./trims.ts";

type Problem = [path: Path, cause: string];

interface NumberRule {
  most: number;
  whole?: boolean;
  positive?: boolean;
}

const grouped = (value: number): string => value.toLocaleString("en");

function numberFault(value: number, { most, whole, positive }: NumberRule): string | undefined {
  if (positive && value <= 0) return "must be more than 0";
  if (value < 0) return "must not be negative";
  if (value > most) return `must be within the limit of ${grouped(most)}`;
  if (whole && !Number.isInteger(value)) return "must be a whole number";
  if (Number(value.toFixed(6)) !== value) return "must have at most six decimal places";
  return undefined;
}

function exactNumber(rule: NumberRule): z.ZodNumber {
  return z.number().superRefine((value, context) => {
    const fault = numberFault(value, rule);
    if (fault) context.addIssue(`${fault}, but is ${value}`);
  });
}

/** The length is checked first, so that an oversized list is refused without being read. */
function limitedList<Item extends z.ZodType>(item: Item, most: number, what: string): z.ZodType<z.output<Item>[]> {
  return z
    .unknown()
    .superRefine((list, context) => {
      if (Array.isArray(list) && list.length > most) {
        context.addIssue(`has ${grouped(list.length)} ${what}, over the limit of ${grouped(most)}`);
      }
    })
    .pipe(z.array(item));
}

const size = exactNumber({ most: LIMITS.size, positive: true });
const distance = exactNumber({ most: LIMITS.size });
const money = exactNumber({ most: LIMITS.money });
const quantity = exactNumber({ most: LIMITS.quantity, whole: true });
const id = z.string().min(1, "must not be empty");
const text = optional(z.string());

const rulesSchema = closedObject({
  layout: optional(z.enum(LAYOUT_KINDS)),
  firstCut: optional(z.enum(FIRST_CUTS)),
  kerf: optional(distance),
  trim: optional(distance),
  minRemnant: optional(closedObject({ length: distance, width: distance })),
  remnantValue: optional(closedObject({ lengthMargin: distance, widthMargin: distance })),
  maxOpenStacks: optional(exactNumber({ most: LIMITS.quantity, whole: true, positive: true })),
});

const defectSchema = closedObject({ x: distance, y: distance, length: size, width: size });

const panelSchema = closedObject({
  id,
  length: size,
  width: size,
  cost: money,
  fullCost: optional(money),
  quantity: quantity.nullish(),
  trim: optional(distance),
  trims: optional(
    closedObject({
      left: optional(distance),
      right: optional(distance),
      top: optional(distance),
      bottom: optional(distance),
    }),
  ),
  material: text,
  lot: text,
  defects: optional(limitedList(defectSchema, LIMITS.defectsPerPanel, "defects")),
});

const pieceSchema = closedObject({
  id,
  length: size,
  width: size,
  quantity,
  price: optional(money),
  minQuantity: optional(quantity),
  rotate: optional(z.boolean()),
  material: text,
  panels: optional(z.array(z.string())),
  match: text,
  stack: text,
  label: text,
  priority: optional(z.number()),
});

const jobSchema = closedObject({
  name: text,
  objective: optional(z.enum(OBJECTIVES)),
  unit: optional(z.enum(JOB_UNITS)),
  rules: optional(rulesSchema),
  panels: limitedList(panelSchema, LIMITS.panelLines, "lines"),
  pieces: limitedList(pieceSchema, LIMITS.pieceLines, "lines"),
});

function* repeatedIds(job: Job, list: "panels" | "pieces"): Generator<Problem> {
  const firstUse = new Map<string, number>();
  for (const [index, line] of job[list].entries()) {
    const first = firstUse.get(line.id);
    if (first === undefined) firstUse.set(line.id, index);
    else yield [[list, index, "id"], `is repeated: ${list}[${first}] has the same id`];
  }
}

function* ruleProblems({ objective, rules }: Job): Generator<Problem> {
  if (!rules?.remnantValue) return;
  const path = ["rules", "remnantValue"];
  if (!rules.minRemnant) yield [path, "needs rules.minRemnant, which says what is large enough to keep"];
  if (objective === "length") yield [path, `cannot be used with the objective "length", which counts no money`];
}

/** Only `trims` are refused: a panel that its `trim` uses up is simply never cut. */
function* trimFaults(job: Job, panel: JobPanel): Generator<string> {
  const trims = trimsOf(job.rules, panel);
  for (const [one, other, side] of [
    ["left", "right", "length"],
    ["bottom", "top", "width"],
  ] as const) {
    const lost = trims[one] + trims[other];
    if (lost < toMillionths(panel[side])) continue;
    yield `leave nothing: ${one} and ${other} take ${fromMillionths(lost)} of a ${side} of ${panel[side]}`;
  }
}

function* panelProblems(job: Job): Generator<Problem> {
  const [first] = job.panels;
  for (const [index, panel] of job.panels.entries()) {
    const sizes = `${panel.length} × ${panel.width}`;
    if (job.objective === "length" && (panel.length !== first.length || panel.width !== first.width)) {
      const cause = `is ${sizes} and panels[0] is ${first.length} × ${first.width}`;
      yield [["panels", index], `${cause}, but the objective "length" needs panels of one size`];
    }
    if (panel.trims) for (const fault of trimFaults(job, panel)) yield [["panels", index, "trims"], fault];
    for (const [number, defect] of (panel.defects ?? []).entries()) {
      const pastLength = toMillionths(defect.x) + toMillionths(defect.length) > toMillionths(panel.length);
      const pastWidth = toMillionths(defect.y) + toMillionths(defect.width) > toMillionths(panel.width);
      if (pastLength || pastWidth) {
        yield [["panels", index, "defects", number], `reaches outside its panel, which is ${sizes}`];
      }
    }
  }
}

function* pieceProblems(job: Job): Generator<Problem> {
  const panelIds = new Set(job.panels.map((panel) => panel.id));
  // Looking for a near match reads every id, so only the first bad reference gets one.
  let candidates: Iterable<string> = panelIds;
  for (const [index, piece] of job.pieces.entries()) {
    if ((piece.minQuantity ?? 0) > piece.quantity) {
      yield [["pieces", index, "minQuantity"], `is ${piece.minQuantity}, above the quantity of ${piece.quantity}`];
    }
    for (const [number, panelId] of (piece.panels ?? []).entries()) {
      if (panelIds.has(panelId)) continue;
      const meant = nearest(panelId, candidates);
      candidates = [];
      const hint = meant ? ` (did you mean ${quoted(meant)}?)` : "";
      yield [["pieces", index, "panels", number], `is ${quoted(panelId)}, but no panel has that id${hint}`];
    }
  }
}

/** Checks a job from outside. Throws an `InputError` that names the place and the cause of each problem. */
export function parseJob(data: unknown): Job {
  const job: Job = parseWith(jobSchema, "the job", data);
  const problems = [
    ...repeatedIds(job, "panels"),
    ...repeatedIds(job, "pieces"),
    ...ruleProblems(job),
    ...panelProblems(job),
    ...pieceProblems(job),
  ];
  if (problems.length > 0) refuseWith(problems.map(([path, cause]) => `${placeOf("the job", job, path)} ${cause}`));
  return job;
}
