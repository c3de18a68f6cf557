// As much of XML as a workbook's parts use.

const TAG = /<(\/?)(?:\w{1,20}:)?(\w{1,40})(?!\w)([^<>]*)>((?:<!\[CDATA\[(?:(?!<!\[)[^])*?\]\]>)?[^<]*)/g;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** Calls `visit` for each tag, with its name less any prefix, its attributes as written, and the text that follows it. */
export function visitTags(
  xml: string,
  visit: (name: string, isEnd: boolean, attributes: string, text: string) => void,
): void {
  for (const [, slash, name, attributes, text] of xml.matchAll(TAG)) {
    const isEmpty = attributes.endsWith("/");
    if (slash === "") visit(name, false, attributes, isEmpty ? "" : text);
    if (slash !== "" || isEmpty) visit(name, true, "", "");
  }
}

/** The attributes of every tag of one name. */
export function tagsNamed(xml: string, wanted: string): string[] {
  const found: string[] = [];
  visitTags(xml, (name, isEnd, attributes) => {
    if (name === wanted && !isEnd) found.push(attributes);
  });
  return found;
}

export function unescapeXml(text: string): string {
  if (text.startsWith("<![CDATA[")) return text.slice("<![CDATA[".length).replace("]]>", "");
  return text.replace(
    /&(?:#x([\da-f]{1,6})|#(\d{1,7})|(amp|lt|gt|quot|apos));/gi,
    (entity, hex?: string, decimal?: string, name?: string) =>
      name ? (ENTITIES[name] ?? entity) : String.fromCodePoint(hex ? Number.parseInt(hex, 16) : Number(decimal)),
  );
}

const patterns = new Map<string, RegExp>();

/** The value of one attribute, whatever its prefix; empty if there is none. */
export function attribute(attributes: string, name: string): string {
  if (!patterns.has(name)) patterns.set(name, new RegExp(`[\\s:]${name}=(?:"([^"]*)"|'([^']*)')`));
  const found = patterns.get(name)?.exec(attributes);
  const value = found?.[1] ?? found?.[2] ?? "";
  return value.includes("&") ? unescapeXml(value) : value;
}
