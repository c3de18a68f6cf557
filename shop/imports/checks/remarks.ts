import { UNIT_LENGTH } from "../../../measure/length.ts";
import { findSize } from "../cells/find-size.ts";
import { verdictOn } from "../cells/marks.ts";
import type { ImportKind } from "../columns/fields.ts";
import { isLooselyNamed } from "../columns/values/sides.ts";
import type { LeftOutReason, Line } from "../reading.ts";
import { isOwnExport, type Table } from "../rows/table.ts";
import type { ItemLine } from "./figures.ts";

const MM = UNIT_LENGTH.mm;

/** Wide enough for mosaic, strips and remnants, and narrow enough to catch cm read as mm on a list of slabs. */
const USUAL_SIZE: Record<ImportKind, { leastShort: number; leastLong: number; mostShort: number; mostLong: number }> = {
  pieces: { leastShort: 10 * MM, leastLong: 40 * MM, mostShort: 2500 * MM, mostLong: 4000 * MM },
  panels: { leastShort: 50 * MM, leastLong: 400 * MM, mostShort: 2500 * MM, mostLong: 4000 * MM },
};
const ANY_THICKNESS = { least: 3 * MM, most: 150 * MM };
/** A whole order of pieces that are shorter than this is in centimetres or inches. */
const SHORTEST_LONGEST_PIECE = 200 * MM;
/** These rows look like pieces or panels, so leaving them out deserves a look. */
const WARNED_OF = new Set<LeftOutReason>(["noSize", "struck", "cancelled", "gone"]);
/** Past this many rows of text, they are not searched for sizes. */
const MOST_TEXTS = 5000;

export function remarkOnSizes({ kind, findings }: Table, lines: ItemLine[]): void {
  const usual = USUAL_SIZE[kind];
  const areAllTiny = lines.every(({ item }) => Math.max(item.length, item.width) < SHORTEST_LONGEST_PIECE);
  const isUnitFromElsewhere =
    findings.questions.some(({ topic }) => topic === "unit") || lines.some(({ stated }) => stated?.unit);
  for (const { item, row } of lines) {
    const short = Math.min(item.length, item.width);
    const long = Math.max(item.length, item.width);
    const isOdd =
      short < usual.leastShort || long < usual.leastLong || short > usual.mostShort || long > usual.mostLong;
    if (isOdd || (areAllTiny && isUnitFromElsewhere)) findings.remark("warning", "oddSize", row);
    const { thickness } = item;
    if (thickness && (thickness < ANY_THICKNESS.least || thickness > Math.min(ANY_THICKNESS.most, short)))
      findings.remark("warning", "oddThickness", row);
  }
}

/** What the sheet shows otherwise than it holds, and what a typed line left unclear. */
export function remarkOnSheet({ sheet, findings }: Table, lines: ItemLine[]): void {
  const marked = [
    ["hiddenRows", sheet.hiddenRows],
    ["amended", sheet.amendedRows],
    ["unclearLine", sheet.typed?.doubtfulRows],
  ] as const;
  for (const [key, numbers = []] of marked) {
    const rows = new Set(numbers);
    if (rows.size > 0) for (const { row } of lines) if (rows.has(row)) findings.remark("warning", key, row);
  }
  if (sheet.strikesByRule) findings.remark("warning", "strikesByRule");
  if (sheet.typed) findings.remark("note", "typedList");
}

/** Says which column was taken for a side that its title does not name. */
export function remarkOnSides({ columnOf: { length, width, thickness }, findings }: Table): void {
  if (thickness && isLooselyNamed(thickness) && (thickness.isThinnest || thickness.meaning !== "thickness"))
    findings.remark("note", "thinnestColumn", undefined, { column: findings.columnName(thickness) });
  if (length && width && length.meaning !== "length" && !length.isChosen) {
    findings.remark("note", "sidesRead", undefined, {
      length: findings.columnName(length),
      width: findings.columnName(width),
    });
  }
}

/** Why a row of text may matter: it gives a size, or takes something back. */
function doubtAbout(
  { sheet }: Table,
  { cells }: Line,
  isNearList: boolean,
): "sizeInText" | "withdrawalInText" | undefined {
  const text = cells.join("; ");
  // In a message, a line with two numbers may be an order that was not understood.
  if (findSize(text) || (sheet.typed && isNearList && /\d\D+\d/.test(text))) return "sizeInText";
  return verdictOn(text, ["cancelled"], "other") && "withdrawalInText";
}

/** Lists every row that was left out. */
export function remarkOnLeftOut(table: Table, taken: ItemLine[]): void {
  const { titles, lines, findings } = table;
  const isNearList = ({ row }: Line): boolean => row >= (taken[0]?.row ?? 0) - 1 && row <= (taken.at(-1)?.row ?? 0) + 1;
  let searched = 0;
  for (const { row } of titles) findings.remark("note", "text", row);
  for (const line of lines) {
    const { leftOut, row } = line;
    if (!leftOut) continue;
    const doubt = leftOut === "text" && searched++ < MOST_TEXTS ? doubtAbout(table, line, isNearList(line)) : undefined;
    const isWarned = doubt !== undefined || (WARNED_OF.has(leftOut) && !isOwnExport(table));
    findings.remark(isWarned ? "warning" : "note", doubt ?? leftOut, row);
  }
}
