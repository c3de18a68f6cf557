import { nominalThickness } from "../../measure/thickness.ts";
import type { Material } from "../../shop/stock/types.ts";
import { foldText } from "../ui/readers.ts";

/** What a grid's row says of its stone: `undefined` for a cell that was left empty. */
export type TypedMaterial = Partial<Material>;

function isSameThickness(a: number, b: number): boolean {
  return nominalThickness(a) === nominalThickness(b);
}

export function isSameMaterial(a: Material, b: Material): boolean {
  return (
    foldText(a.stone) === foldText(b.stone) &&
    isSameThickness(a.thickness, b.thickness) &&
    foldText(a.finish) === foldText(b.finish)
  );
}

function theOnly<Value>(values: Value[]): Value | undefined {
  return new Set(values).size === 1 ? values[0] : undefined;
}

/** An empty cell repeats the row above, while the stone is the same; or else it is the only one that the shop has. */
export function fillMaterial(typed: TypedMaterial, above: Material | undefined, known: Material[]): Material {
  const stone = typed.stone ?? above?.stone ?? theOnly(known.map((each) => each.stone)) ?? "";
  const sameStoneAbove = above && foldText(above.stone) === foldText(stone) ? above : undefined;
  const ofStone = known.filter((each) => foldText(each.stone) === foldText(stone));
  const thickness = typed.thickness ?? sameStoneAbove?.thickness ?? theOnly(ofStone.map((each) => each.thickness)) ?? 0;
  const finishes = ofStone.filter((each) => isSameThickness(each.thickness, thickness)).map((each) => each.finish);
  return { stone, thickness, finish: typed.finish ?? sameStoneAbove?.finish ?? theOnly(finishes) ?? "" };
}
