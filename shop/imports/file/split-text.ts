import Papa from "papaparse";
import { IMPORT_LIMITS } from "../limits.ts";
import { cleanText, UnreadableFile, type Cell, type Sheet } from "./sheet.ts";

const SEPARATORS = ["\t", ";", ",", "|", "，"];
const SAMPLE_LENGTH = 64 * 1024;

/** How good a header these rows hold; 0 if none. */
export type HeaderScore = (rows: Cell[][]) => number;

/** Takes off what keeps a cell text in Excel: the apostrophe in '=x, and the formula in ="0412". */
function unguard(text: string): string {
  if (text[0] === "'") return text.replace(/^'(?='*[=+\-@])/, "");
  return text[0] === "=" ? text.replace(/^="([^"]*)"$/, "$1") : text;
}

function cellEdge(separator: string): string {
  return `[${separator.replace(/[\\\]^]/, "\\$&")}\\n]`;
}

function split(text: string, separator: string, mostRows: number): Papa.ParseResult<string[]> {
  // Papa takes a quotation mark as opening a cell only straight after the separator.
  const edge = cellEdge(separator);
  const quotedCell = new RegExp(`(^|${edge}) {0,40}("[^"]*(?:""[^"]*){0,999}") {0,40}(?=${edge}|$)`, "g");
  return Papa.parse<string[]>(text.replace(quotedCell, "$1$2"), {
    delimiter: separator,
    newline: "\n",
    preview: mostRows,
  });
}

function toCells(rows: string[][]): Cell[][] {
  return rows.map((row) => row.slice(0, IMPORT_LIMITS.columns).map((text) => unguard(cleanText(text))));
}

/** A header that it reveals counts most; then the number of rows that it splits, and splits alike. */
function separatorScore(sample: string, separator: string, headerScore: HeaderScore): number {
  const rows = toCells(split(sample, separator, IMPORT_LIMITS.headerRow).data);
  const keyed = rows.filter((row) => row.length > 2 && /^[PS]$/i.test(String(row[0]))).length;
  return headerScore(rows) * 1000 + keyed * 2 + rowsAlike(rows);
}

/** Columns lined up with spaces, as in a printed report or a message, become tab-separated. */
function spacesToTabs(text: string): string {
  return text.replace(/^ +/gm, "").replace(/ {2,}/g, "\t");
}

export function chooseSeparator(text: string, headerScore: HeaderScore): SeparatedText {
  const declared = /^"?sep=(.)"?[,;\t]*$/im.exec(text.slice(0, text.indexOf("\n") + 1));
  // The line stays, empty, so that rows keep the numbers that they have in the file.
  if (declared) return { text: text.slice(declared[0].length), separator: declared[1] };
  const sample = text.slice(0, SAMPLE_LENGTH);
  const scores = SEPARATORS.map((separator) => separatorScore(sample, separator, headerScore));
  const best = Math.max(...scores);
  if (separatorScore(spacesToTabs(sample), "\t", headerScore) > best)
    return { text: spacesToTabs(text), separator: "\t" };
  return { text, separator: SEPARATORS[scores.indexOf(best)] };
}

/** Two stray quotation marks, such as ditto marks, make one cell of all between them, and its sizes would be lost. */
function findSwallowedRow(rows: string[][], separator: string): number {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const holdsRow = (cell: string): boolean =>
    cell.split(separator).filter((part) => /^ *\d[\d.,]* *$/.test(part)).length >= 2;
  return rows.findIndex((row) =>
    row.some(
      (cell) =>
        cell.includes(separator) &&
        (row.length < width || cell.includes("\n")) &&
        cell.split(separator, 4).length === 4 &&
        holdsRow(cell),
    ),
  );
}

/** The rows, and the number of the first whose quotation marks do not pair, or 0. */
function splitAll(text: string, separator: string): { data: string[][]; faultyRow: number } {
  const { data, errors } = split(text.trimEnd(), separator, IMPORT_LIMITS.rows + 1);
  const openQuote = errors.find((error) => error.type === "Quotes");
  return { data, faultyRow: 1 + (openQuote ? (openQuote.row ?? 0) : findSwallowedRow(data, separator)) };
}

/** The size of the largest group of rows that have as many cells as each other, and more than one. */
function rowsAlike(rows: Cell[][]): number {
  const widths = Map.groupBy(rows, ({ length }) => length);
  widths.delete(1);
  return Math.max(0, ...widths.values().map(({ length }) => length));
}

/** In a file typed by hand, a quotation mark that is a whole cell is a ditto mark, and opens nothing. */
function splitWithDittos(text: string, separator: string): { data: string[][]; faultyRow: number } {
  const strict = splitAll(text, separator);
  if (!text.includes('"')) return strict;
  const edge = cellEdge(separator);
  const escaped = text.replace(new RegExp(`(?<=(?:^|${edge}) {0,40})"(?= {0,40}(?:${edge}|$))`, "g"), '""""');
  if (escaped === text) return strict;
  const lenient = splitAll(escaped, separator);
  const isBetter = strict.faultyRow > 0 || rowsAlike(lenient.data) > rowsAlike(strict.data);
  return lenient.faultyRow === 0 && isBetter ? lenient : strict;
}

/** A text with one kind of line end, and the separator that suits it best. */
export interface SeparatedText {
  text: string;
  separator: string;
}

export function firstRows({ text, separator }: SeparatedText): Cell[][] {
  return toCells(split(text.slice(0, SAMPLE_LENGTH), separator, 2 * IMPORT_LIMITS.headerRow).data);
}

export function splitText({ text, separator }: SeparatedText): Sheet {
  const { data, faultyRow } = splitWithDittos(text, separator);
  if (data.length > IMPORT_LIMITS.rows) throw new UnreadableFile("tooManyRows", { limit: IMPORT_LIMITS.rows });
  if (faultyRow > 0) throw new UnreadableFile("openQuote", { row: faultyRow });
  if (data.some((row) => row.findLastIndex((cell) => cell !== "") >= IMPORT_LIMITS.columns)) {
    throw new UnreadableFile("tooManyColumns", { limit: IMPORT_LIMITS.columns });
  }
  return { name: "", rows: toCells(data), separator };
}
