import type { CellStyle } from "../workbook/builder.ts";
import { excelFormat } from "../workbook/number-format.ts";
import { walkXml, type Attributes } from "../workbook/xml.ts";

export interface Styles {
  cells: CellStyle[];
  /** For each conditional format, whether it strikes through. */
  rules: boolean[];
}

const LISTS = new Set(["numFmts", "fonts", "cellXfs", "dxfs"]);

/** A bare <strike/> is on. */
export function isOn(attribute: Attributes): boolean {
  return !/^(0|false)$/.test(attribute("val"));
}

export function readStyles(xml: string): Styles {
  const codes = new Map<number, string>();
  const struckFonts: boolean[] = [];
  const styles: Styles = { cells: [], rules: [] };
  // Cells, named styles and conditional formats use the same tags, each in a list of their own.
  let list = "";
  walkXml(xml, {
    open: (name, attribute) => {
      if (LISTS.has(name)) list = name;
      const id = Number(attribute("numFmtId"));
      switch (`${list} ${name}`) {
        case "numFmts numFmt":
          return codes.set(id, attribute("formatCode"));
        case "fonts font":
          return struckFonts.push(false);
        case "fonts strike":
          return struckFonts.fill(isOn(attribute), -1);
        case "dxfs dxf":
          return styles.rules.push(false);
        case "dxfs strike":
          return styles.rules.fill(isOn(attribute), -1);
        case "cellXfs xf":
          return styles.cells.push({
            format: excelFormat(id, codes.get(id)),
            isStruck: struckFonts[Number(attribute("fontId"))] ?? false,
          });
      }
    },
    close: (name) => {
      if (name === list) list = "";
    },
  });
  return styles;
}
