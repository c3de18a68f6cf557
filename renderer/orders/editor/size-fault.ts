interface Size {
  length: number;
  width: number;
}

/** `largest` is the greatest length and the greatest width among the panels, so a piece within it may still fit none. */
export function sizeFault(piece: Size & { mayTurn: boolean }, largest: Size): "tooLarge" | "onlyTurned" | undefined {
  const fits = (length: number, width: number): boolean => length <= largest.length && width <= largest.width;
  if (fits(piece.length, piece.width)) return undefined;
  if (!fits(piece.width, piece.length)) return "tooLarge";
  return piece.mayTurn ? undefined : "onlyTurned";
}
