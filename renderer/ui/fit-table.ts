import { type RefObject, useEffect, useEffectEvent, useLayoutEffect, useRef } from "react";
import { type ColumnNeed, shareWidths } from "./column-widths.ts";

type Wish = Omit<ColumnNeed, "content">;

/** The width that the browser would give each column, with no cell wrapped or cut short. */
function contentWidths(table: HTMLTableElement, titles: HTMLElement[]): number[] {
  table.toggleAttribute("data-measuring", true);
  const widths = titles.map((title) => Math.ceil(title.getBoundingClientRect().width));
  table.toggleAttribute("data-measuring", false);
  return widths;
}

/**
 * Fits a table's columns to what they show, in any language, unit and currency. The browser's own layout would make
 * them jump as a long table's rows come and go, so a column keeps the most that it has needed since `contents` changed.
 */
export function useFittedTable(wishes: Wish[], contents: string): RefObject<HTMLTableElement | null> {
  const table = useRef<HTMLTableElement>(null);
  const widest = useRef({ contents, widths: [] as number[] });
  const fit = useEffectEvent(() => {
    const scroller = table.current?.parentElement;
    if (!table.current || !scroller?.clientWidth) return;
    const { clientWidth, scrollLeft } = scroller;
    const titles = [...table.current.rows[0].cells];
    const before = widest.current.contents === contents ? widest.current.widths : [];
    const needed = contentWidths(table.current, titles).map((width, index) => Math.max(width, before[index] ?? 0));
    widest.current = { contents, widths: needed };
    const widths = shareWidths(
      wishes.map((wish, index) => ({ ...wish, content: needed[index] })),
      clientWidth,
    );
    for (const [index, title] of titles.entries()) title.style.width = `${Math.floor(widths[index])}px`;
    table.current.toggleAttribute(
      "data-squeezed",
      widths.some((width, index) => width < needed[index]),
    );
    scroller.scrollLeft = scrollLeft;
  });
  useLayoutEffect(() => fit());
  useEffect(() => {
    const refit = (): void => fit();
    const observer = new ResizeObserver(() => requestAnimationFrame(refit));
    observer.observe(table.current!.parentElement!);
    document.fonts.addEventListener("loadingdone", refit);
    return () => {
      observer.disconnect();
      document.fonts.removeEventListener("loadingdone", refit);
    };
  }, []);
  return table;
}
