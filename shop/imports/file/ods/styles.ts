import type { CellStyle } from "../workbook/builder.ts";
import { shownUnit, type NumberFormat } from "../workbook/number-format.ts";
import type { Attributes } from "../workbook/xml.ts";

interface Style {
  parent: string;
  format: string;
  isStruck?: boolean;
  isHidden?: boolean;
}

interface Format extends NumberFormat {
  text: string;
  /** The format that serves positive numbers, where there is one for each sign. */
  forPositive?: string;
}

/** More than any real style has, and an end to a circle of them. */
const MOST_ANCESTORS = 20;

/** Gathers the styles of an OpenDocument file, which stand both in its content and in a part of their own. */
export class Styles {
  readonly #styles = new Map<string, Style>();
  readonly #formats = new Map<string, Format>();
  readonly #resolved = new Map<string, CellStyle>();
  #style: Style | undefined;
  #format: Format | undefined;

  open(name: string, attribute: Attributes): void {
    if (name === "style") {
      this.#style = { parent: attribute("parent-style-name"), format: attribute("data-style-name") };
      this.#styles.set(attribute("name"), this.#style);
    } else if (name === "number-style" || name === "currency-style") {
      this.#format = { text: "" };
      this.#formats.set(attribute("name"), this.#format);
    } else if (this.#style) {
      const line = attribute("text-line-through-style") || attribute("text-line-through-type");
      if (line !== "") this.#style.isStruck = line !== "none";
      if (name === "table-properties") this.#style.isHidden = attribute("display") === "false";
    } else if (this.#format && name === "number") {
      const digits = Number(attribute("min-integer-digits"));
      if (digits > 1 && digits <= 20 && !Number(attribute("decimal-places"))) this.#format.digits = digits;
      this.#format.divisor = Number(attribute("display-factor")) || 1;
    } else if (this.#format && name === "map" && attribute("condition").includes(">")) {
      this.#format.forPositive = attribute("apply-style-name");
    }
  }

  text(text: string): void {
    if (this.#format) this.#format.text += text.trim();
  }

  close(name: string): void {
    if (name === "style") this.#style = undefined;
    else if (name.endsWith("-style")) this.#format = undefined;
  }

  isHidden(name: string): boolean {
    return this.#styles.get(name)?.isHidden ?? false;
  }

  /** Undefined if the style does not say. */
  isStruck(name: string): boolean | undefined {
    return this.#lineage(name).find(({ isStruck }) => isStruck !== undefined)?.isStruck;
  }

  ofCell(name: string): CellStyle {
    const style = this.#resolved.get(name) ?? { format: this.#formatOf(name), isStruck: this.isStruck(name) ?? false };
    this.#resolved.set(name, style);
    return style;
  }

  #formatOf(name: string): NumberFormat {
    const named = this.#formats.get(this.#lineage(name).find(({ format }) => format !== "")?.format ?? "");
    const format = this.#formats.get(named?.forPositive ?? "") ?? named;
    return format ? { digits: format.digits, divisor: format.divisor, unit: shownUnit(format.text) } : {};
  }

  #lineage(name: string): Style[] {
    const lineage: Style[] = [];
    let style = this.#styles.get(name);
    for (; style && lineage.length < MOST_ANCESTORS; style = this.#styles.get(style.parent)) lineage.push(style);
    return lineage;
  }
}
