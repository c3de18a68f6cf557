import { textOf, type Run } from "../workbook/builder.ts";
import { walkXml, type Attributes } from "../workbook/xml.ts";
import { isOn } from "./styles.ts";

/** Excel writes a character that XML cannot hold as _x000A_. */
export function unescapeText(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}

/** Gathers a string from its runs, without the phonetic hints that East Asian Excel adds. */
export class TextRuns {
  #runs: Run[] = [];
  #isStruck: boolean | undefined;
  #isHint = false;
  #isInText = false;

  open(name: string, attribute: Attributes): void {
    if (name === "rPh") this.#isHint = true;
    else if (name === "rPr") this.#isStruck = false;
    else if (name === "strike") this.#isStruck = isOn(attribute);
    this.#isInText = name === "t" && !this.#isHint;
  }

  close(name: string): void {
    if (name === "rPh") this.#isHint = false;
    else if (name === "r") this.#isStruck = undefined;
    this.#isInText = false;
  }

  add(text: string): void {
    if (this.#isInText) this.#runs.push({ text: unescapeText(text), isStruck: this.#isStruck });
  }

  take(): string | Run[] {
    return this.#runs.length === 0 ? "" : textOf(this.#runs.splice(0));
  }
}

export function readStrings(xml: string): (string | Run[])[] {
  const strings: (string | Run[])[] = [];
  const runs = new TextRuns();
  walkXml(xml, {
    open: (name, attribute) => runs.open(name, attribute),
    text: (text) => runs.add(text),
    close: (name) => (name === "si" ? strings.push(runs.take()) : runs.close(name)),
  });
  return strings;
}
