// Jobs for the solver's benchmark, the same on every run. Sizes are in mm.
import { seededRandom } from "../../solver/runtime/random.ts";

const SAW = { kerf: 3.2, trim: 15, minRemnant: { length: 600, width: 150 } };
/** What a shop cuts: the ranges of length, width and quantity, and the price of a m². */
const PRODUCTS = [
  { name: "tread", length: [900, 1400], width: [280, 350], quantity: [4, 18], rate: 95 },
  { name: "riser", length: [900, 1400], width: [140, 180], quantity: [4, 18], rate: 90 },
  { name: "sill", length: [700, 2400], width: [150, 320], quantity: [1, 8], rate: 110 },
  { name: "top", length: [1200, 2500], width: [550, 650], quantity: [1, 2], rate: 150 },
  { name: "tile", length: [300, 800], width: [300, 600], quantity: [8, 40], rate: 70, rotate: true },
];
const SLAB_RATE = 48;

function shopJob({ lines, blocks, slabsDiffer = false, defects = 0, perFloor = 0, rules = {} }) {
  const random = seededRandom(lines + 1000 * blocks);
  const between = ([least, most]) => least + Math.floor(random() * (most - least + 1));
  const worth = ({ length, width }, rate) => Math.round(((length * width) / 1e6) * rate * (0.85 + 0.3 * random()));
  const pieces = Array.from({ length: lines }, (_, line) => {
    const { name, length, width, quantity, rate, rotate = false } = PRODUCTS[between([0, PRODUCTS.length - 1])];
    const size = { length: between(length), width: between(width) };
    const match = perFloor > 0 ? `floor-${Math.floor(line / perFloor)}` : undefined;
    return { id: `${name}-${line + 1}`, ...size, quantity: between(quantity), price: worth(size, rate), rotate, match };
  });
  const area = pieces.reduce((sum, { length, width, quantity }) => sum + length * width * quantity, 0);
  const panels = Array.from({ length: blocks }, (_, block) => `B${block + 1}`).flatMap((lot) => {
    const size = { length: between([2600, 3200]), width: between([1400, 1900]) };
    const slab = { id: lot, lot, ...size, cost: worth(size, SLAB_RATE) };
    const quantity = Math.ceil((1.2 * area) / blocks / (size.length * size.width));
    if (!slabsDiffer) return [{ ...slab, quantity }];
    const defect = () => ({
      x: between([0, 2300]),
      y: between([0, 1200]),
      length: between([5, 150]),
      width: between([5, 80]),
    });
    return Array.from({ length: quantity }, (_, number) => ({
      ...slab,
      id: `${lot}-${number + 1}`,
      length: size.length - between([0, 80]),
      width: size.width - between([0, 60]),
      quantity: 1,
      defects: Array.from({ length: defects }, defect),
    }));
  });
  return { rules: { ...SAW, ...rules }, panels, pieces };
}

export const SHOP_JOBS = {
  "lines-12": () => shopJob({ lines: 12, blocks: 2 }),
  "lines-80": () => shopJob({ lines: 80, blocks: 4 }),
  "lines-600": () => shopJob({ lines: 600, blocks: 12 }),
  "flawed-slabs-30": () => shopJob({ lines: 30, blocks: 3, slabsDiffer: true, defects: 1 }),
  "floors-40": () => shopJob({ lines: 40, blocks: 4, perFloor: 8 }),
  "three-crates-15": () => shopJob({ lines: 15, blocks: 2, rules: { maxOpenStacks: 3 } }),
  "three-stage-30": () => shopJob({ lines: 30, blocks: 3, rules: { layout: "three-stage" } }),
};

/** Near the limits, where writing a plan takes about as long as finding it. */
export const LARGEST_JOBS = {
  mosaic: () => ({
    panels: [{ id: "slab", length: 2800, width: 1500, cost: 100, quantity: 1 }],
    pieces: [{ id: "tile", length: 5, width: 5, quantity: 160_000, price: 0.01 }],
  }),
  "lines-10000": () => shopJob({ lines: 10_000, blocks: 10 }),
  "defects-200": () => shopJob({ lines: 1000, blocks: 10, slabsDiffer: true, defects: 200 }),
};
