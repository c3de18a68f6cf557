import type { ImportKind } from "../../../shop/imports/columns/fields.ts";
import { openSpreadsheet } from "../../../shop/imports/open-spreadsheet.ts";
import { panelRows, pieceRows } from "../../../shop/imports/job-rows.ts";
import { readList } from "../../../shop/imports/read-list.ts";
import { isComplete, type Choices } from "../../../shop/imports/reading.ts";

export type Content = string | Uint8Array;

export async function reading(kind: ImportKind, content: Content, choices?: Choices) {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  return readList(openSpreadsheet(bytes), { kind, choices });
}

/** The rows as `marmara read` prints them. Throws what it would refuse the file with. */
export async function rows(kind: ImportKind, content: Content, choices?: Choices) {
  const read = await reading(kind, content, choices);
  if (!isComplete(read)) {
    const open = read.questions.filter(({ answer }) => answer === undefined).map(({ topic }) => `asks ${topic}`);
    throw new Error([...open, ...read.problems.map(({ message }) => message)].join("\n"));
  }
  return (kind === "pieces" ? pieceRows(read.items) : panelRows(read.items)) as any[];
}

export async function sizes(content: Content, choices?: Choices) {
  return (await rows("pieces", content, choices)).map(({ length, width, quantity }) => [length, width, quantity]);
}

export async function column(kind: ImportKind, field: string, content: Content, choices?: Choices) {
  return (await rows(kind, content, choices)).map((row) => row[field]);
}

export async function remarks(kind: ImportKind, content: Content, choices?: Choices) {
  return (await reading(kind, content, choices)).remarks.map(({ message }) => message).join("\n");
}

export async function warnings(kind: ImportKind, content: Content, choices?: Choices) {
  const { remarks: all } = await reading(kind, content, choices);
  return all.flatMap(({ level, message }) => (level === "warning" ? message : [])).join("\n");
}

/** "1200x300x20*4" for each row: length, width and any thickness in mm, and the quantity. */
export async function brief(kind: ImportKind, content: Content, choices?: Choices) {
  const briefly = ({ length, width, thickness, quantity }) =>
    `${[length, width, thickness].filter(Boolean).join("x")}*${quantity}`;
  return (await rows(kind, content, choices)).map(briefly).join(" ");
}
