import { unitNamed, type WrittenUnit } from "../../../measure/length.ts";
import { splitSize } from "../cells/numbers.ts";
import type { Column } from "../columns/match-columns.ts";
import type { Side } from "../columns/read-title.ts";
import type { Cell } from "../file/sheet.ts";
import type { Item, Line } from "../reading.ts";
import type { Conventions } from "./conventions.ts";
import type { CellReader } from "./read-cells.ts";
import { sizeColumns, type Table } from "./table.ts";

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

/** A unit column says "m" for a price by the running metre as often as for sizes, so only the small units count. */
function rowUnit({ table, cells }: RowContext): WrittenUnit | undefined {
  const unit = table.columnOf.unit && unitNamed(String(cells.cell(table.columnOf.unit)));
  return unit === "m" || unit === "ft" ? undefined : unit;
}

function writtenSides(context: RowContext): Partial<Record<Side, WrittenSide>> {
  const { table, cells, line } = context;
  const own = (column: Column | undefined, fallback?: WrittenUnit): WrittenSide | undefined =>
    column && { column, cell: cells.cell(column), unit: column.unit ?? fallback };
  const [first, second] = sizeColumns(table);
  const unit = rowUnit(context);
  const thickness = own(table.columnOf.thickness);
  if (second) return { length: own(first, unit), width: own(second, unit), thickness };
  const parts = splitSize(cells.cell(first), first.sides) ?? cells.reject(first, "notSize") ?? [];
  if (parts[0]?.side === "thickness" && !first.sides) table.findings.remark("note", "thicknessFirst", line.row);
  const sides = parts.map(({ side, text, sharedUnit }): [Side, WrittenSide] => {
    // In "280 x 160 x 20 mm" under "Size (cm)", the mm is the thickness's alone.
    const isThicknessUnit = parts.length === 3 && first.unit !== undefined;
    const known =
      (isThicknessUnit ? first.unit : sharedUnit) ?? first.unit ?? (side === "thickness" ? undefined : unit);
    // Beside sides in metres, a thickness of 2 is not.
    const isDoubtful = side === "thickness" && (known === "m" || known === "ft");
    return [side, { column: first, cell: text, unit: isDoubtful ? undefined : known }];
  });
  return { ...Object.fromEntries(sides), ...(thickness && thickness.cell !== "" && { thickness }) };
}

export function readSize(context: RowContext): Pick<Item, "length" | "width" | "thickness" | "trim"> | undefined {
  const { table, cells, conventions } = context;
  const sides = writtenSides(context);
  const [length, width] = [sides.length, sides.width].map(
    (side) => side && cells.side(side.column, side.cell, side.unit),
  );
  if (!length || !width) return undefined;
  const { thickness: thick } = sides;
  const thickness =
    thick &&
    cells.smallLength(thick.column, thick.cell, (place) => thick.unit ?? conventions.thicknessUnit(place, length.unit));
  const edge = table.columnOf.trim;
  const trim = edge && cells.smallLength(edge, cells.cell(edge), (place) => edge.unit ?? conventions.sizeUnit(place));
  return { length: length.value, width: width.value, thickness: thickness || undefined, trim };
}
