import { sumBy } from "../../measure/sum.ts";
import type { PlanNotes } from "../../sheets/input.ts";
import type { Job, JobPanel, Rectangle, Trims } from "../../solver/format/job.ts";
import type { PlacedPiece, Plan, PlanLayout } from "../../solver/format/plan.ts";
import { sawLayout } from "../../solver/output/sawing/saw-layout.ts";

const round = (value: number) => Math.round(value * 1e6) / 1e6;
const meets = (a: Rectangle, b: Rectangle) =>
  a.x < b.x + b.length && b.x < a.x + a.length && a.y < b.y + b.width && b.y < a.y + a.width;

/** Fills one panel strip by strip, widest pieces first. A piece that may turn does, so that turned pieces occur. */
function fillPanel(job: Job, panel: JobPanel, left: Map<string, number>) {
  const kerf = job.rules?.kerf ?? 0;
  const trim = (side: keyof Trims) => panel.trims?.[side] ?? panel.trim ?? job.rules?.trim ?? 0;
  const pieces = job.pieces
    .filter(({ material }) => material === panel.material)
    .map((piece) => (piece.rotate ? { ...piece, length: piece.width, width: piece.length } : piece))
    .sort((a, b) => b.width - a.width);
  const placed: (PlacedPiece & Rectangle)[] = [];
  for (let y = trim("bottom"), height = 1; height > 0; y = round(y + height + kerf)) {
    let x = trim("left");
    height = 0;
    for (const { id, length, width, rotate } of pieces) {
      while (
        left.get(id)! > 0 &&
        round(x + length) <= panel.length - trim("right") &&
        round(y + width) <= panel.width - trim("top")
      ) {
        const place = { x, y, length, width };
        const defect = panel.defects?.find((other) => meets(place, other));
        x = round(defect ? defect.x + defect.length : x + length + kerf);
        if (defect) continue;
        placed.push({ ...place, piece: id, rotated: rotate === true });
        left.set(id, left.get(id)! - 1);
        height = Math.max(height, width);
      }
    }
  }
  return placed;
}

/** A plain valid plan, so that what the sheets are tested on does not change when the solver does. */
export function stripPlan(job: Job): Plan {
  const left = new Map(job.pieces.map(({ id, quantity }) => [id, quantity]));
  const layouts: PlanLayout[] = [];
  for (const panel of job.panels) {
    for (let used = 0; used < (panel.quantity ?? Infinity); used++) {
      const placed = fillPanel(job, panel, left);
      if (placed.length === 0) break;
      const pieces = placed.map(({ piece, x, y, rotated }) => ({ piece, x, y, rotated }));
      const last = layouts.at(-1);
      if (last?.panel === panel.id && JSON.stringify(last.pieces) === JSON.stringify(pieces)) last.count++;
      else layouts.push({ panel: panel.id, count: 1, pieces, ...sawLayout(job.rules ?? {}, panel, placed) });
    }
  }
  return { status: "feasible", value: 0, bound: null, layouts, uncut: [] };
}

/** Numbers and racks, as a shop would give them. */
export function shopNotes(plan: Plan): PlanNotes {
  const before = (index: number) => sumBy(plan.layouts.slice(0, index), ({ count }) => count);
  return {
    stone: () => "Muğla Beyazı 2 cm, polished",
    panels: (index) =>
      Array.from({ length: plan.layouts[index].count }, (_, n) => {
        const position = before(index) + n + 1;
        const number = `B7-${String(position).padStart(2, "0")}`;
        const remnants = plan.layouts[index].remnants.map((_, remnant) => `${number}-R${remnant + 1}`);
        return { number, rack: `A${12 - (position % 3) * 5}`, lot: "B7", code: `PLAN-12-${position}`, remnants };
      }),
  };
}

const rules = { kerf: 3.2, trim: 15, minRemnant: { length: 600, width: 200 } };
const slab = { id: "slab", length: 2850, width: 1650, cost: 987.65 };
const kitchen = [
  { id: "Worktop", length: 2100, width: 620, quantity: 5, stack: "SO-104", price: 543.21 },
  { id: "Stair tread", length: 1130, width: 300, quantity: 14, stack: "SO-101" },
  { id: "Riser", length: 1130, width: 155, quantity: 9, stack: "SO-101" },
  { id: "Threshold", length: 280, width: 140, quantity: 6, stack: "SO-104", rotate: true },
];

export const EXAMPLES = {
  kitchen: { rules, panels: [slab], pieces: kitchen },
  alike: {
    rules,
    panels: [{ ...slab, quantity: 9 }],
    pieces: [{ id: "A4", length: 1130, width: 595, quantity: 36 }],
  },
  tiles: {
    rules,
    panels: [slab],
    pieces: [{ id: "Mosaic tile", length: 137, width: 155, quantity: 200, stack: "SO-7" }],
  },
  strips: {
    rules,
    panels: [slab],
    pieces: [
      { id: "Pencil trim", length: 1200, width: 30, quantity: 70, stack: "SO-8" },
      { id: "Edge strip", length: 900, width: 30, quantity: 24, stack: "SO-9" },
      { id: "Sill", length: 1500, width: 220, quantity: 2, stack: "SO-9" },
      { id: "Spacer", length: 210, width: 25, quantity: 3, stack: "SO-9", rotate: true },
    ],
  },
  inches: {
    unit: "in",
    rules: { kerf: 0.125, trim: 0.75, minRemnant: { length: 24, width: 8 } },
    panels: [{ id: "Slab 14", length: 118.5, width: 72.25, cost: 900 }],
    pieces: [
      { id: "Vanity top", length: 49.015625, width: 22.5, quantity: 5 },
      { id: "Backsplash", length: 49.015625, width: 4, quantity: 5 },
      { id: "Side splash", length: 21.4375, width: 4, quantity: 8, rotate: true },
    ],
  },
  defects: {
    rules: { ...rules, kerf: 0, trim: 0 },
    panels: [
      {
        ...slab,
        quantity: 1,
        defects: [
          { x: 900, y: 700, length: 260, width: 90 },
          { x: 2500, y: 200, length: 12, width: 240 },
        ],
      },
    ],
    pieces: kitchen.map((piece) => ({ ...piece, quantity: piece.id === "Worktop" ? 1 : 3 })),
  },
  free: { rules: { ...rules, layout: "free" }, panels: [{ ...slab, quantity: 1 }], pieces: kitchen },
  awkward: {
    name: `Şişli İş Merkezi, ${"çok uzun bir plan adı ".repeat(12)}`,
    rules,
    panels: [{ ...slab, id: "W".repeat(90), length: 1400, width: 2900 }],
    pieces: [
      { id: "a", label: "<img src=x>Şişli", length: 1300, width: 600, quantity: 1, stack: "</svg><script>" },
      {
        id: "b",
        label: "Üst kat ebeveyn banyosu çift lavabolu tezgâh, ön kenarı pahlı ".repeat(3),
        length: 600,
        width: 400,
        quantity: 3,
        stack: "Örnek Otel İnşaat ve Turizm Sanayi Ticaret Anonim Şirketi, ığdır şantiyesi",
      },
      { id: "c", label: "W".repeat(120), length: 420.125, width: 45.5, quantity: 7 },
      { id: "d", label: "大理石の天板\n\t😀 رخام", length: 700, width: 90, quantity: 4, rotate: true },
    ],
  },
  bars: {
    rules: { kerf: 3 },
    panels: [{ id: "Skirting", length: 6000, width: 10, cost: 9 }],
    pieces: [1700, 820, 415, 60].map((length) => ({ id: `L${length}`, length, width: 10, quantity: 5 })),
  },
  mixed: {
    rules,
    panels: [{ ...slab, quantity: 1 }],
    pieces: Array.from({ length: 90 }, (_, n) => ({
      id: `Inlay ${n + 1}`,
      length: 40 + ((n * 53) % 190),
      width: 25 + ((n * 29) % 120),
      quantity: 1 + (n % 5),
      stack: `SO-${n % 7}`,
    })),
  },
} satisfies Record<string, Job>;
