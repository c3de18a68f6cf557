// What titles, headings and remarks say about the rows around them.
import type { WrittenUnit } from "../../../measure/length.ts";
import { findSize, findThickness, tokensOf } from "../cells/find-size.ts";
import { isLoneThickness } from "../cells/sizes.ts";
import { hasAny } from "../columns/senses.ts";
import { IMPORT_LIMITS } from "../limits.ts";
import type { Line } from "../reading.ts";
import { dimensionNamed } from "../vocabulary/dimensions.ts";
import { lengthUnitNamed } from "../vocabulary/units.ts";
import { WORDS, wordsOf } from "../vocabulary/vocabulary.ts";
import { cellIn, type Table } from "./table.ts";

/** Past this many rows of text, a sheet's headings are not read. */
const MOST_HEADINGS = 5000;

/** "All sizes in cm", but not "3 cm thick" or "thickness in mm". */
function unitsInClause(clause: string): WrittenUnit[] {
  const thickness = findThickness(clause);
  const text = thickness ? clause.slice(0, thickness.start) + clause.slice(thickness.end) : clause;
  const words = tokensOf(text).filter((token) => /[\p{L}\d]/u.test(token.text));
  if (words.some((word) => dimensionNamed(word.text) === "thickness")) return [];
  const isAboutSizes = words.some((word) => WORDS.unitNote.has(word.text));
  return words.flatMap(({ text: word }, index) => {
    const unit = lengthUnitNamed(word);
    const before = words[index - 1];
    const after = words[index + 1];
    if (!unit || before?.isNumber || after?.isNumber) return [];
    const isAnnounced = WORDS.linking.has(before?.text) || WORDS.unitNote.has(before?.text);
    // Some are words of their own too: in, m, pie.
    const isWord = /^[a-z]{1,4}$/.test(word) && !/^(mm|cm|inch|zoll|inc)$/.test(word);
    if (isWord) return isAboutSizes && isAnnounced && !after ? unit : [];
    return isAboutSizes || isAnnounced || WORDS.linking.has(after?.text) || words.length <= 3 ? unit : [];
  });
}

/** A text's clauses, but for those about joints, edges, tolerances and the like. */
function clausesOf(text: string): string[] {
  return text
    .split(/[,;，；]\s*(?=\D)|(?<=\p{L}{4}|mm|cm)\.\s(?!\d)/u)
    .filter((clause) => !hasAny(wordsOf(clause), WORDS.foreign));
}

function unitStatedIn(text: string): WrittenUnit | undefined {
  const units = new Set(clausesOf(text).flatMap(unitsInClause));
  return units.size === 1 ? [...units][0] : undefined;
}

interface Heading {
  row: number;
  unit?: WrittenUnit;
  thickness?: string;
}

function readHeading({ sheet, columnOf, sizeColumns }: Table, line: Line): Heading {
  // A typed line's own words may name the unit of all: "Sizes in cm: 2 pcs 120 x 60".
  if (!line.leftOut) return { row: line.row, unit: sheet.typed && unitStatedIn(String(cellIn(line, columnOf.label))) };
  const text = line.cells.join(" ").trim().slice(0, IMPORT_LIMITS.noteLength);
  const lone = [...sizeColumns, columnOf.thickness].map((column) => String(cellIn(line, column))).find(isLoneThickness);
  return {
    row: line.row,
    unit: unitStatedIn(text),
    thickness: findSize(text) ? undefined : (findThickness(clausesOf(text).join("; "))?.text ?? lone),
  };
}

/**
 * What is said above the list holds for all of it. So does a remark below it, unless headings within it say otherwise.
 * A heading under a table's header is its section's only.
 */
function statedForAll<Key extends "unit" | "thickness">(
  table: Table,
  headings: Heading[],
  key: Key,
): Heading[Key] | undefined {
  const taken = table.lines.filter(({ leftOut }) => !leftOut);
  const top = table.sheet.typed ? (taken[0]?.row ?? 0) : table.header.row;
  const bottom = taken.at(-1)?.row ?? 0;
  const stating = headings.filter((heading) => heading[key]);
  const {
    above = [],
    within = [],
    below = [],
  } = Object.groupBy(stating, ({ row }) => (row < top ? "above" : row > bottom ? "below" : "within"));
  const values = new Set((above.length > 0 || within.length > 0 ? above : below).map((heading) => heading[key]));
  return values.size === 1 ? [...values][0] : undefined;
}

/** Gives each row the unit and the thickness that the text around it states. */
export function readHeadings(table: Table): void {
  const { titles, lines, sheet } = table;
  const texts = [...titles, ...lines].filter(({ leftOut }) => leftOut === "text" || (sheet.typed && !leftOut));
  if (texts.length === 0) return;
  const headings = new Map(texts.slice(0, MOST_HEADINGS).map((line) => [line, readHeading(table, line)]));
  const all = [...headings.values()];
  const general = { unit: statedForAll(table, all, "unit"), thickness: statedForAll(table, all, "thickness") };
  let stated: Line["stated"] = general;
  let isAfterRows = false;
  for (const line of lines) {
    const heading = headings.get(line);
    if (heading || line.leftOut === "total") {
      // A thickness ends with its section, and a unit holds until another is named.
      const endsSection: boolean = isAfterRows && line.leftOut !== undefined;
      stated = {
        unit: heading?.unit ?? stated.unit,
        thickness: heading?.thickness ?? (endsSection ? general : stated).thickness,
      };
    }
    isAfterRows = !line.leftOut || (isAfterRows && !heading && line.leftOut !== "total");
    if (!line.leftOut) line.stated = stated;
  }
}
