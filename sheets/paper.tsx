import type { ReactElement, ReactNode } from "react";
import type { Paper } from "./input.ts";
import { TEXT_STYLE } from "./text/text.tsx";

export const POINTS_PER_MM = 72 / 25.4;

/** In points, upright. */
export const PAPER_SIZES: Record<Paper, { width: number; height: number }> = {
  A4: { width: 210 * POINTS_PER_MM, height: 297 * POINTS_PER_MM },
  Letter: { width: 612, height: 792 },
};

/** Pages that are counted and laid out, but drawn only when they are wanted. */
export interface Printout {
  paper: Paper;
  pages: PrintedPage[];
}

export interface PrintedPage {
  /** For a screen reader. */
  title: string;
  draw(): ReactNode;
}

/** Each page is drawn whole, margins and all, so the browser has no breaks to choose. */
export function paperCss(paper: Paper): string {
  return `@page { size: ${paper}; margin: 0; }
.sheet { display: block; background: #fff; }
@media screen { .label-edge { stroke: #ccc; } }
@media print { .sheet { break-inside: avoid; } }`;
}

export function PaperPage({ paper, page }: { paper: Paper; page: PrintedPage }): ReactElement {
  // A page as tall as its paper to the last fraction can spill a blank one.
  const width = Math.floor(PAPER_SIZES[paper].width);
  const height = Math.floor(PAPER_SIZES[paper].height) - 1;
  return (
    <svg
      className="sheet"
      role="group"
      aria-label={page.title}
      width={`${width}pt`}
      height={`${height}pt`}
      viewBox={`0 0 ${width} ${height}`}
      style={TEXT_STYLE}
    >
      {page.draw()}
    </svg>
  );
}
