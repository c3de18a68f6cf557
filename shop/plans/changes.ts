import { isDeepStrictEqual } from "node:util";
import type { Db } from "../../db/db.ts";
import { translator, type Translate } from "../../language/strings.ts";
import { readOrders } from "../orders/read.ts";
import { listSaws, type Saw } from "../settings/saws.ts";
import { readSettings } from "../settings/settings.ts";
import { readPanels } from "../stock/panels.ts";
import { currentLines } from "./current-lines.ts";
import { piecesByLine, type StoredPlan } from "./store.ts";
import { Suitability } from "./suitability.ts";
import type { PlanBasis, PlanLine } from "./types.ts";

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

function orderChanges(db: Db, t: Translate<"shop/plans">, lines: PlanLine[], orderIds: number[]): string[] {
  const states = new Map(readOrders(db, orderIds).map((order) => [order.id, order.state]));
  const unknown = new Map(
    currentLines(
      db,
      orderIds.filter((id) => states.get(id) === "open"),
    ).map((line) => [line.lineId, line]),
  );
  const changes = lines.flatMap((then) => {
    const state = states.get(then.orderId);
    const now = unknown.get(then.lineId);
    const values = { reference: then.reference, line: then.position, before: then.quantity, now: now?.quantity ?? 0 };
    unknown.delete(then.lineId);
    if (state !== "open") return t(state === "quote" ? "orderIsQuote" : "orderGone", values);
    if (!now) return t("lineGone", values);
    return LINE_CHANGES.filter(([, fields]) => differs(then, now, fields)).map(([change]) => t(change, values));
  });
  const added = [...unknown.values()].filter((line) => line.quantity > 0);
  return [...changes, ...added.map((line) => t("lineAdded", { reference: line.reference, line: line.position }))];
}

function panelChanges(
  db: Db,
  t: Translate<"shop/plans">,
  { plan, basis }: StoredPlan,
  suitability: Suitability,
): string[] {
  const onLayouts = plan.layouts.map(piecesByLine(basis.lines));
  return readPanels(
    db,
    basis.panels.map((panel) => panel.id),
  ).flatMap((now, index) => {
    const then = basis.panels[index];
    const { number } = then;
    if (now.state === "reserved") return t("panelReserved", { number, plan: now.planId ?? "" });
    if (now.state !== "available") return t("panelGone", { number });
    if (!isDeepStrictEqual(then.defects, now.defects)) return t("panelDefects", { number });
    const fields = ["number", "materialId", "lot", "length", "width", "trim", "cost"] as const;
    if (differs<Pick<typeof then, (typeof fields)[number]>>(then, now, fields)) return t("panelChanged", { number });
    return onLayouts[then.layout].flatMap(({ line }) => {
      const obstacle = suitability.obstacle(line, now);
      if (obstacle === "held") return t("panelChosen", { number, reference: suitability.holdersOf(now)[0].reference });
      if (obstacle === "lot")
        return t("lineLot", { reference: line.reference, lot: suitability.lotOf(line)?.name ?? "" });
      return obstacle ? t("lineGrade", { number, reference: line.reference }) : [];
    });
  });
}

function sawChanges(db: Db, t: Translate<"shop/plans">, { saw, request }: PlanBasis): string[] {
  const listed = listSaws(db).find((each) => each.id === saw.id);
  const now = listed && { ...listed, kerf: request.kerf ?? listed.kerf, trim: request.trim ?? listed.trim };
  const isSame = now && !differs<Saw>(saw, now, ["layout", "firstCut", "kerf", "trim", "maxOpenStacks"]);
  return isSame ? [] : [t("sawChanged", { saw: saw.name })];
}

/** What has changed in a draft's orders, panels and saw since it was made, in the shop's language. A move of rack has not. */
export function changesSince(db: Db, draft: StoredPlan): string[] {
  const t = translator("shop/plans", readSettings(db).language);
  const orderIds = [...new Set(draft.basis.lines.map((line) => line.orderId))];
  return [
    ...new Set([
      ...orderChanges(db, t, draft.basis.lines, orderIds),
      ...panelChanges(db, t, draft, new Suitability(db, orderIds)),
      ...sawChanges(db, t, draft.basis),
    ]),
  ];
}
