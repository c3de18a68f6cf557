import { emptyPanel } from "../../../solver/edit/arrangement.ts";
import { HeldPiece } from "../../../solver/edit/held-piece.ts";

/** Panels are 100 × 60 and numbered from 1, and there are nine of each piece, unless they say otherwise. */
export function editJob(rules, pieces, panels: any[] = [{}]) {
  const job: any = {
    rules,
    pieces: new Map(pieces.map((piece) => [piece.id, { quantity: 9, ...piece }])),
    panels: new Map(
      panels.map(({ barred = {}, fixed = false, gone = false, ...shape }, index) => [
        index + 1,
        {
          id: index + 1,
          barred,
          fixed,
          gone,
          shape: { id: `P${index + 1}`, length: 100, width: 60, cost: 10, ...shape },
        },
      ]),
    ),
  };
  return { job, empty: panels.map((_, index) => emptyPanel(index + 1)) };
}

export function lay(job, arrangement, piece, x, y, { panel = 1, rotated = false } = {}) {
  return HeldPiece.lift(job, arrangement, { piece }).result!.layAt(panel, { x, y, rotated });
}

/** Each place is `[piece, x, y, panel?]`. */
export function layAll(job, arrangement, ...places) {
  return places.reduce((before, [piece, x, y, panel]) => {
    const { fault, result } = lay(job, before, piece, x, y, { panel });
    if (fault) throw new Error(`${piece} at ${x}, ${y}: ${fault.kind}`);
    return result;
  }, arrangement);
}
