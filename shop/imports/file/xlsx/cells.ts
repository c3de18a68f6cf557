import { cleanText, columnIndex, UnreadableFile } from "../sheet.ts";
import { PLAIN, type Run, type SheetBuilder, type Value } from "../workbook/builder.ts";
import { isTrue, walkXml, type Attributes } from "../workbook/xml.ts";
import { TextRuns, unescapeText } from "./strings.ts";
import type { Styles } from "./styles.ts";

/** What a workbook's cells refer to by number. */
export interface Shared {
  strings: (string | Run[])[];
  styles: Styles;
}

/** A cell's tag, and the texts of its <v> and <f> if it has them. */
interface CellTag {
  type: string;
  style: number;
  v?: string;
  f?: string;
}

/** Some programs write both a value and an inline text. The type says which one counts. */
function valueOf({ type, v = "" }: CellTag, inline: Value, { strings }: Shared): Value {
  const stored = v.trim();
  if (stored === "" || (type === "inlineStr" && inline !== "")) return inline;
  if (type === "" || type === "n") return Number(stored);
  if (type === "b") return isTrue(stored) ? "TRUE" : "FALSE";
  if (type !== "s") return cleanText(unescapeText(stored));
  const text = strings[Number(stored)];
  if (text === undefined) throw new UnreadableFile("damaged");
  return text;
}

function isHidden(attribute: Attributes, extent: "ht" | "width"): boolean {
  return isTrue(attribute("hidden")) || Number.parseFloat(attribute(extent)) === 0;
}

function readLayout(name: string, attribute: Attributes, sheet: SheetBuilder, { styles }: Shared): void {
  if (name === "col" && isHidden(attribute, "width")) {
    sheet.hideColumns(Number(attribute("min")) - 1, Number(attribute("max")) - 1);
  } else if (name === "mergeCell") {
    const range = /^([A-Z]{1,3})(\d+):[A-Z]+(\d+)$/.exec(attribute("ref"));
    if (range) sheet.merge(columnIndex(range[1]), Number(range[2]), Number(range[3]));
  } else if (name === "cfRule" && styles.rules[Number.parseInt(attribute("dxfId"), 10)]) sheet.noteStrikingRule();
}

/** Rows and cells may leave out their addresses, and then follow the one before. */
export function readCells(xml: string, sheet: SheetBuilder, shared: Shared): void {
  const runs = new TextRuns();
  let row = 0;
  let column = -1;
  let tag: CellTag | undefined;
  let within: "v" | "f" | undefined;

  function put(cell: CellTag): void {
    const value = valueOf(cell, runs.take(), shared);
    const style = shared.styles.cells[cell.style] ?? PLAIN;
    if (cell.f === undefined) return sheet.put(row, column, value, style);
    const hasResult = value !== "" || (cell.type === "str" && cell.v !== undefined);
    // A formula that is shared with the cell above has no text of its own.
    sheet.putFormula(row, column, hasResult ? value : undefined, style, cell.f === "" || cell.f.includes('"'));
  }

  walkXml(xml, {
    open: (name, attribute) => {
      if (name === "c") {
        const address = /^[A-Z]{1,3}(?=\d)/.exec(attribute("r"));
        column = address ? columnIndex(address[0]) : column + 1;
        tag = { type: attribute("t"), style: Number(attribute("s")), v: undefined, f: undefined };
      } else if (tag && (name === "v" || name === "f")) {
        within = name;
        tag[name] = "";
      } else if (tag) {
        runs.open(name, attribute);
      } else if (name === "row") {
        row = Number.parseInt(attribute("r"), 10) || row + 1;
        column = -1;
        if (isHidden(attribute, "ht")) sheet.hideRow(row);
      } else readLayout(name, attribute, sheet, shared);
    },
    text: (text) => {
      if (tag && within) tag[within] += text;
      else runs.add(text);
    },
    close: (name) => {
      within = undefined;
      if (!tag || name !== "c") return runs.close(name);
      put(tag);
      tag = undefined;
    },
  });
}
