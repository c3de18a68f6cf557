import type { Db } from "../../db/db.ts";
import { sumBy } from "../../measure/sum.ts";
import type { Plan } from "../../solver/format/plan.ts";
import { countPieces } from "../plans/count-pieces.ts";
import { figuresOf } from "../plans/figures.ts";
import type { PlanNote } from "../plans/plan-note.ts";
import type { PlacedPanel, PlanBasis, PlanLine } from "../plans/types.ts";
import { searchText } from "../text.ts";
import type { Pin } from "./pins.ts";
import type { Solved } from "./solve-job.ts";
import type { ShopJob } from "./types.ts";

/** Gives each layout its numbered panels: a pinned one its own, the others the oldest that are alike. */
function placePanels({ stock }: ShopJob, plan: Plan, pins: Map<number, Pin>): PlacedPanel[] {
  const pinnedIds = new Set([...pins.values()].flatMap((pin) => pin.panels.map((panel) => panel.id)));
  const spare = new Map(
    [...stock].map(([group, panels]) => [group, panels.filter((panel) => !pinnedIds.has(panel.id))]),
  );
  return plan.layouts.flatMap(({ panel, count }, layout) => {
    const panels = pins.get(layout)?.panels ?? spare.get(panel)?.splice(0, count) ?? [];
    if (panels.length !== count) throw new Error(`The plan uses more of panel ${panel} than there is.`);
    return panels.map((each) => ({ ...each, layout }));
  });
}

/** A plan that was made to see what turning would save must not reach the saw unnoticed. */
function turnedAgainstOrders(lines: PlanLine[], plan: Plan): PlanNote[] {
  const turned = countPieces(
    plan.layouts.map(({ count, pieces }) => ({ count, pieces: pieces.filter((placed) => placed.rotated) })),
  );
  const against = lines.filter((line) => !line.mayTurn && turned.has(line.piece));
  return [...Map.groupBy(against, (line) => line.reference)].map(([reference, ofOrder]) => ({
    kind: "turned",
    reference,
    quantity: sumBy(ofOrder, (line) => turned.get(line.piece) ?? 0),
  }));
}

function notesAfter({ lines, notes }: ShopJob, { plan, failure }: Solved): PlanNote[] {
  const counts = countPieces(plan.layouts);
  const short = lines
    .map((line) => ({ line, quantity: line.quantity - (counts.get(line.piece) ?? 0) }))
    .filter(({ quantity }) => quantity > 0);
  const isByChoice = new Set(
    plan.uncut.filter(({ reason }) => ["does-not-pay", "not-placed"].includes(reason)).map(({ piece }) => piece),
  );
  const lacking = new Set(
    short.filter(({ line }) => line.promised || !isByChoice.has(line.piece)).map(({ line }) => line.lineId),
  );
  return [
    ...(failure === undefined ? [] : [{ kind: "solver-failed" as const, detail: failure }]),
    ...short
      .filter(({ line }) => line.promised)
      .map(({ line, quantity }) => ({ kind: "promised-short" as const, lineId: line.lineId, quantity })),
    ...turnedAgainstOrders(lines, plan),
    ...notes.map((note) =>
      note.kind === "same-lot" && lacking.has(note.lineId) ? { ...note, kind: "lot-gone" as const } : note,
    ),
  ];
}

/** Stores a solved job as a draft, and returns its number. `pins` are by their index among the plan's layouts. */
export function saveDraft(db: Db, shopJob: ShopJob, solved: Solved, pins = new Map<number, Pin>()): number {
  const { request, saw, lines } = shopJob;
  const { job, plan } = solved;
  const panels = placePanels(shopJob, plan, pins);
  const basis: PlanBasis = {
    request,
    saw,
    lines,
    panels,
    pinned: [...pins.keys()],
    notes: notesAfter(shopJob, solved),
  };
  const figures = figuresOf(plan, basis, shopJob.minorUnits);
  const name = request.name ?? "";
  return db.transaction(() => {
    const planId = db.insert("plans", {
      name,
      state: "draft",
      created_at: db.now().toISOString(),
      figures: JSON.stringify(figures),
      search: searchText(name, ...figures.references),
    });
    db.run(
      "INSERT INTO plan_documents VALUES (?, ?, ?, ?)",
      planId,
      ...[job, plan, basis].map((part) => JSON.stringify(part)),
    );
    return planId;
  });
}
