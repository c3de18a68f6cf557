import { isDeepStrictEqual } from "node:util";
import type { Db } from "../../db/db.ts";
import { translator, type Translate } from "../../language/strings.ts";
import { readOrders } from "../orders/read.ts";
import type { OrderState } from "../orders/types.ts";
import { listSaws, type Saw } from "../settings/saws.ts";
import { readSettings } from "../settings/settings.ts";
import { getPanel, readPanels } from "../stock/panels.ts";
import { currentLines } from "./current-lines.ts";
import { fixedInChange, touchedFixedPanels } from "./fixed.ts";
import { linesInReach, orderIdsOf } from "./lines-in-reach.ts";
import { drawingsByPanel } from "./printed.ts";
import { isWaiting, loadPlan, piecesByLine, rowsOf, type LinePieces, type StoredPlan } from "./store.ts";
import { Suitability } from "./suitability.ts";
import type { PanelCopy, PlanBasis, PlanChange, PlanLine } from "./types.ts";

type Words = Translate<"shop/plans">;

const CHANGES_NAMED = 3;

function differs<Item>(then: Item, now: Item, fields: readonly (keyof Item)[]): boolean {
  return fields.some((field) => !isDeepStrictEqual(then[field], now[field]));
}

const LINE_CHANGES = [
  ["lineSize", ["length", "width"]],
  ["lineStone", ["materialId", "leastGrade", "chosenSlabIds", "oneLot"]],
  ["lineTurning", ["mayTurn"]],
  ["linePrice", ["piecePrice"]],
  ["lineQuantity", ["quantity"]],
  ["lineLabel", ["label", "position"]],
  ["orderPromised", ["promised"]],
  ["orderDetails", ["reference", "customer", "dueOn"]],
] as const satisfies [string, (keyof PlanLine)[]][];

function orderChanges(db: Db, t: Words, linesThen: PlanLine[], linesNow: PlanLine[]): string[] {
  const states = new Map(readOrders(db, orderIdsOf(linesThen)).map((order) => [order.id, order.state]));
  const unknown = new Map(linesNow.map((line) => [line.lineId, line]));
  const changes = linesThen.flatMap((then) => {
    const state = states.get(then.orderId);
    const now = unknown.get(then.lineId);
    const values = { reference: then.reference, line: then.position, before: then.quantity, now: now?.quantity ?? 0 };
    unknown.delete(then.lineId);
    if (!now) return t(state === "open" ? "lineGone" : state === "quote" ? "orderIsQuote" : "orderGone", values);
    return LINE_CHANGES.filter(([, fields]) => differs(then, now, fields)).map(([change]) => t(change, values));
  });
  const added = [...unknown.values()].filter((line) => line.quantity > 0);
  return [...changes, ...added.map((line) => t("lineAdded", { reference: line.reference, line: line.position }))];
}

/** What stops a draft from taking this panel from stock, as its copy has it. */
export function stockChange(db: Db, t: Words, then: PanelCopy, { remnantMargins }: PlanBasis): string | undefined {
  const now = readPanels(db, [then.id]).at(0);
  const { number } = then;
  if (now?.state === "reserved") return t("panelReserved", { number, plan: now.planId ?? "" });
  if (now?.state !== "available") return t("panelGone", { number });
  if (!isDeepStrictEqual(then.defects, now.defects)) return t("panelDefects", { number });
  const fields = ["number", "materialId", "lot", "length", "width", "trim", "cost"] as const;
  // A copy from before remnants had a full cost lacks it, and has no margins either.
  const isRevalued = remnantMargins !== undefined && then.fullCost !== now.fullCost;
  return isRevalued || differs<PanelCopy>(then, now, fields) ? t("panelChanged", { number }) : undefined;
}

/** Why a line's pieces may not come from this panel. */
function unsuitable(t: Words, suitability: Suitability, line: PlanLine, panel: PanelCopy): string[] {
  const { number } = panel;
  const obstacle = suitability.obstacle(line, panel);
  if (obstacle === "held") return [t("panelChosen", { number, reference: suitability.holdersOf(panel)[0].reference })];
  const lot = suitability.lotOf(line)?.name ?? "";
  if (obstacle === "lot") return [t(lot === "" ? "lineNoLot" : "lineLot", { reference: line.reference, lot })];
  return obstacle ? [t("lineGrade", { number, reference: line.reference })] : [];
}

function panelChanges(db: Db, t: Words, { plan, basis }: StoredPlan): string[] {
  const suitability = new Suitability(db, orderIdsOf(basis.lines));
  const onLayouts = plan.layouts.map(piecesByLine(basis.lines));
  return basis.panels.flatMap((then) => {
    const change = stockChange(db, t, then, basis);
    if (change) return change;
    const now = getPanel(db, then.id);
    return onLayouts[then.layout].flatMap(({ line }) => unsuitable(t, suitability, line, now));
  });
}

function sawChanges(db: Db, t: Words, { saw, request }: PlanBasis): string[] {
  const listed = listSaws(db).find((each) => each.id === saw.id);
  const now = listed && { ...listed, kerf: request.kerf ?? listed.kerf, trim: request.trim ?? listed.trim };
  const isSame = now && !differs<Saw>(saw, now, ["layout", "firstCut", "kerf", "trim", "maxOpenStacks"]);
  return isSame ? [] : [t("sawChanged", { saw: saw.name })];
}

function ruleChanges(db: Db, t: Words, { remnantMargins }: PlanBasis): string[] {
  return isDeepStrictEqual(remnantMargins ?? null, readSettings(db).remnantMargins) ? [] : [t("remnantRuleChanged")];
}

/** The saw may go on while a change is looked over, so long as it cuts what the change leaves alone. */
function releasedPlanChanges(db: Db, t: Words, draft: StoredPlan, change: PlanChange): string[] {
  const released = loadPlan(db, change.planId);
  if (released.state !== "released") return [t("notReleased", { plan: released.id })];
  if (released.revision !== change.revision)
    return [t("revisedMeanwhile", { plan: released.id, revision: released.revision })];
  const rows = rowsOf(db, released);
  const held = new Set(
    released.basis.panels
      .filter((_, index) => isWaiting(rows[index]) || rows[index].state === "cut")
      .map(({ id }) => id),
  );
  const waiting = new Set(rows.filter(isWaiting).map(({ position }) => position));
  const { language } = readSettings(db);
  const { linesBefore } = change;
  const [before, after] = [released, draft].map(drawingsByPanel);
  const suitability = new Suitability(db, orderIdsOf(linesBefore), released.id);
  const onLayouts = draft.plan.layouts.map(piecesByLine(draft.basis.lines));
  return [
    ...touchedFixedPanels(released, draft, fixedInChange(db, released, draft)).map((each) => each.inLanguage(language)),
    ...orderChanges(db, t, linesBefore, linesInReach(db, released.id, orderIdsOf(linesBefore))),
    ...draft.basis.panels.flatMap((panel) => {
      const isToCome = panel.id < 0 && waiting.has(panel.madeBy?.position ?? 0);
      const inStock = held.has(panel.id) || isToCome ? undefined : stockChange(db, t, panel, draft.basis);
      if (inStock) return inStock;
      if (before.get(panel.id) === after.get(panel.id)) return [];
      const now = panel.id < 0 ? panel : getPanel(db, panel.id);
      // Whoever chooses a slab that a plan already holds cannot take it from that plan.
      const isBarred = ({ line }: LinePieces): boolean =>
        !held.has(panel.id) || suitability.obstacle(line, now) !== "held";
      return onLayouts[panel.layout].filter(isBarred).flatMap(({ line }) => unsuitable(t, suitability, line, now));
    }),
  ];
}

export function planWords(db: Db): Words {
  return translator("shop/plans", readSettings(db).language);
}

function changesIn(db: Db, draft: StoredPlan, states: OrderState[]): string[] {
  const t = planWords(db);
  const { basis } = draft;
  if (basis.change) return releasedPlanChanges(db, t, draft, basis.change);
  const orderIds = readOrders(db, orderIdsOf(basis.lines)).flatMap(({ id, state }) =>
    states.includes(state) ? id : [],
  );
  return [
    ...orderChanges(db, t, basis.lines, currentLines(db, orderIds)),
    ...panelChanges(db, t, draft),
    ...sawChanges(db, t, basis),
    ...ruleChanges(db, t, basis),
  ];
}

/** What has changed in a draft's orders, panels and saw since it was made, in the shop's language. A move of rack has not. */
export function changesSince(db: Db, draft: StoredPlan): string[] {
  return [...new Set(changesIn(db, draft, ["open"]))];
}

/** A draft that only waits for a quote to be accepted is not. */
export function isPastReleasing(db: Db, draft: StoredPlan): boolean {
  return changesIn(db, draft, ["open", "quote"]).length > 0;
}

/** The first few as one text, for a refusal. */
export function firstChanges(db: Db, changes: string[]): string {
  const count = changes.length - CHANGES_NAMED;
  return [...changes.slice(0, CHANGES_NAMED), ...(count > 0 ? [planWords(db)("moreChanges", { count })] : [])].join(
    " ",
  );
}
