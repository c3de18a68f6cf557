import { UNIT_LENGTH, unitNamed, type WrittenUnit } from "../../../measure/length.ts";
import { isBlank, isUnlimited, readTurning } from "../cells/words.ts";
import { areaUnitIn, EXACT_SCORE } from "../columns/read-title.ts";
import { fold } from "../columns/vocabulary.ts";
import { IMPORT_LIMITS } from "../limits.ts";
import type { Item } from "../reading.ts";
import { readSize, type RowContext } from "./read-size.ts";
import { isStockList, sizeColumns } from "./table.ts";

const RUNNING_METRE = /(?<![a-z])(m\.?tul|metretul|ml|lfm|lm)(?![a-z])/;
const PRICE_FIELDS = [
  ["price", "piece"],
  ["priceM2", "m2"],
  ["priceFt2", "ft2"],
] as const;

function unitText({ table, cells }: RowContext): string {
  return String(cells.cell(table.columnOf.unit));
}

/** The running length that a unit column names. A plain "m" is that only if the sizes have a unit of their own. */
function runningUnit(context: RowContext): WrittenUnit | undefined {
  const name = unitText(context);
  const isMetres = unitNamed(name) === "m" && sizeColumns(context.table)[0].unit;
  return isMetres || RUNNING_METRE.test(fold(name)) ? "m" : undefined;
}

function readQuantity(context: RowContext): number | null | undefined {
  const { table, cells } = context;
  const { quantity: column, number, unit } = table.columnOf;
  if (!column) return 1;
  const cell = cells.cell(column);
  if (table.kind === "panels" && (isUnlimited(cell) || (cell === "" && table.isOptiCutter))) return null;
  if (cell === "" && cells.cell(number) !== "") return 1;
  // "Quantity 12, Unit m²" is twelve square metres. "Pieces 12, Unit m²" is twelve pieces, priced by area.
  if (unit && column.score !== EXACT_SCORE && !/price|fiyat/i.test(unit.title)) {
    if (areaUnitIn(unitText(context)) || runningUnit(context)) return cells.reject(column, "areaQuantity");
  }
  return cells.count(column);
}

function readPrice(context: RowContext, length: number, currencies: Set<string>): Pick<Item, "price" | "pricePer"> {
  for (const [field, pricePer] of PRICE_FIELDS) {
    const column = context.table.columnOf[field];
    const amount = column && context.cells.amount(column);
    if (!amount) continue;
    const sign = amount.sign || column.currency;
    if (sign) currencies.add(sign.toUpperCase());
    const inTitle = RUNNING_METRE.test(fold(column.title)) ? "m" : column.unit;
    const running =
      field === "price" &&
      (inTitle === "m" || inTitle === "ft" ? inTitle : context.table.columnOf.unit && runningUnit(context));
    if (running) {
      context.table.findings.remark("note", "runningPrice", context.line.row);
      return { price: Number(((amount.value * length) / UNIT_LENGTH[running]).toFixed(6)), pricePer };
    }
    const stated = amount.per || (field === "price" ? unitText(context) : "");
    return { price: amount.value, pricePer: (stated && areaUnitIn(stated)) || pricePer };
  }
  return { pricePer: "piece" };
}

function readRotate({ table, cells, line }: RowContext): boolean | undefined {
  const { rotate, grain, enabled } = table.columnOf;
  const column = rotate && (!grain || cells.cell(rotate) !== "") ? rotate : grain;
  if (!column) return undefined;
  const cell = cells.cell(column);
  // CutList Optimizer, known by its Enabled column, leaves the grain empty on a piece that may turn.
  if (isBlank(cell)) return column === grain && enabled !== undefined;
  const turning = readTurning(cell, column === rotate ? "rotate" : "grain") ?? cells.reject(column, "notYesNo");
  if (turning === "across") table.findings.remark("warning", "acrossGrain", line.row);
  if (turning === "material") table.findings.remark("note", "turnsAsMaterial", line.row);
  return turning === "free";
}

function readOrderFields(context: RowContext, quantity: number | null | undefined): Partial<Item> {
  const { cells } = context;
  const { order, customer, due, promised, minQuantity: least, match, stack } = context.table.columnOf;
  const minQuantity = least && !isBlank(cells.cell(least)) ? cells.count(least) : undefined;
  if (least && minQuantity && quantity && minQuantity > quantity) cells.reject(least, "aboveQuantity");
  return {
    rotate: readRotate(context),
    order: cells.name(order),
    customer: cells.name(customer),
    due: cells.date(due),
    promised: cells.yesNo(promised),
    minQuantity,
    match: cells.name(match),
    stack: cells.name(stack),
  };
}

function readStockFields({ table, cells }: RowContext): Partial<Item> {
  const { columnOf } = table;
  const number = cells.name(columnOf.number);
  const lot = cells.name(columnOf.lot);
  // A slab's number within its block, such as 01, becomes 0412-01, so that it differs from the next block's 01.
  const isWithinLot = number && lot && /^\d{1,3}[a-z]?$/i.test(number) && !isStockList(table);
  return {
    number: isWithinLot ? `${lot}-${number}` : number,
    lot,
    rack: cells.name(columnOf.rack),
    received: cells.date(columnOf.received),
  };
}

/** Gives the line its item, its problems, or the reason that it is left out. Adds its currency sign to `currencies`. */
export function readItem(context: RowContext, currencies: Set<string>): void {
  const { table, cells, line } = context;
  const { material, finish, grade, label, note, enabled } = table.columnOf;
  const quantity = readQuantity(context);
  if (quantity === 0) {
    line.leftOut = "zero";
    return;
  }
  const size = readSize(context);
  cells.yesNo(enabled);
  const rest = {
    ...readPrice(context, size?.length ?? 0, currencies),
    material: cells.name(material) ?? (table.choices.material || undefined),
    finish: cells.name(finish),
    grade: cells.name(grade),
    label: cells.text(label),
    note: cells.text(note, IMPORT_LIMITS.noteLength),
    ...(table.kind === "pieces" ? readOrderFields(context, quantity) : readStockFields(context)),
  };
  if (size && quantity !== undefined && line.problems.length === 0 && !cells.isWaiting) {
    line.item = { row: line.row, ...size, quantity, ...rest };
  }
}
