/** The largest job that is taken. Sizes and money are capped so that their millionths stay exact in a double. */
export const LIMITS = {
  pieceLines: 10_000,
  panelLines: 10_000,
  quantity: 1_000_000_000,
  size: 1_000_000,
  money: 1_000_000_000,
  defectsPerPanel: 200,
} as const;
