import type { Cell } from "../file/sheet.ts";
import { fold } from "../vocabulary/text.ts";
import { anyOf, phraseOf, WORDS, wordsOf } from "../vocabulary/vocabulary.ts";

const NOTHING = new Set(["-", "--", "—", "–", "n/a"]);
/** Quotation marks of any kind and the like, perhaps between dashes. */
const DITTO_SIGN = /^[-–—\s]*(?:["“”„″〃»«]{1,2}|''|’’|,,|\/\/|[↑⬆^]{1,3}|[dD][°º]|\.\/\.)[-–—\s]*$/;
const LONGEST_WORDS = 40;
const TOTAL_PATTERN = new RegExp(anyOf(WORDS.total));

function isOneOf(words: Set<string>, cell: Cell): boolean {
  const text = String(cell);
  return text.length <= LONGEST_WORDS && words.has(/^-?\d/.test(text) ? text : phraseOf(text));
}

/** An empty cell, or a dash that stands for one. */
export function isBlank(cell: Cell): boolean {
  return cell === "" || (typeof cell === "string" && cell.length <= 3 && NOTHING.has(cell.toLowerCase()));
}

/** A sign or a word for "as above". */
export function isDitto(cell: Cell): boolean {
  if (typeof cell === "number" || cell === "" || /\d/.test(cell)) return false;
  return DITTO_SIGN.test(cell) || isOneOf(WORDS.ditto, cell);
}

export function readYesNo(cell: Cell): boolean | undefined {
  if (isOneOf(WORDS.yes, cell)) return true;
  return isOneOf(WORDS.no, cell) ? false : undefined;
}

/** How a piece may lie. `material` is MaxCut's 2, "same as material", which the file does not settle. */
export type Turning = "free" | "fixed" | "across" | "material";

export function readTurning(cell: Cell, column: "rotate" | "grain"): Turning | undefined {
  if (isOneOf(WORDS.along, cell)) return "fixed";
  if (isOneOf(WORDS.across, cell)) return "across";
  if (isOneOf(WORDS.anyWay, cell)) return "free";
  if (column === "rotate" && /^(2|same as material)$/i.test(String(cell))) return "material";
  const isYes = readYesNo(cell);
  if (isYes === undefined) return undefined;
  return isYes === (column === "rotate") ? "free" : "fixed";
}

export function isUnlimited(cell: Cell): boolean {
  return typeof cell === "string" && isOneOf(WORDS.unlimited, cell);
}

/** A row type of MaxCut or OpenCutList that is not cut from a panel. */
export function isNotStone(cell: Cell): boolean {
  return isOneOf(WORDS.notStone, cell);
}

export function namesTotal(cell: Cell): boolean {
  return typeof cell === "string" && /\p{L}{3}|\p{sc=Han}/u.test(cell) && TOTAL_PATTERN.test(fold(cell));
}

/** "Grand total" or "Totale blocco 0412", but not the stone "Total Black". */
export function isOnlyTotal(cell: Cell): boolean {
  const isPartOfTotal = (word: string): boolean =>
    WORDS.total.has(word) || WORDS.totalCompanion.has(word) || /\d/.test(word);
  return namesTotal(cell) && wordsOf(String(cell)).every(isPartOfTotal);
}

/** What a formula shows when it fails, in any language: #N/A, #REF!, #YOK, #¡VALOR!. */
export function isFormulaError(cell: Cell): boolean {
  return typeof cell === "string" && cell[0] === "#" && /^#(N\/[AD]|NV|YOK|[¡¿]?[\p{Lu}/0]{2,12}[!?])$/u.test(cell);
}
