// Every way to cut a tiny panel with remnants, by trying each cut at each whole position. It reads the job, not the
// problem, and shares no logic with the search.
const STAGES = { "two-stage": 2, "two-stage-exact": 2, "three-stage": 3, guillotine: 99 };

/** Maps from the counts of the pieces, as digits, to the most that the remnants are worth. */
function keepBest(into, counts, worth) {
  if (worth > (into.get(counts) ?? -1)) into.set(counts, worth);
}

function termsOf(job, panel) {
  const { minRemnant, remnantValue } = job.rules;
  const [left, right, top, bottom] = ["left", "right", "top", "bottom"].map((side) => panel.trims?.[side] ?? 0);
  const digit = (counts, piece) => Math.floor(counts / 10 ** piece) % 10;
  return {
    usable: [left, bottom, panel.length - right, panel.width - top],
    countsOf: (counts) => job.pieces.map((_, piece) => digit(counts, piece)),
    isOrdered: (counts) => job.pieces.every(({ quantity }, piece) => digit(counts, piece) <= quantity),
    worthOf([x0, y0, x1, y1]) {
      const [short, long] = [x1 - x0, y1 - y0].sort((a, b) => a - b);
      if (short < Math.min(minRemnant.length, minRemnant.width) || long < Math.max(minRemnant.length, minRemnant.width))
        return 0;
      const useful = Math.max(0, x1 - x0 - remnantValue.lengthMargin) * Math.max(0, y1 - y0 - remnantValue.widthMargin);
      return (useful * (panel.fullCost ?? panel.cost)) / (panel.length * panel.width);
    },
    /** The pieces that are just this part. */
    piecesAs: ([x0, y0, x1, y1]) =>
      job.pieces.flatMap(({ length, width, rotate, panels }, piece) => {
        const isSize = (x1 - x0 === length && y1 - y0 === width) || (rotate && x1 - x0 === width && y1 - y0 === length);
        const isFlawed = panel.defects?.some((d) => x0 < d.x + d.length && d.x < x1 && y0 < d.y + d.width && d.y < y1);
        return isSize && !isFlawed && panels?.includes(panel.id) !== false ? [10 ** piece] : [];
      }),
  };
}

function sawn({ rules: { layout, firstCut = "length", kerf = 0 } }, { usable, worthOf, piecesAs, isOrdered }) {
  const known = new Map();
  function waysIn(box, stage, axis) {
    const ways = new Map([[0, 0]]);
    if (box[0] >= box[2] || box[1] >= box[3]) return ways;
    const key = `${box} ${layout === "guillotine" ? "" : 2 * stage + axis}`;
    if (known.has(key)) return known.get(key);
    ways.set(0, worthOf(box));
    for (const counts of piecesAs(box)) ways.set(counts, 0);
    for (const on of [0, 1]) {
      for (let at = box[on] - kerf + 1; at < box[on + 2]; at++) {
        const sides = [box.with(on + 2, at), box.with(on, at + kerf)];
        if (on === axis || layout !== "two-stage-exact" || stage === 1) {
          for (const [kept, off] of [sides, sides.toReversed()])
            for (const [counts, worth] of waysIn(kept, stage, axis)) keepBest(ways, counts, worth + worthOf(off));
        }
        const next = stage + Number(on !== axis);
        if (next > STAGES[layout]) continue;
        for (const [one, first] of waysIn(sides[0], next, on))
          for (const [other, second] of waysIn(sides[1], next, on))
            if (isOrdered(one + other)) keepBest(ways, one + other, first + second);
      }
    }
    known.set(key, ways);
    return ways;
  }
  const all = new Map();
  for (const axis of { length: [1], width: [0], either: [0, 1] }[firstCut])
    for (const [counts, worth] of waysIn(usable, 1, axis)) keepBest(all, counts, worth);
  return all;
}

/** With no kerf: the first free cell is left empty, or is the corner of a piece or a remnant. */
function placedFreely({ usable: [left, bottom, right, top], worthOf, piecesAs, isOrdered }) {
  const cellOf = (x, y) => 1 << ((y - bottom) * (right - left) + x - left);
  const known = new Map();
  function waysFrom(taken) {
    const cell = 31 - Math.clz32(~taken & (taken + 1));
    const [x0, y0] = [left + (cell % (right - left)), bottom + Math.floor(cell / (right - left))];
    if (y0 >= top) return new Map([[0, 0]]);
    if (known.has(taken)) return known.get(taken);
    const ways = new Map(waysFrom(taken | cellOf(x0, y0)));
    for (let x1 = x0 + 1; x1 <= right; x1++) {
      for (let y1 = y0 + 1, cells = 0; y1 <= top; y1++) {
        for (let x = x0; x < x1; x++) cells |= cellOf(x, y1 - 1);
        const box = [x0, y0, x1, y1];
        if (cells & taken || (worthOf(box) === 0 && piecesAs(box).length === 0)) continue;
        for (const [counts, worth] of waysFrom(taken | cells)) {
          keepBest(ways, counts, worth + worthOf(box));
          for (const piece of piecesAs(box)) if (isOrdered(counts + piece)) keepBest(ways, counts + piece, worth);
        }
      }
    }
    known.set(taken, ways);
    return ways;
  }
  return waysFrom(0);
}

/** Every set of pieces that a panel can give, with the most that its remnants are then worth, in millionths. */
export function everyPatternWithRemnants(job, panel) {
  const terms = termsOf(job, panel);
  const ways = job.rules.layout === "free" ? placedFreely(terms) : sawn(job, terms);
  return [...ways]
    .filter(([counts]) => counts > 0)
    .map(([counts, worth]) => ({ counts: terms.countsOf(counts), worth: worth * 1e6 }));
}
