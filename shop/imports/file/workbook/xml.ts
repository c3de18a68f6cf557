import { decode, Parser } from "saxen";
import { IMPORT_LIMITS } from "../../limits.ts";
import { UnreadableFile } from "../sheet.ts";

/** Gives an attribute's value whatever its prefix, or "" if the tag has none. */
export type Attributes = (name: string) => string;

/** Names come without their prefixes, which each program chooses for itself. */
export interface XmlVisitor {
  /** `attribute` serves only until `open` returns. */
  open: (name: string, attribute: Attributes) => void;
  close?: (name: string) => void;
  text?: (text: string) => void;
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** saxen's decoder cuts a character above U+FFFF in half, so those go first. */
function decodeXml(text: string): string {
  if (!text.includes("&")) return text;
  const asCharacter = (_: string, code: string): string => String.fromCodePoint(Number(`0${code}`));
  return decode(text.replace(/&#(x0*[1-9a-f][\da-f]{4,5}|[1-9]\d{4,6});/gi, asCharacter));
}

function valueIn(attributes: Record<string, string>, name: string): string {
  if (name in attributes) return decodeXml(attributes[name]);
  for (const key in attributes)
    if (key.endsWith(name) && key.at(-name.length - 1) === ":") return decodeXml(attributes[key]);
  return "";
}

function refuseAsDamaged(): never {
  throw new UnreadableFile("damaged");
}

/** Walks a document without building it. Entities that it defines itself are not expanded, so it cannot grow. */
export function walkXml(xml: string, visitor: XmlVisitor): void {
  if (xml === "") return;
  let depth = 0;
  const parser = new Parser();
  parser.on("openTag", (name, parseAttributes) => {
    if (++depth > IMPORT_LIMITS.nesting) refuseAsDamaged();
    visitor.open(localName(name), (wanted) => valueIn(parseAttributes() || {}, wanted));
  });
  parser.on("closeTag", (name) => {
    depth--;
    visitor.close?.(localName(name));
  });
  parser.on("text", (text) => visitor.text?.(decodeXml(text)));
  parser.on("cdata", (text) => visitor.text?.(text));
  parser.on("error", refuseAsDamaged);
  parser.on("warn", refuseAsDamaged);
  parser.parse(xml);
}

/** What `read` makes of each tag of one name. */
export function readTags<Value>(xml: string, wanted: string, read: (attribute: Attributes) => Value): Value[] {
  const values: Value[] = [];
  walkXml(xml, {
    open: (name, attribute) => {
      if (name === wanted) values.push(read(attribute));
    },
  });
  return values;
}

export function isTrue(value: string): boolean {
  return value === "1" || value === "true";
}
