import { exactArea, UNIT_AREA } from "../../measure/area.ts";
import { divideRounding } from "../../measure/decimal.ts";
import { formatLength, lengthToNumber } from "../../measure/length.ts";
import type { JobPanel, JobPiece } from "../../solver/format/job.ts";
import type { Item } from "./reading.ts";

/** Hands out each name once. A name that is asked for again gets /2, /3 and so on. */
export function uniqueNames(
  keyOf: (name: string) => string = String,
  isTaken: (key: string) => boolean = () => false,
): (name: string) => string {
  const uses = new Map<string, number>();
  return (name) => {
    const key = keyOf(name);
    let use = uses.get(key) ?? 0;
    let unique: string;
    let uniqueKey: string;
    do {
      unique = ++use === 1 ? name : `${name}/${use}`;
      uniqueKey = use === 1 ? key : keyOf(unique);
    } while (uses.has(uniqueKey) || isTaken(uniqueKey));
    uses.set(uniqueKey, 1);
    uses.set(key, use);
    return unique;
  };
}

/** The price of one piece or panel, to six places, however it was quoted. */
export function priceOfOne({ price, pricePer, length, width }: Item): number | undefined {
  if (price === undefined || pricePer === "piece") return price;
  return Number(divideRounding(BigInt(Math.round(price * 1e6)) * exactArea(length, width), UNIT_AREA[pricePer])) / 1e6;
}

function millimetres(length: number | undefined): number | undefined {
  return length === undefined ? undefined : lengthToNumber(length);
}

type Stone = Pick<Item, "thickness" | "finish" | "grade" | "note">;
export type PieceRow = JobPiece & Stone & Pick<Item, "order" | "customer" | "due" | "promised">;
export type PanelRow = Omit<JobPanel, "cost"> & Stone & Pick<Item, "rack" | "received"> & { cost?: number };

function commonFields(item: Item): Pick<JobPiece, "length" | "width" | "material"> & Stone {
  const { length, width, thickness, material, finish, grade, note } = item;
  return {
    length: lengthToNumber(length),
    width: lengthToNumber(width),
    thickness: millimetres(thickness),
    material,
    finish,
    grade,
    note,
  };
}

/** Pieces under a job's field names, in mm. A row with no name is named by its place in the list. */
export function pieceRows(items: Item[]): PieceRow[] {
  const unique = uniqueNames();
  return items.map((item, index) => {
    const { label, rotate, minQuantity, match, stack, order, customer, due, promised } = item;
    const id = unique(label ?? `piece ${index + 1}`);
    const quantity = item.quantity ?? 1;
    return {
      id,
      label,
      ...commonFields(item),
      quantity,
      price: priceOfOne(item),
      rotate,
      minQuantity,
      match,
      stack,
      order,
      customer,
      due,
      promised,
    };
  });
}

export function panelRows(items: Item[]): PanelRow[] {
  const unique = uniqueNames();
  return items.map((item, index) => {
    const { quantity, lot, rack, received } = item;
    const id = unique(item.number ?? item.label ?? `panel ${index + 1}`);
    return {
      id,
      ...commonFields(item),
      quantity,
      cost: priceOfOne(item),
      lot,
      trim: millimetres(item.trim),
      rack,
      received,
    };
  });
}

export const STONE_TRAITS = ["material", "thickness", "finish"] as const;
export type StoneTrait = (typeof STONE_TRAITS)[number];

/** A job's `material`: the stone, thickness and finish together, as far as `traits` go. */
export function materialName(item: Item, traits: StoneTrait[]): string | undefined {
  const thickness = item.thickness && formatLength(item.thickness, { unit: "mm", locale: "en", withUnit: true });
  const names = { material: item.material, thickness, finish: item.finish };
  return traits.flatMap((trait) => names[trait] || []).join(", ") || undefined;
}
