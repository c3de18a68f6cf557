import { parseDecimal } from "../../../measure/decimal.ts";
import { splitLength } from "../../../measure/length.ts";
import { isBlank, isGone, isNotStone, readYesNo } from "../cells/words.ts";
import { hasSizes, matchColumns } from "../columns/match-columns.ts";
import { keyOf, OPTICUTTER_KEYS } from "../columns/opticutter.ts";
import { fold, phrases, TOTAL_WORDS, wordsOf } from "../columns/vocabulary.ts";
import type { Cell } from "../file/sheet.ts";
import type { LeftOutReason, Line } from "../reading.ts";
import { cellIn, sizeColumns, type Table } from "./table.ts";

const TOTAL_PATTERN = new RegExp(`(?<![a-z])(${[...TOTAL_WORDS].join("|")})(?![a-z])`);
/** What else the name of a total may hold: "Grand total", "Totale blocco 0412". */
const TOTAL_COMPANIONS = phrases(
  "grand, sub, page, of, for, all, genel, ara, sayfa, generale, complessivo, parziale, geral, general, parcial, block, blok, blocco, bloco, bloque, lot, bundle, order, siparis, no, pcs, pieces, slabs, adet, del, do, de",
);
/** Past this many rows of text, a sheet is not searched further for a second header. */
const MOST_HEADER_CHECKS = 500;

function namesTotal(cell: Cell): boolean {
  return typeof cell === "string" && /\p{L}{3}/u.test(cell) && TOTAL_PATTERN.test(fold(cell));
}

function isOnlyTotal(cell: Cell): boolean {
  return (
    namesTotal(cell) &&
    wordsOf(String(cell)).every((word) => TOTAL_WORDS.has(word) || TOTAL_COMPANIONS.has(word) || /\d/.test(word))
  );
}

function looksLikeNumber(cell: Cell): boolean {
  return typeof cell === "number" || /^[~≈'+\-\s]*[.,]?[\d½¼¾０-９]|^#[A-Z]|\d ?[x×*] ?\d/i.test(cell);
}

/** Not a date or a telephone number, which footers put in any column. */
function looksLikeSize(cell: Cell): boolean {
  return looksLikeNumber(cell) && !/^\d+[./-]\d+[./-]\d+$|^\+?(?:\d[ ()-]{0,2}){9,}$/.test(String(cell));
}

function looksLikeCount(cell: Cell): boolean {
  return /^\d[^%]*$/.test(String(cell));
}

function roughValue(cell: Cell, decimal: "." | ","): number {
  if (typeof cell === "number") return cell;
  const parsed = parseDecimal(splitLength(cell)?.number ?? "", decimal);
  return parsed.ok ? Number(parsed.value.numerator) / Number(parsed.value.denominator) : Number.NaN;
}

/** The sums of the rows taken so far, in all and since the last total, to tell a total by. */
class Sums {
  readonly #taken: Line[] = [];
  readonly #sums = new Map<string, { counted: number; running: number[] }>();
  #sectionStart = 0;

  add(line: Line): void {
    this.#taken.push(line);
  }

  endSection(): void {
    this.#sectionStart = this.#taken.length;
  }

  total(column: number, decimal: "." | ","): { all: number; section: number } {
    const sums = this.#sums.get(column + decimal) ?? { counted: 0, running: [0] };
    this.#sums.set(column + decimal, sums);
    for (; sums.counted < this.#taken.length; sums.counted++) {
      sums.running.push(
        sums.running[sums.counted] + (roughValue(this.#taken[sums.counted].cells[column] ?? "", decimal) || 0),
      );
    }
    const all = sums.running[sums.counted];
    return { all, section: all - sums.running[this.#sectionStart] };
  }

  matches(line: Line, column: number): boolean {
    return ([".", ","] as const).some((decimal) => {
      const stated = roughValue(line.cells[column] ?? "", decimal);
      return Object.values(this.total(column, decimal)).some((sum) => sum > 0 && Math.abs(sum - stated) < 0.01);
    });
  }
}

function isTotal(table: Table, line: Line, sums: Sums): boolean {
  const sizes = sizeColumns(table);
  const { quantity } = table.columnOf;
  if (!sizes.every((column) => looksLikeNumber(cellIn(line, column)))) {
    // "Total Black" is a stone: with one size given and one missing, its row is a fault and no total.
    const hasSomeSize = sizes.some((column) => looksLikeNumber(cellIn(line, column)));
    if (line.cells.some(hasSomeSize ? isOnlyTotal : namesTotal)) return true;
    return (
      quantity !== undefined &&
      !line.cells.some((cell) => /\p{L}{4}/u.test(String(cell))) &&
      !hasSomeSize &&
      sums.matches(line, quantity.index)
    );
  }
  if (!line.cells.some(isOnlyTotal)) return false;
  if (sizes.every(({ index }) => sums.matches(line, index))) return true;
  table.findings.remark("warning", "namedTotal", line.row);
  return false;
}

function checkTotal(table: Table, line: Line, sums: Sums): void {
  const { quantity } = table.columnOf;
  const stated = String(cellIn(line, quantity));
  if (!quantity || !/^\d+$/.test(stated) || sums.matches(line, quantity.index)) return;
  const { all, section } = sums.total(quantity.index, ",");
  table.findings.remark("warning", "wrongTotal", line.row, { stated, sum: section || all });
}

/** Why a row that says so itself is not to be taken. */
function excusal(table: Table, line: Line): LeftOutReason | undefined {
  if (table.isOptiCutter) {
    const key = keyOf(line.cells);
    if (key === OPTICUTTER_KEYS[table.kind]) return undefined;
    return key.startsWith("@") ? "text" : "otherKind";
  }
  const { enabled, state } = table.columnOf;
  if (enabled && readYesNo(cellIn(line, enabled)) === false) return "disabled";
  if (state && isGone(cellIn(line, state))) return "gone";
  return table.columns.some((column) => column.meaning === "rowType" && isNotStone(cellIn(line, column)))
    ? "notStone"
    : undefined;
}

/** Whether a row is meant as a piece or a panel. If it is and cannot be read, that is a fault, never an omission. */
function isMeantAsItem(table: Table, line: Line): boolean {
  const sizes = sizeColumns(table).map((column) => cellIn(line, column));
  const isAlone = line.cells.filter((cell) => cell !== "").length === 1;
  if (isAlone) return sizes.some((cell) => looksLikeSize(cell) && !/\p{L}{4}/u.test(String(cell)));
  const { quantity, number } = table.columnOf;
  const isCounted = [quantity, number].some((column) => looksLikeCount(cellIn(line, column)));
  const isLabelledValue = line.cells.some((cell) => String(cell).endsWith(":"));
  if (isLabelledValue && !sizes.every(looksLikeNumber)) return false;
  return sizes.some(looksLikeSize) || (isCounted && !sizes.every(isBlank));
}

/** A header again, as at the top of each printed page; or that of another table, whose rows must not be read as ours. */
function sortHeader(table: Table, line: Line): boolean {
  const columns = matchColumns(line.cells.map(String), table.kind);
  if (!hasSizes(columns)) return false;
  const isSame = columns.every(({ index, meaning, unit, field }) => {
    const first = table.columns[index];
    return !field || (first?.meaning === meaning && (!unit || unit === first.unit));
  });
  if (isSame) line.leftOut = "header";
  else line.problems.push(table.findings.rowProblem(line.row, "secondTable"));
  return true;
}

/** Marks the rows that are not pieces or panels: totals, remarks, repeated headers, and those switched off. */
export function sortLines(table: Table): void {
  const sums = new Sums();
  const chosen = new Set(table.choices.leaveOut);
  let headerChecks = 0;
  for (const line of table.lines) {
    line.leftOut = chosen.has(line.row) ? "chosen" : excusal(table, line);
    if (line.leftOut) {
      if (!table.isOptiCutter) sums.add(line);
    } else if (!table.isOptiCutter && isTotal(table, line, sums)) {
      line.leftOut = "total";
      checkTotal(table, line, sums);
      sums.endSection();
    } else if (table.isOptiCutter || isMeantAsItem(table, line)) {
      sums.add(line);
    } else if (headerChecks++ > MOST_HEADER_CHECKS || !sortHeader(table, line)) {
      line.leftOut = looksLikeCount(cellIn(line, table.columnOf.quantity)) ? "noSize" : "text";
    }
  }
}
