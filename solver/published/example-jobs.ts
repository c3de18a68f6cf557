import type { Job, JobPiece } from "../format/job.ts";

// Invented jobs, in mm. Each is of the kind that one of the papers plans, and small enough for it to finish in seconds.

function pieces(rows: [length: number, width: number, quantity: number, price?: number][], rotate = false): JobPiece[] {
  return rows.map(([length, width, quantity, price], at) => ({
    id: `${at + 1}`,
    length,
    width,
    quantity,
    price,
    rotate,
  }));
}

export const EXAMPLE_JOBS = {
  mostProfit: {
    objective: "profit",
    panels: [
      { id: "large", length: 2400, width: 1200, cost: 260, quantity: 1 },
      { id: "small", length: 1600, width: 1000, cost: 170, quantity: 2 },
    ],
    pieces: pieces([
      [1500, 600, 2, 190],
      [1100, 350, 5, 75],
      [800, 500, 4, 70],
      [600, 600, 3, 55],
    ]),
  },
  fewestSlabs: {
    objective: "cost",
    panels: [{ id: "slab", length: 2400, width: 1400, cost: 300 }],
    pieces: pieces([
      [1500, 600, 7],
      [1200, 350, 12],
      [900, 600, 9],
      [700, 450, 14],
      [500, 200, 10],
    ]),
  },
  fewCrates: {
    objective: "cost",
    rules: { maxOpenStacks: 2 },
    panels: [{ id: "slab", length: 2400, width: 1200, cost: 300 }],
    pieces: pieces([
      [1500, 600, 7],
      [900, 600, 9],
      [1300, 400, 8],
      [1100, 800, 5],
    ]),
  },
  shortestLength: {
    objective: "length",
    rules: { layout: "free" },
    panels: [{ id: "slab", length: 1800, width: 1200, cost: 200, quantity: 3 }],
    pieces: pieces(
      [
        [1300, 650, 1],
        [1000, 500, 1],
        [900, 700, 1],
        [800, 450, 1],
        [650, 400, 1],
      ],
      true,
    ),
  },
  skirting: {
    objective: "cost",
    panels: [{ id: "strip", length: 3000, width: 100, cost: 25 }],
    pieces: pieces([
      [1350, 100, 14],
      [1050, 100, 22],
      [800, 100, 17],
      [450, 100, 25],
    ]),
  },
} satisfies Record<string, Job>;

export type ExampleName = keyof typeof EXAMPLE_JOBS;

const OWN_EXAMPLES = new Map<string, ExampleName>([
  ["arc-flow", "fewestSlabs"],
  ["branch-and-price", "fewestSlabs"],
  ["stacks-1", "fewCrates"],
  ["stacks-2", "fewCrates"],
  ["disjunctive", "shortestLength"],
  ["column-generation", "skirting"],
]);

export function exampleFor(method: string): ExampleName {
  return OWN_EXAMPLES.get(method) ?? "mostProfit";
}
