import type { ReactNode } from "react";
import { textWidth } from "../ui/text-width.ts";

/** In pixels. */
const TEXT = 11;
const LINE = 14;
const PADDING = 4;

interface CaptionProps {
  name: string;
  size: string;
  /** The room that there is, across the screen and up it. */
  pixels: [number, number];
}

/** As much of a name and a size as there is room for, upright if need be. Nothing is shown cut short. */
export function Caption({ name, size, pixels: [wide, high] }: CaptionProps): ReactNode {
  for (const lines of [[name, size], [`${name} · ${size}`], [name], [size]]) {
    const long = PADDING + Math.max(...lines.map((line, index) => textWidth(line, TEXT, index === 0 ? 580 : 400)));
    const fits = (along: number, across: number): boolean => long <= along && lines.length * LINE <= across;
    if (!fits(wide, high) && !fits(high, wide)) continue;
    return (
      <span className="editor-caption" data-upright={!fits(wide, high) || undefined}>
        {lines.map((line, index) => (
          <span key={index}>{line}</span>
        ))}
      </span>
    );
  }
  return null;
}
