import type { AreaUnit } from "../../../measure/area.ts";
import { UNIT_LENGTH } from "../../../measure/length.ts";
import type { Item, Rate } from "../reading.ts";
import { areaUnitIn, runningUnitIn } from "../vocabulary/units.ts";
import { runningUnit, unitText } from "./read-quantity.ts";
import type { RowContext } from "./read-size.ts";

const PRICE_FIELDS = [
  ["price", undefined],
  ["priceM2", "m2"],
  ["priceFt2", "ft2"],
] as const;

function basisOf(context: RowContext, inCell: string, inField: AreaUnit | undefined): Rate["per"] {
  const { title = "", unit } = context.table.columnOf.price ?? {};
  const stated = (inCell && (areaUnitIn(inCell) ?? runningUnitIn(inCell))) || inField;
  if (stated) return stated;
  const inTitle = unit === "m" || unit === "ft" ? unit : context.conventions.runningUnitOf(title);
  const inRow = unitText(context);
  return inTitle ?? (inRow === "" ? undefined : (runningUnit(context) ?? areaUnitIn(inRow)));
}

/** A row's price as it is quoted. Adds its currency sign to `currencies`. */
export function readRate(context: RowContext, currencies: Set<string>): Rate | undefined {
  for (const [field, inField] of PRICE_FIELDS) {
    const column = context.table.columnOf[field];
    const amount = column && context.cells.amount(column);
    if (!amount) continue;
    const sign = amount.sign || column.currency;
    if (sign) currencies.add(sign.toUpperCase());
    return { value: amount.value, per: basisOf(context, amount.per, inField) };
  }
  return undefined;
}

/** An order keeps a price by the piece or by area, so one by the running metre or foot becomes one by the piece. */
export function priceAt(rate: Rate | undefined, length: number): Pick<Item, "price" | "pricePer"> {
  if (!rate) return { pricePer: "piece" };
  const { value, per = "piece" } = rate;
  if (per !== "m" && per !== "ft") return { price: value, pricePer: per };
  return { price: Number(((value * length) / UNIT_LENGTH[per]).toFixed(6)), pricePer: "piece" };
}
