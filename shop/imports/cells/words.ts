import { fold, phrases } from "../columns/vocabulary.ts";
import type { Cell } from "../file/sheet.ts";

const YES = phrases(
  "yes, y, true, 1, x, ✓, ✔, ok, on, evet, e, var, dogru, si, s, vero, sim, verdadeiro, verdadero, ja, j, wahr, oui, vrai",
);
const NO = phrases(
  "no, n, false, 0, off, none, hayir, h, yok, yanlis, falso, nao, nein, falsch, non, faux, nessuna, nenhum, ninguna, keine, ohne",
);
const ALONG = phrases(
  "h, horizontal, l, length, lengthwise, long, along, boy, boyuna, yatay, orizzontale, lunghezza, comprimento, largo, langs",
);
const ACROSS = phrases(
  "v, vertical, w, width, widthwise, cross, across, en, enine, dikey, verticale, larghezza, largura, ancho, quer",
);
const ANY_WAY = phrases("any, either, free, serbest, farketmez, libera, livre, libre, egal, beliebig");
const NOTHING = phrases("-, --, —, –, n/a");
const UNLIMITED = phrases("unlimited, ∞, sinirsiz, illimitato, ilimitado, unbegrenzt");
const GONE = phrases(
  "cut, sold, sold whole, written off, written-off, used, scrapped, kesildi, satildi, butun satildi, zayi, zayi edildi, stoktan dusuldu, taken back, geri alindi, tagliata, venduta, venduto, cortada, vendida, vendido, geschnitten, verkauft",
);
const NOT_STONE = phrases(
  "hardware, edge banding, edge, veneer, input hardware, input labour, input labor, input edging, input group, group",
);

function isOneOf(words: Set<string>, cell: Cell): boolean {
  return words.has(fold(String(cell)));
}

/** An empty cell, or a dash that stands for one. */
export function isBlank(cell: Cell): boolean {
  return cell === "" || (typeof cell === "string" && cell.length <= 3 && NOTHING.has(cell.toLowerCase()));
}

export function readYesNo(cell: Cell): boolean | undefined {
  if (isOneOf(YES, cell)) return true;
  return isOneOf(NO, cell) ? false : undefined;
}

/** How a piece may lie. `material` is MaxCut's 2, "same as material", which the file does not settle. */
export type Turning = "free" | "fixed" | "across" | "material";

export function readTurning(cell: Cell, column: "rotate" | "grain"): Turning | undefined {
  if (isOneOf(ALONG, cell)) return "fixed";
  if (isOneOf(ACROSS, cell)) return "across";
  if (isOneOf(ANY_WAY, cell)) return "free";
  if (column === "rotate" && /^(2|same as material)$/i.test(String(cell))) return "material";
  const isYes = readYesNo(cell);
  if (isYes === undefined) return undefined;
  return isYes === (column === "rotate") ? "free" : "fixed";
}

export function isUnlimited(cell: Cell): boolean {
  return isOneOf(UNLIMITED, cell);
}

/** A panel's state that says it has left stock. */
export function isGone(cell: Cell): boolean {
  return isOneOf(GONE, cell);
}

/** A row type of MaxCut or OpenCutList that is not cut from a panel. */
export function isNotStone(cell: Cell): boolean {
  return isOneOf(NOT_STONE, cell);
}
