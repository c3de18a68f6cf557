import { parseDecimal, type DecimalMark } from "../../../measure/decimal.ts";
import { splitLength, UNIT_LENGTH, type WrittenUnit } from "../../../measure/length.ts";
import { dateReadings, provenDateOrder, type DateOrder } from "../cells/dates.ts";
import { findSize, findThickness } from "../cells/find-size.ts";
import { numberText, possibleNumbers, provenMark } from "../cells/numbers.ts";
import { nameSides, sizeOrder, sizeTexts, type SizeOrder } from "../cells/sizes.ts";
import type { Field } from "../columns/fields.ts";
import type { Column } from "../columns/match-columns.ts";
import type { Cell } from "../file/sheet.ts";
import { quote } from "../findings.ts";
import type { Line } from "../reading.ts";
import { runningUnitIn, WRITTEN_UNITS, type RunningUnit } from "../vocabulary/units.ts";
import { cellsOf, type Table } from "./table.ts";

const MM = UNIT_LENGTH.mm;
const NUMERIC_FIELDS = new Set<Field | null>([
  "length",
  "width",
  "thickness",
  "size",
  "quantity",
  "price",
  "priceM2",
  "priceFt2",
  "area",
  "amount",
]);
const NOISE = MM / 100;
const SIZES_JUDGED = 500;
const USUAL_THICKNESS = { least: 5 * MM, most: 150 * MM };

export interface Place {
  line: Line;
  column: Column;
  text: string;
}

/** The numbers of the size in a cell of a size column, or of the first size in a description. */
export function sizeTextsIn(column: Column, cell: Cell): string[] | undefined {
  if (column.field !== "description") return sizeTexts(cell);
  const texts = findSize(String(cell))?.sides.map(({ text }) => text);
  return texts && texts.length <= 3 ? texts : undefined;
}

function remembered<Key, Value>(memory: Map<Key, Value>, key: Key, find: () => Value): Value {
  if (!memory.has(key)) memory.set(key, find());
  return memory.get(key) as Value;
}

/**
 * Settles what one cell leaves open from the rest of the file, or from the user's answers.
 * Each method returns undefined where neither settles it, and has then asked.
 */
export class Conventions {
  readonly #table: Table;
  readonly #sizeOrders = new Map<Column, SizeOrder>();
  readonly #runningUnits = new Map<string, RunningUnit | undefined>();
  readonly #marks = new Map<Column | "file", DecimalMark | undefined>();
  readonly #dateOrders = new Map<Column, DateOrder | undefined>();
  readonly #thicknessUnits = new Map<Column, WrittenUnit | undefined>();

  constructor(table: Table) {
    this.#table = table;
  }

  sizeOrder(column: Column): SizeOrder {
    return remembered(this.#sizeOrders, column, () => {
      const sizes = cellsOf(this.#table, column)
        .slice(0, SIZES_JUDGED)
        .flatMap((cell) => [sizeTextsIn(column, cell) ?? []]);
      return sizeOrder(sizes, column.dimensions);
    });
  }

  runningUnitOf(title: string): RunningUnit | undefined {
    return remembered(this.#runningUnits, title, () => runningUnitIn(title));
  }

  /** For a length or width whose cell and title name no unit. */
  sizeUnit({ line, column, text }: Place): WrittenUnit | undefined {
    const { findings, choices } = this.#table;
    const stated = line.stated?.unit;
    if (stated) {
      findings.remark(choices.unit && choices.unit !== stated ? "warning" : "note", "unitFromTitle", undefined, {
        unit: findings.unitName(stated),
      });
      return stated;
    }
    findings.ask("unit", () => ({
      message: findings.t("askUnit", { column: findings.columnName(column), text: quote(text) }),
      options: WRITTEN_UNITS.map((unit) => ({ value: unit, label: unit })),
      answer: choices.unit,
    }));
    return choices.unit;
  }

  /** Shops give sizes in cm and thickness in mm, or the reverse, so a bare thickness takes the unit that makes it stone. */
  thicknessUnit(place: Place, sizeUnit: WrittenUnit): WrittenUnit | undefined {
    return remembered(this.#thicknessUnits, place.column, () => {
      const { findings, choices } = this.#table;
      const possible = this.#possibleThicknessUnits(place.column, sizeUnit);
      const stated = choices.unit ?? place.line.stated?.unit;
      if (possible.length > 1) {
        const answer = choices.thicknessUnit ?? possible.find((unit) => unit === stated);
        const message = findings.t("askThicknessUnit", {
          column: findings.columnName(place.column),
          text: quote(place.text),
        });
        findings.ask("thicknessUnit", () => ({
          message,
          answer,
          options: possible.map((unit) => ({ value: unit, label: unit })),
        }));
        return answer;
      }
      const unit = possible[0] ?? stated ?? sizeUnit;
      if (unit !== stated) findings.remark("note", "thicknessUnit", undefined, { unit: findings.unitName(unit) });
      return unit;
    });
  }

  /** For a number such as 2.850. A mark that other cells prove is taken only if `isSane` accepts what it makes of this one. */
  decimalMark(place: Place, isSane: (mark: DecimalMark) => boolean = () => true): DecimalMark | undefined {
    const table = this.#table;
    const sane = (mark: DecimalMark | undefined): DecimalMark | undefined => (mark && isSane(mark) ? mark : undefined);
    const inColumn = sane(remembered(this.#marks, place.column, () => provenMark(cellsOf(table, place.column))));
    if (inColumn) return inColumn;
    const numeric = (): Column[] =>
      table.columns.filter(({ field, meaning }) => NUMERIC_FIELDS.has(field) || meaning === "area");
    const inFile = sane(
      remembered(this.#marks, "file", () => provenMark(numeric().flatMap((column) => cellsOf(table, column)))),
    );
    if (inFile && !table.choices.decimal) return inFile;
    this.askDecimal(place);
    return table.choices.decimal;
  }

  askDecimal({ line: { row }, column, text }: Place): void {
    const { findings, choices } = this.#table;
    findings.ask("decimal", () => {
      const number = /[1-9]\d{0,2}[.,]\d{3}/.exec(text)?.[0] ?? text;
      const under = (mark: DecimalMark): string => {
        const parsed = parseDecimal(number, mark);
        const value = parsed.ok ? Number(parsed.value.numerator) / Number(parsed.value.denominator) : Number.NaN;
        return value.toLocaleString(findings.language, { useGrouping: false });
      };
      const [small, large] = number.includes(".") ? [under("."), under(",")] : [under(","), under(".")];
      return {
        message: findings.t("askDecimal", {
          row,
          column: findings.columnName(column),
          text: quote(text),
          small,
          large,
        }),
        options: [
          { value: ",", label: findings.t("markComma", { number: under(",") }) },
          { value: ".", label: findings.t("markPoint", { number: under(".") }) },
        ],
        answer: choices.decimal,
      };
    });
  }

  /** For a date such as 03/04/2026. */
  dateOrder({ line: { row }, column, text }: Place): DateOrder | undefined {
    const { findings, choices } = this.#table;
    const proven = remembered(this.#dateOrders, column, () => provenDateOrder(cellsOf(this.#table, column)));
    if (proven) return proven;
    findings.ask("dates", () => {
      const long = new Intl.DateTimeFormat(findings.language, { dateStyle: "long", timeZone: "UTC" });
      const [dmy, mdy] = Object.values(dateReadings(text)).map((date = "") => long.format(new Date(date)));
      return {
        message: findings.t("askDates", { row, column: findings.columnName(column), text: quote(text), dmy, mdy }),
        options: [
          { value: "dmy", label: dmy },
          { value: "mdy", label: mdy },
        ],
        answer: choices.dates,
      };
    });
    return choices.dates;
  }

  #possibleThicknessUnits(column: Column, sizeUnit: WrittenUnit): WrittenUnit[] {
    const inWords = (cell: Cell): Cell => {
      const texts = this.#table.sizeColumns.includes(column) && sizeTextsIn(column, cell);
      const parts = texts ? nameSides(texts, this.sizeOrder(column)).parts : [];
      const third = parts.find(({ side }) => side === "thickness");
      return (third ?? findThickness(String(cell), { mayBeBare: true }))?.text ?? "";
    };
    const cells = [...new Set(cellsOf(this.#table, column))].map((cell) =>
      column === this.#table.columnOf.thickness ? cell : inWords(cell),
    );
    const bare = cells
      .map((cell) => numberText(cell).text)
      .filter((text) => /[1-9]/.test(text) && splitLength(text)?.number === text);
    const makesStone = (unit: WrittenUnit): boolean =>
      bare.every((text) => {
        const value = Math.round((Math.min(...possibleNumbers(text)) * UNIT_LENGTH[unit]) / NOISE) * NOISE;
        return value === Infinity || (value >= USUAL_THICKNESS.least && value <= USUAL_THICKNESS.most);
      });
    const isInches = sizeUnit === "in" || sizeUnit === "ft";
    if (isInches && bare.some((text) => /\D/.test(text)) && makesStone("in")) return ["in"];
    if (sizeUnit === "mm" && makesStone("mm")) return ["mm"];
    return (["mm", "cm", isInches ? "in" : "m"] as const).filter(makesStone);
  }
}
