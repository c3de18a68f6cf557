import Papa from "papaparse";
import { IMPORT_LIMITS } from "../limits.ts";
import { cleanText, UnreadableFile, type Cell, type Sheet } from "./sheet.ts";

const SEPARATORS = ["\t", ";", ",", "|"];
const SAMPLE_LENGTH = 64 * 1024;

/** How good a header these rows hold; 0 if none. */
export type HeaderScore = (rows: Cell[][]) => number;

/** Takes off what keeps a cell text in Excel: the apostrophe in '=x, and the formula in ="0412". */
function unguard(text: string): string {
  if (text[0] === "'") return text.replace(/^'(?='*[=+\-@])/, "");
  return text[0] === "=" ? text.replace(/^="([^"]*)"$/, "$1") : text;
}

function split(text: string, separator: string, mostRows: number): Papa.ParseResult<string[]> {
  // Papa takes a quotation mark as opening a cell only straight after the separator.
  const edge = `[${separator.replace(/[\\\]^]/, "\\$&")}\\n]`;
  const quotedCell = new RegExp(`(^|${edge}) {0,40}("[^"]*(?:""[^"]*){0,999}") {0,40}(?=${edge}|$)`, "g");
  return Papa.parse<string[]>(text.replace(quotedCell, "$1$2"), {
    delimiter: separator,
    newline: "\n",
    preview: mostRows,
  });
}

function toCells(rows: string[][]): Cell[][] {
  return rows.map((row) => row.map((text) => unguard(cleanText(text))));
}

/** A header that it reveals counts most; then the number of rows that it splits, and splits alike. */
function separatorScore(sample: string, separator: string, headerScore: HeaderScore): number {
  const rows = toCells(
    split(sample, separator, IMPORT_LIMITS.headerRow).data.map((row) => row.slice(0, IMPORT_LIMITS.columns)),
  );
  const widths = Map.groupBy(
    rows.filter((row) => row.length > 1),
    (row) => row.length,
  );
  const alike = Math.max(0, ...[...widths.values()].map((group) => group.length));
  const keyed = rows.filter((row) => row.length > 2 && /^[PS]$/i.test(String(row[0]))).length;
  return headerScore(rows) * 1000 + keyed * 2 + alike;
}

/** Columns lined up with spaces, as in a printed report or a message, become tab-separated. */
function spacesToTabs(text: string): string {
  return text.replace(/^ +/gm, "").replace(/ {2,}/g, "\t");
}

function chooseSeparator(text: string, headerScore: HeaderScore): { text: string; separator: string } {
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

export function splitText(anyLineEnds: string, headerScore: HeaderScore): Sheet {
  const { text, separator } = chooseSeparator(
    anyLineEnds.replace(/^\ufeff/, "").replace(/\r{1,2}\n|\r/g, "\n"),
    headerScore,
  );
  const { data, errors } = split(text.trimEnd(), separator, IMPORT_LIMITS.rows + 1);
  if (data.length > IMPORT_LIMITS.rows) throw new UnreadableFile("tooManyRows", { limit: IMPORT_LIMITS.rows });
  const openQuote = errors.find((error) => error.type === "Quotes");
  if (openQuote) throw new UnreadableFile("openQuote", { row: (openQuote.row ?? 0) + 1 });
  const swallowed = findSwallowedRow(data, separator);
  if (swallowed >= 0) throw new UnreadableFile("openQuote", { row: swallowed + 1 });
  if (data.some((row) => row.findLastIndex((cell) => cell !== "") >= IMPORT_LIMITS.columns)) {
    throw new UnreadableFile("tooManyColumns", { limit: IMPORT_LIMITS.columns });
  }
  return { name: "", rows: toCells(data.map((row) => row.slice(0, IMPORT_LIMITS.columns))), separator };
}
