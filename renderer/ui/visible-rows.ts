import { useVirtualizer } from "@tanstack/react-virtual";
import { type Ref, useRef } from "react";

export const ROW_HEIGHT = 36;
/** Shorter tables are drawn whole, so that the browser's own search finds their rows. */
const VIRTUAL_FROM = 60;

/** The rows of a long table that are in sight, up to but without `last`. */
export function useVisibleRows(count: number): { scroller: Ref<HTMLDivElement>; first: number; last: number } {
  const scroller = useRef<HTMLDivElement>(null);
  const enabled = count >= VIRTUAL_FROM;
  // oxlint-disable-next-line react/incompatible-library -- the build does not use React Compiler
  const items = useVirtualizer({
    count,
    enabled,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  }).getVirtualItems();
  if (!enabled) return { scroller, first: 0, last: count };
  return { scroller, first: items[0]?.index ?? 0, last: (items.at(-1)?.index ?? -1) + 1 };
}
