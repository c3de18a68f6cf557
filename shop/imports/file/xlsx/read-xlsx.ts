import { posix } from "node:path";
import { UnreadableFile, type Sheet } from "../sheet.ts";
import { partKey, type Archive } from "../workbook/archive.ts";
import { WorkbookBuilder } from "../workbook/builder.ts";
import { isTrue, readTags } from "../workbook/xml.ts";
import { readCells, type Shared } from "./cells.ts";
import { readStrings } from "./strings.ts";
import { readStyles } from "./styles.ts";

interface Relation {
  id: string;
  type: string;
  target: string;
}

function readRelations(xml: string): Relation[] {
  return readTags(xml, "Relationship", (attribute) => ({
    id: attribute("Id"),
    type: attribute("Type"),
    target: attribute("Target"),
  }));
}

function ofType(relations: Relation[], ending: string): string | undefined {
  return relations.find(({ type }) => type.endsWith(ending))?.target;
}

export function readXlsx(archive: Archive): Sheet[] {
  // It is not always xl/workbook.xml.
  const main = ofType(readRelations(archive.take("_rels/.rels")), "/officeDocument");
  const { dir, base } = posix.parse(partKey(main ?? "xl/workbook.xml"));
  const index = archive.take(`${dir}/${base}`);
  if (readTags(index, "workbook", () => true).length === 0) throw new UnreadableFile("otherFormat");
  const relations = readRelations(archive.take(`${dir}/_rels/${base}.rels`));
  const part = (target = ""): string => archive.take(target.startsWith("/") ? target : `${dir}/${target}`);
  const isSet = (tag: string, flag: string): boolean =>
    readTags(index, tag, (attribute) => attribute(flag)).some(isTrue);
  const workbook = new WorkbookBuilder();
  workbook.isFrom1904 = isSet("workbookPr", "date1904");
  workbook.awaitsCalculation = isSet("calcPr", "fullCalcOnLoad");
  const shared: Shared = {
    strings: readStrings(part(ofType(relations, "/sharedStrings")) || archive.take("xl/sharedStrings.xml")),
    styles: readStyles(part(ofType(relations, "/styles")) || archive.take("xl/styles.xml")),
  };
  const targets = new Map(relations.map(({ id, target }) => [id, target]));
  const listed = readTags(index, "sheet", (attribute) => ({
    id: attribute("id"),
    name: attribute("name"),
    isHidden: /hidden/i.test(attribute("state")),
  }));
  for (const { id, name, isHidden } of listed) {
    // A macro module from an old workbook is listed as a sheet that has no part.
    if (id === "") continue;
    const xml = part(targets.get(id));
    if (xml === "") throw new UnreadableFile("damaged");
    readCells(xml, workbook.addSheet(name, isHidden), shared);
  }
  return workbook.finish();
}
