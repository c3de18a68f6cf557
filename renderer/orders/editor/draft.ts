import type { Translate } from "../../../language/strings.ts";
import type { Order, OrderLine } from "../../../shop/orders/types.ts";
import type { Format } from "../../ui/format.ts";
import { TICKED } from "../../ui/grid-rows.ts";

const BLANK_LINE = {
  label: "",
  length: "",
  width: "",
  quantity: "",
  stone: "",
  thickness: "",
  finish: "",
  price: "",
  priceBasis: "",
  mayTurn: "",
  leastGrade: "",
  oneLot: "",
  chosenSlabs: "",
};

export type LineKey = keyof typeof BLANK_LINE;
export type LineRow = Record<LineKey, string> & { id?: number };

export const createLine = (): LineRow => ({ ...BLANK_LINE });

/** An order as it is being typed. `version` is that of the stored order when the typing began. */
export interface OrderDraft extends Pick<Order, "reference" | "customer" | "dueOn" | "promised" | "oneLot" | "note"> {
  version?: number;
  isQuote: boolean;
  minimumArea: number | null;
  rows: LineRow[];
}

export function newDraft(customer: string): OrderDraft {
  const rows = Array.from({ length: 5 }, createLine);
  return {
    reference: "",
    customer,
    dueOn: null,
    isQuote: false,
    promised: true,
    oneLot: true,
    minimumArea: null,
    note: "",
    rows,
  };
}

export function draftOf(order: Order, t: Translate<"screens/orders-editor">, format: Format): OrderDraft {
  const rowOf = (line: OrderLine): LineRow => ({
    id: line.id,
    label: line.label,
    length: format.length(line.length),
    width: format.length(line.width),
    quantity: String(line.quantity),
    stone: line.stone,
    thickness: line.thickness > 0 ? format.length(line.thickness) : "",
    finish: line.finish,
    price: format.amount(line.price),
    priceBasis: t(line.priceBasis),
    mayTurn: line.mayTurn ? TICKED : "",
    leastGrade: line.leastGrade,
    oneLot: line.oneLot ? TICKED : "",
    chosenSlabs: line.chosenSlabs.map(({ number }) => number).join(", "),
  });
  const { version, reference, customer, dueOn, promised, oneLot, note } = order;
  return {
    version,
    reference,
    customer,
    dueOn,
    promised,
    oneLot,
    note,
    isQuote: order.state === "quote",
    minimumArea: order.minimumArea || null,
    rows: order.lines.map(rowOf),
  };
}
