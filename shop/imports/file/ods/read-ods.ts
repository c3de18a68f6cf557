import { UnreadableFile, type Sheet } from "../sheet.ts";
import type { Archive } from "../workbook/archive.ts";
import { WorkbookBuilder } from "../workbook/builder.ts";
import { readTags, walkXml } from "../workbook/xml.ts";
import { Styles } from "./styles.ts";
import { TableReader } from "./table.ts";

/** Comments and drawings hold paragraphs and tables too, which are not the sheet's. */
const ASIDES = new Set(["annotation", "shapes", "frame", "custom-shape", "g", "rect", "tracked-changes", "dde-links"]);

export function isOpenDocument(archive: Archive): boolean {
  return archive.has("content.xml");
}

export function readOds(archive: Archive): Sheet[] {
  if (readTags(archive.take("META-INF/manifest.xml"), "encryption-data", () => true).length > 0)
    throw new UnreadableFile("password");
  const styles = new Styles();
  const workbook = new WorkbookBuilder();
  let isSpreadsheet = false;
  let table: TableReader | undefined;
  let asideDepth = 0;
  for (const part of ["styles.xml", "content.xml"]) {
    walkXml(archive.take(part), {
      open: (name, attribute) => {
        if (asideDepth > 0 || ASIDES.has(name)) asideDepth++;
        else if (name === "spreadsheet") isSpreadsheet = true;
        else if (name === "table" && isSpreadsheet) {
          const sheet = workbook.addSheet(attribute("name"), styles.isHidden(attribute("style-name")));
          table = new TableReader(sheet, styles);
        } else (table ?? styles).open(name, attribute);
      },
      text: (text) => asideDepth === 0 && (table ?? styles).text(text),
      close: (name) => (asideDepth > 0 ? asideDepth-- : (table ?? styles).close(name)),
    });
  }
  if (!isSpreadsheet) throw new UnreadableFile("otherFormat");
  return workbook.finish();
}
