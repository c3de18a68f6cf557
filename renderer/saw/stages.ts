import type { SawStep, SheetLayout, Slide } from "../../sheets/input.ts";

/** One thing to do. Before the cuts comes fetching the panel, and after them clearing the table. */
export interface Stage {
  /** How it is named in the address. */
  address: Record<string, string>;
  cut?: SawStep;
  /** To make before that cut. */
  slide?: Slide;
}

export function stagesOf({ steps }: SheetLayout): Stage[] {
  const cutting = steps.flatMap((cut): Stage[] => {
    const address = { cut: String(cut.number) };
    const slides = cut.slides.map((slide, n) => ({ address: { ...address, slide: String(n + 1) }, cut, slide }));
    return [...slides, { address, cut }];
  });
  return [{ address: { cut: "0" } }, ...cutting, { address: { cut: String(steps.length + 1) } }];
}

/** The place of the stage that an address names; the first, if there is no such stage. */
export function stageAt(stages: Stage[], search: URLSearchParams): number {
  const isNamed = ({ address: { cut, slide } }: Stage): boolean =>
    cut === search.get("cut") && (slide ?? null) === search.get("slide");
  return Math.max(0, stages.findIndex(isNamed));
}
