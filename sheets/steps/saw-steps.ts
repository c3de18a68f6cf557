import { toMillionths } from "../../solver/format/exact.ts";
import type { Cut } from "../../solver/format/plan.ts";
import type { Area, SawStep, SheetLayout } from "../input.ts";
import { joinedCuts } from "./joining.ts";
import { type Along, boxAround, type Crossing, divide, looseParts, type Part, SIDES } from "./parts.ts";
import { Slider } from "./sliding.ts";

type Geometry = Pick<SheetLayout, "length" | "width" | "kerf" | "trims" | "pieces" | "remnants" | "blade">;
type Step = Omit<SawStep, "number">;

/** The ends come off first, so that the last two trims leave the head set for the first cut. */
function edgeTrims({ length, width, kerf, trims }: Geometry, firstCut: Cut["along"]): Step[] {
  const steps: Step[] = [];
  let part: Area = { x0: 0, y0: 0, x1: length, y1: width };
  for (const along of [firstCut === "length" ? "width" : "length", firstCut] as const) {
    const { low, high, start, end, edges } = SIDES[along];
    const [near, off] = edges.map((edge) => trims[edge]);
    const far = part[high] - off;
    const common = { along, from: part[start], to: part[end], frees: [], parts: 1, slides: [] };
    if (near > 0) steps.push({ ...common, part, kind: edges[0], at: near - kerf, distance: near, fromCorner: 0 });
    part = { ...part, [low]: near };
    if (off > 0) steps.push({ ...common, part, kind: edges[1], at: far, distance: off, fromCorner: far - near });
    part = { ...part, [high]: far };
  }
  return steps;
}

/** The runs of cuts between two turns of the head. */
function roundsOf(cuts: Cut[]): Cut[][] {
  const rounds: Cut[][] = [];
  for (const [n, cut] of cuts.entries()) {
    if (cut.along === cuts[n - 1]?.along) rounds[rounds.length - 1].push(cut);
    else rounds.push([cut]);
  }
  return rounds;
}

/** Gives each cut to the part that it crosses. One that crosses only waste is not worth making. */
function handOut(round: Cut[], along: Along, whole: Part, kerf: number): void {
  const { low, high, start, end } = SIDES[along];
  const parts = looseParts(whole);
  const bySpan = Map.groupBy(parts, ({ drawn }) => `${drawn[start]} ${drawn[end]}`);
  for (const cut of round) {
    const [at, from, to] = [cut.at, cut.from, cut.to].map(toMillionths);
    const part = bySpan.get(`${from} ${to}`)?.find(({ drawn }) => at + kerf > drawn[low] && at < drawn[high]);
    part?.waiting.push({ at, part });
  }
  for (const { kept, waiting } of parts) {
    kept.sort((a, b) => a[low] - b[low]);
    waiting.sort((a, b) => a.at - b.at);
  }
}

function finished(parts: Part[]): string[] {
  const sides = ["x0", "y0", "x1", "y1"] as const;
  return parts.flatMap(({ kept: [kept], drawn }) =>
    kept && sides.every((side) => kept[side] === drawn[side]) ? kept.key : [],
  );
}

/** What to set for a cut through these parts, which is measured on the first of them. */
function settingOf(crossings: Crossing[], along: Along, kerf: number, usable: Area): Omit<Step, "frees" | "slides"> {
  const { low, start, end } = SIDES[along];
  const [{ at, part: first }] = crossings;
  const part = boxAround(crossings.map((crossing) => crossing.part.drawn));
  const shaves = at <= first.drawn[low];
  const edge = shaves ? at + kerf : at;
  return {
    along,
    at,
    from: part[start],
    to: part[end],
    part,
    parts: crossings.length,
    kind: shaves ? "shave" : "cut",
    distance: edge - first.drawn[low],
    fromCorner: first.line[along] === 0 ? edge - usable[low] : undefined,
  };
}

/** Replays a verified layout's cuts on the table, to learn what the sawyer slides and sets for each, and what it frees. */
export function sawSteps(geometry: Geometry, cuts: Cut[]): SawStep[] {
  const { length, width, kerf, trims, blade } = geometry;
  const usable = { x0: trims.left, y0: trims.bottom, x1: length - trims.right, y1: width - trims.top };
  const trimmed: Part = {
    drawn: usable,
    lies: usable,
    madeBy: {},
    line: { length: 0, width: 0 },
    kept: [
      ...geometry.pieces.map(({ x0, y0, x1, y1, line }) => ({ x0, y0, x1, y1, key: line.key })),
      ...geometry.remnants,
    ],
    waiting: [],
    children: [],
  };
  const whole: Part = { ...trimmed, along: cuts[0]?.along ?? "length", kept: [], waiting: [], children: [trimmed] };
  trimmed.parent = whole;
  const slider = blade && new Slider({ x0: 0, y0: 0, x1: length, y1: width }, { ...blade, kerf });

  const steps = edgeTrims(geometry, cuts[0]?.along ?? "length");
  if (steps.length > 0) steps[steps.length - 1].frees = finished([trimmed]);
  for (const round of roundsOf(cuts)) {
    const [{ along }] = round;
    handOut(round, along, whole, kerf);
    for (const joined of joinedCuts(whole, along, { kerf, margin: blade?.margin ?? 0 })) {
      const crossings = joined.filter(({ part }) => part.kept.length > 0);
      if (crossings.length === 0) continue;
      const slides = slider?.clear(crossings, along) ?? [];
      const setting = settingOf(crossings, along, kerf, usable);
      const halves = crossings.flatMap((crossing) => divide(crossing, along, kerf, steps.length + 1));
      steps.push({ ...setting, slides, frees: finished(halves) });
    }
  }
  return steps.map((step, index) => ({ ...step, number: index + 1 }));
}
