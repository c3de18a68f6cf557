import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import writeXlsxFile from "write-excel-file/universal";

export async function workbook(sheets: Record<string, any[][]>) {
  const blob = await writeXlsxFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

export function edited(bytes: Uint8Array, edit: (xml: string) => string, path = "xl/worksheets/sheet1.xml") {
  const parts = unzipSync(bytes);
  return zipSync({ ...parts, [path]: strToU8(edit(strFromU8(parts[path]))) });
}

/** The workbook with one cell's tag, from its attributes on, written otherwise. */
export function withCell(bytes: Uint8Array, address: string, tag: string) {
  return edited(bytes, (xml) => xml.replace(new RegExp(`<c r="${address}"[ >].*?</c>`), `<c r="${address}"${tag}</c>`));
}
