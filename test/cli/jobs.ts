import type { Job } from "../../solver/format/job.ts";

/** Four treads fill the one panel: 4 × 80 − 100 = 220. The top fits on nothing. */
export const smallJob: Job = {
  unit: "cm",
  rules: { kerf: 0.4 },
  panels: [{ id: "B7", length: 200.4, width: 60.4, cost: 100, quantity: 1 }],
  pieces: [
    { id: "tread", length: 100, width: 30, quantity: 4, price: 80 },
    { id: "top", length: 300, width: 90, quantity: 1, price: 500 },
  ],
};

/** Has a first plan at once, and no proof for a long time. */
export const hardJob: Job = {
  panels: [0, 1, 2].map((n) => ({
    id: `panel-${n}`,
    length: 2800 - 310 * n,
    width: 1500 + 170 * n,
    cost: 300 + 7 * n,
  })),
  pieces: Array.from({ length: 120 }, (_, n) => ({
    id: `piece-${n}`,
    length: 310 + ((n * 379) % 1013),
    width: 140 + ((n * 211) % 557),
    quantity: 1 + (n % 3),
    price: 40 + ((n * 37) % 61),
    rotate: true,
  })),
};
