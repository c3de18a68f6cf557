import { splitLength, UNIT_LENGTH, type WrittenUnit } from "../../../measure/length.ts";
import { findSizes, findThickness, runsInto } from "../cells/find-size.ts";
import { isSameSizeAgain, nameSides, THICKEST_SLAB, type NamedSides, type Side } from "../cells/sizes.ts";
import type { Column } from "../columns/match-columns.ts";
import { isLooselyNamed } from "../columns/values/sides.ts";
import { hasFormatUnit, type Cell } from "../file/sheet.ts";
import type { ReaderKey } from "../findings.ts";
import type { Item, Line } from "../reading.ts";
import { lengthUnitNamed } from "../vocabulary/units.ts";
import { sizeTextsIn, type Conventions } from "./conventions.ts";
import type { CellReader } from "./read-cells.ts";
import type { Table } from "./table.ts";

export interface RowContext {
  table: Table;
  conventions: Conventions;
  line: Line;
  cells: CellReader;
}

interface WrittenSide {
  column: Column;
  cell: Cell;
  /** The unit of the cell if it is a bare number. */
  unit: WrittenUnit | undefined;
}

type WrittenSides = Partial<Record<Side, WrittenSide>>;
export type Size = Pick<Item, "length" | "width" | "thickness" | "trim">;

const UNUSUAL_ORDERS: Record<string, ReaderKey> = {
  "thickness width length": "widthBeforeLength",
  "width length": "widthBeforeLength",
  "thickness length width": "thicknessFirst",
  "length thickness width": "thicknessBetween",
};

/** A unit column says "m" for a price by the running metre as often as for sizes, so only the small units count. */
function rowUnit({ table, cells }: RowContext): WrittenUnit | undefined {
  const unit = table.columnOf.unit && lengthUnitNamed(String(cells.cell(table.columnOf.unit)));
  return unit === "m" || unit === "ft" ? undefined : unit;
}

function remarkOnOrder({ table, line }: RowContext, column: Column, { parts, isException }: NamedSides): void {
  const order = parts.map(({ side }) => side).join(" ");
  if (isException) table.findings.remark("warning", "otherSizeOrder", line.row);
  else if (!column.dimensions && order in UNUSUAL_ORDERS)
    table.findings.remark("note", UNUSUAL_ORDERS[order], line.row);
}

/** A description may have a second size, or a number that runs into its first: "1 200 x 300", "120/130 x 60". */
function isUnclear(description: string): boolean {
  const [size, second] = findSizes(description);
  return (second !== undefined && !isSameSizeAgain(size, second)) || runsInto(description, size);
}

function sidesInOneCell(context: RowContext, column: Column): WrittenSides {
  const { table, cells, line, conventions } = context;
  const cell = cells.cell(column);
  const texts = sizeTextsIn(column, cell) ?? cells.reject(column, "notSize");
  if (!texts) return {};
  const named = nameSides(texts, conventions.sizeOrder(column));
  remarkOnOrder(context, column, named);
  if (column.field === "description" && isUnclear(String(cell)))
    table.findings.remark("warning", "unclearSize", line.row);
  // In "280 x 160 x 20 mm" under "Size (cm)", the mm is the thickness's alone.
  const hasOwnUnit = named.parts.some(({ side, text }) => side !== "thickness" && splitLength(text)?.unit);
  const sides = named.parts.map(({ side, text, sharedUnit }): [Side, WrittenSide] => {
    const stated = hasOwnUnit ? sharedUnit : (column.unit ?? sharedUnit);
    const known = stated ?? (side === "thickness" ? undefined : rowUnit(context));
    // Beside sides in metres, a thickness of 2 is not.
    const isDoubtful = side === "thickness" && (known === "m" || known === "ft");
    return [side, { column, cell: text, unit: isDoubtful ? undefined : known }];
  });
  return Object.fromEntries(sides);
}

/** A thickness in the row's own words, or else in the heading above it. */
function thicknessInWords({ table, cells, line }: RowContext): WrittenSide | undefined {
  const { sizeColumns, columnOf, sheet, findings } = table;
  const [column] = sizeColumns;
  const wordy = sheet.typed ? columnOf.label : sizeColumns.length === 1 && column;
  const text = wordy ? String(cells.cell(wordy)) : "";
  const own = /\p{L}{2}|=|\p{sc=Han}/u.test(text) ? findThickness(text, { mayBeBare: true })?.text : undefined;
  const stated = line.stated?.thickness;
  if (!own && stated) findings.remark("note", "thicknessFromHeading", line.row);
  const cell = own ?? stated;
  return cell === undefined ? undefined : { column: (own && wordy) || column, cell, unit: undefined };
}

function writtenSides(context: RowContext): WrittenSides {
  const { table, cells } = context;
  const own = (column: Column, fallback?: WrittenUnit): WrittenSide => ({
    column,
    cell: cells.cell(column),
    unit: column.unit ?? fallback,
  });
  const [first, second] = table.sizeColumns;
  const unit = rowUnit(context);
  const sides: WrittenSides = second
    ? { length: own(first, unit), width: own(second, unit) }
    : sidesInOneCell(context, first);
  const { thickness } = table.columnOf;
  if (thickness && cells.cell(thickness) !== "") sides.thickness = own(thickness);
  else sides.thickness ??= thicknessInWords(context);
  return sides;
}

/** Either of the two cells may be empty or 0. */
function feetAndInches(
  { cells }: RowContext,
  feet: Column,
  inches: Column,
): { value: number; unit: WrittenUnit } | undefined {
  const whole = cells.smallLength(feet, cells.cell(feet), () => "ft") ?? 0;
  const rest = cells.smallLength(inches, cells.cell(inches), () => "in") ?? 0;
  if (whole > 0 && (rest >= UNIT_LENGTH.ft || (rest > 0 && whole % UNIT_LENGTH.ft > 0)))
    return cells.reject(inches, "notInches");
  return whole + rest > 0 ? { value: whole + rest, unit: "in" } : cells.reject(feet, "notPositive");
}

function readSide(
  context: RowContext,
  side: WrittenSide | undefined,
  inches: Column | undefined,
): { value: number; unit: WrittenUnit } | undefined {
  if (!side) return undefined;
  const { column, cell, unit } = side;
  if (inches && context.table.sizeColumns.length === 2) return feetAndInches(context, column, inches);
  const read = context.cells.side(column, cell, unit);
  if (read && column.unit && read.unit !== column.unit && hasFormatUnit(cell))
    context.table.findings.remark("warning", "formatOverTitle", context.line.row);
  return read;
}

/** Under Width, Depth and Height, a top is thin in its height and an upstand in its depth. */
function withThinnestLast({ table, line }: RowContext, size: Size): Size {
  const { length, width, thickness = 0 } = size;
  const column = table.columnOf.thickness;
  const shorter = Math.min(length, width);
  if (!column || thickness <= shorter || shorter > THICKEST_SLAB || !isLooselyNamed(column)) return size;
  table.findings.remark("warning", "otherSizeOrder", line.row);
  return width <= length
    ? { ...size, width: thickness, thickness: width }
    : { ...size, length: width, width: thickness, thickness: length };
}

export function readSize(context: RowContext): Size | undefined {
  const { table, cells, conventions } = context;
  const sides = writtenSides(context);
  const length = readSide(context, sides.length, table.columnOf.lengthInches);
  const width = readSide(context, sides.width, table.columnOf.widthInches);
  if (!length || !width) return undefined;
  const { thickness: thick } = sides;
  const thickness =
    thick &&
    cells.smallLength(thick.column, thick.cell, (place) => thick.unit ?? conventions.thicknessUnit(place, length.unit));
  const edge = table.columnOf.trim;
  const trim = edge && cells.smallLength(edge, cells.cell(edge), (place) => edge.unit ?? conventions.sizeUnit(place));
  return withThinnestLast(context, {
    length: length.value,
    width: width.value,
    thickness: thickness || undefined,
    trim,
  });
}
