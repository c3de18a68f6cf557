// The reading is held against the figures that the file works out itself: areas, amounts, products and other units.
import { areaToNumber, AREA_SIGNS, squareMetres, type AreaUnit } from "../../../measure/area.ts";
import { possibleNumbers, roughNumber } from "../cells/numbers.ts";
import { isSameLength, measuresIn } from "../columns/values/sides.ts";
import { quote } from "../findings.ts";
import type { Item, Line } from "../reading.ts";
import { cellIn, type Table } from "../rows/table.ts";

export type ItemLine = Line & { item: Item };

const AREA_UNITS: AreaUnit[] = ["m2", "ft2"];
/** Areas are often worked out from sizes that were rounded to a whole inch or centimetre. */
const AREA_SLACK = 0.01;

export function areaOfOne({ length, width }: Item, unit: AreaUnit): number {
  return areaToNumber(squareMetres(length, width), unit);
}

/** One step of the last digit that a number shows. */
export function lastDigitOf(number: number): number {
  if (Number.isInteger(number)) return 1;
  return Math.abs(number * 10 - Math.round(number * 10)) < 1e-9 ? 0.1 : 0.01;
}

export function checkAreas({ columns, columnOf, findings }: Table, lines: ItemLine[]): void {
  if (!columnOf.area) return;
  // A gross area beside a net one, or square feet beside square metres: one that agrees will do.
  const areas = columns.filter((column) => column === columnOf.area || (column.meaning === "area" && !column.field));
  for (const line of lines) {
    const quantity = line.item.quantity ?? 1;
    const stated = areas.flatMap((column) => possibleNumbers(cellIn(line, column)).map((value) => ({ column, value })));
    const agrees = stated.some(({ column, value }) =>
      (column.areaUnit ? [column.areaUnit] : AREA_UNITS).some((unit) =>
        [quantity, 1].some((count) => {
          const area = areaOfOne(line.item, unit) * count;
          const rounding = Math.min(lastDigitOf(value), 0.1 * value + 0.01) + 0.005 * count;
          return Math.abs(area - value) <= rounding + AREA_SLACK * area;
        }),
      ),
    );
    if (agrees || stated.every(({ value }) => value === 0)) continue;
    const unit = stated[0].column.areaUnit ?? "m2";
    findings.remark("warning", "wrongArea", line.row, () => ({
      stated: quote(cellIn(line, stated[0].column)),
      area: `${findings.number(areaOfOne(line.item, unit) * quantity)} ${AREA_SIGNS[unit]}`,
    }));
  }
}

export function checkFactors({ columns, findings }: Table, lines: ItemLine[]): void {
  const [first, second] = columns.filter(({ role, field }) => role === "factor" && !field);
  if (!second) return;
  const names = { first: findings.columnName(first), second: findings.columnName(second) };
  for (const line of lines) {
    const product = roughNumber(cellIn(line, first)) * roughNumber(cellIn(line, second));
    if (!Number.isNaN(product) && product !== line.item.quantity)
      findings.remark("warning", "wrongProduct", line.row, names);
  }
}

export function checkOtherUnits({ columns, findings }: Table, lines: ItemLine[]): void {
  const others = columns.filter(
    ({ role, field, meaning }) => role === "otherUnit" && !field && meaning !== "thickness",
  );
  for (const group of Map.groupBy(others, ({ unit }) => unit).values()) {
    for (const { row, cells, item } of lines) {
      const sides = [Math.max(item.length, item.width), Math.min(item.length, item.width)];
      const measures = measuresIn(cells, group).filter(({ number }) => number > 0);
      if (
        measures.length === 2 &&
        !measures.every(({ number, unit }, side) => isSameLength(number * unit, sides[side]))
      )
        findings.remark("warning", "unitsDiffer", row);
    }
  }
}
