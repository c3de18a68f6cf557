let ruler: CanvasRenderingContext2D | undefined;

/** In pixels, in the page's font. It is for fields, which cannot take the width of what they hold. */
export function textWidth(text: string, size: number, weight = 400): number {
  ruler ??= document.createElement("canvas").getContext("2d")!;
  ruler.font = `${weight} ${size}px "Inter Variable", system-ui, sans-serif`;
  // A canvas has no tabular figures, which with their dash are all about as wide as a 4.
  return Math.ceil(1.02 * ruler.measureText(text.replaceAll(/[\d-]/g, "4")).width);
}

/** The size of the text in fields and cells. */
export const FIELD_TEXT = 13.5;
