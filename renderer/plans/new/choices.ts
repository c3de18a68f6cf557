import type { PlanRequest } from "../../../shop/plans/request.ts";
import type { PanelKind } from "../../../shop/stock/types.ts";

export const USUAL_EFFORT = 3;
export const EFFORTS = [1, 2, 3, 4, 5] as const;

/** The form's state. What was chosen in one mode is kept while another is tried. */
export interface Choices extends Pick<PlanRequest, "sawId" | "quoteIds" | "leaveOutPanelIds"> {
  orders: "allOpen" | "dueBy" | "chosenOrders";
  dueBy: string | null;
  orderIds: Set<number>;
  stock: "allStock" | PanelKind | "chosenPanels";
  panelIds: Set<number>;
  kerf: number | null;
  trim: number | null;
  allowRotation: boolean;
  wholeSlabs: boolean;
  effort: number;
  name: string;
}

export interface ChoiceProps {
  choices: Choices;
  change: (changes: Partial<Choices>) => void;
}

export function choicesOf(request: PlanRequest): Choices {
  const { orderIds, dueBy = null, panelIds, panelKind = "allStock", kerf = null, trim = null } = request;
  return {
    orders: orderIds ? "chosenOrders" : dueBy ? "dueBy" : "allOpen",
    dueBy,
    orderIds: new Set(orderIds),
    quoteIds: request.quoteIds,
    stock: panelIds ? "chosenPanels" : panelKind,
    panelIds: new Set(panelIds),
    leaveOutPanelIds: request.leaveOutPanelIds,
    sawId: request.sawId,
    kerf,
    trim,
    allowRotation: request.allowRotation ?? false,
    wholeSlabs: request.wholeSlabs ?? false,
    effort: request.effort ?? USUAL_EFFORT,
    name: "",
  };
}

/** Which orders and panels the choices take in. */
export function scopeOf({
  orders,
  dueBy,
  orderIds,
  stock,
  panelIds,
  quoteIds,
  leaveOutPanelIds,
}: Choices): PlanRequest {
  return {
    orderIds: orders === "chosenOrders" ? [...orderIds] : undefined,
    dueBy: (orders === "dueBy" && dueBy) || undefined,
    quoteIds,
    panelIds: stock === "chosenPanels" ? [...panelIds] : undefined,
    panelKind: stock === "slab" || stock === "remnant" ? stock : undefined,
    leaveOutPanelIds,
  };
}

export function requestOf(choices: Choices): PlanRequest {
  const { name, sawId, kerf, trim, allowRotation, wholeSlabs, effort } = choices;
  return {
    ...scopeOf(choices),
    name,
    sawId,
    kerf: kerf ?? undefined,
    trim: trim ?? undefined,
    allowRotation: allowRotation || undefined,
    wholeSlabs: wholeSlabs || undefined,
    effort,
  };
}
