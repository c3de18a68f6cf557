import { fitsPanel } from "../model/geometry.ts";
import type { Problem } from "../model/problem.ts";

/** Panels that take the same pieces, apart from what is too large for some, and so can share one strip table. */
export interface PanelGroup {
  panels: number[];
  pieces: number[];
}

const REFUSED = 0;
const ACCEPTED = 1;
const EITHER = 2;

export function groupPanels(problem: Problem): PanelGroup[] {
  const groups: { panels: number[]; verdicts: Uint8Array }[] = [];
  problem.panels.forEach((panel, index) => {
    const verdicts = panel.accepts.map((accepted, piece) =>
      accepted ? ACCEPTED : fitsPanel(problem.pieces[piece], panel) ? REFUSED : EITHER,
    );
    const group = groups.find((other) =>
      other.verdicts.every((verdict, piece) => verdict + verdicts[piece] !== REFUSED + ACCEPTED),
    );
    if (!group) return void groups.push({ panels: [index], verdicts });
    group.panels.push(index);
    group.verdicts = group.verdicts.map((verdict, piece) => Math.min(verdict, verdicts[piece]));
  });
  return groups.map(({ panels, verdicts }) => ({
    panels,
    pieces: [...verdicts.keys()].filter((piece) => verdicts[piece] === ACCEPTED),
  }));
}
