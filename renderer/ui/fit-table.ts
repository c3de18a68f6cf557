import { type RefObject, useEffect, useEffectEvent, useLayoutEffect, useRef } from "react";
import { type ColumnNeed, shareWidths } from "./column-widths.ts";

type Wish = Omit<ColumnNeed, "content">;

/** The width that the browser would give each column, with no cell wrapped or cut short. */
function contentWidths(table: HTMLTableElement): number[] {
  const scroller = table.parentElement!;
  const { scrollLeft } = scroller;
  table.toggleAttribute("data-measuring", true);
  const widths = [...table.rows[0].cells].map((title) => Math.ceil(title.getBoundingClientRect().width));
  table.toggleAttribute("data-measuring", false);
  if (scrollLeft > 0) scroller.scrollLeft = scrollLeft;
  return widths;
}

function setWidths(table: HTMLTableElement, needs: ColumnNeed[], room: number): void {
  const widths = shareWidths(needs, room);
  for (const [index, title] of [...table.rows[0].cells].entries()) title.style.width = `${Math.floor(widths[index])}px`;
  const isSqueezed = needs.some(({ content }, index) => widths[index] < content);
  table.toggleAttribute("data-squeezed", isSqueezed);
}

/** Measuring lays the table out once more, so it is done only when one of these changes. */
interface Shown {
  /** Changes when the table is about something else: its columns then start afresh. */
  subject: string;
  rows: readonly unknown[];
  first: number;
  last: number;
}

/**
 * Fits a table's columns to what they show, in any language, unit and currency. The browser's own layout would make
 * them jump as a long table's rows come and go, so a column keeps the most that it has needed.
 */
export function useFittedTable(
  wishes: Wish[],
  { subject, rows, first, last }: Shown,
): RefObject<HTMLTableElement | null> {
  const table = useRef<HTMLTableElement>(null);
  const fitted = useRef({ subject, room: 0, widths: [] as number[] });
  const fit = useEffectEvent(() => {
    const room = table.current?.parentElement?.clientWidth;
    if (!table.current || !room) return;
    const before = fitted.current.subject === subject ? fitted.current.widths : [];
    const widths = contentWidths(table.current).map((width, index) => Math.max(width, before[index] ?? 0));
    fitted.current = { subject, room, widths };
    setWidths(
      table.current,
      wishes.map((wish, index) => ({ ...wish, content: widths[index] })),
      room,
    );
  });
  useLayoutEffect(() => fit(), [subject, rows, first, last]);
  useEffect(() => {
    const scroller = table.current!.parentElement!;
    const refit = (): void => fit();
    const observer = new ResizeObserver(() => {
      if (scroller.clientWidth !== fitted.current.room) requestAnimationFrame(refit);
    });
    observer.observe(scroller);
    document.fonts.addEventListener("loadingdone", refit);
    return () => {
      observer.disconnect();
      document.fonts.removeEventListener("loadingdone", refit);
    };
  }, []);
  return table;
}
