interface Size {
  length: number;
  width: number;
}

/** `reach` is the greatest length and the greatest width among the panels, so a piece within it may still fit none. */
export function outOfReach(piece: Size & { mayTurn: boolean }, reach: Size): "tooLarge" | "onlyTurned" | undefined {
  const fits = (length: number, width: number): boolean => length <= reach.length && width <= reach.width;
  if (fits(piece.length, piece.width)) return undefined;
  if (!fits(piece.width, piece.length)) return "tooLarge";
  return piece.mayTurn ? undefined : "onlyTurned";
}
