// The worked examples of the papers, from their own tables.

function panels(rows) {
  return rows.map(([width, length, cost, quantity], index) => ({ id: `P${index + 1}`, length, width, cost, quantity }));
}

function pieces(rows, rotate = false) {
  return rows.map(([width, length, quantity, price], index) => ({
    id: `${index + 1}`,
    length,
    width,
    quantity,
    price,
    rotate,
  }));
}

/** Ayasandır 3.3, with the third panel of 3.3.2.2. */
export function dominanceExample(rotate = false) {
  return {
    panels: panels([
      [125, 100, 300, 3],
      [90, 90, 310, 2],
      [90, 90, 320, 30],
    ]),
    pieces: pieces(
      [
        [40, 50, 15, 40],
        [30, 40, 15, 50],
        [50, 50, 15, 45],
        [35, 30, 15, 55],
      ],
      rotate,
    ),
  };
}

/** Ayasandır 3.6. */
export const DECOMPOSITION_EXAMPLE = {
  panels: panels([
    [104, 100, 70, 2],
    [80, 80, 50, 2],
    [100, 100, 75, 2],
  ]),
  pieces: pieces([
    [54, 50, 20, 40],
    [25, 25, 32, 11],
    [40, 40, 8, 45],
  ]),
};

export const MACEDO_EXAMPLE = {
  objective: "cost",
  panels: panels([[20, 30, 1]]),
  pieces: pieces([
    [5, 7, 4],
    [5, 10, 3],
    [7, 12, 5],
    [10, 8, 3],
    [12, 10, 5],
  ]),
};

/** Lassiter's first sample problem. */
export const SP1 = {
  objective: "length",
  rules: { layout: "free" },
  panels: panels([[60, 110, 1, 4]]),
  pieces: pieces(
    [
      [60, 82, 1],
      [30, 90, 1],
      [27, 85, 1],
      [30, 57, 1],
      [25, 60, 1],
      [20, 60, 1],
      [29, 55, 1],
    ],
    true,
  ),
};

/** Lassiter's second sample problem, with the pieces in his order. */
export const SP2 = {
  ...SP1,
  panels: panels([[150, 180, 1, 4]]),
  pieces: pieces(
    "130x30 130x10 120x25 100x100 95x95 90x90 95x85 80x80 80x75 70x70 60x60 55x50 40x40 50x40 100x30 45x20 20x15 25x10"
      .split(" ")
      .map((size) => [...size.split("x").map(Number).reverse(), 1]),
    true,
  ),
};
