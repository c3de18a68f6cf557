import { useWindowEvent } from "@mantine/hooks";
import { type RefObject, useRef } from "react";
import type { DataSheetGridRef } from "react-datasheet-grid";

const MOST_STEPS = 100;

/** Adds Ctrl+Z to a grid, and returns the `onChange` to give it. The typing in one cell is one step. */
export function useGridUndo<Row>(
  grid: RefObject<DataSheetGridRef | null>,
  rows: Row[],
  onChange: (rows: Row[]) => void,
): (rows: Row[]) => void {
  const history = useRef({ steps: [] as Row[][], latest: rows, typingIn: null as Element | null });
  // Rows that came from outside, as after a save, have no past to go back to.
  const stepsBack = (): Row[][] => (history.current.latest === rows ? history.current.steps : []);

  useWindowEvent("keydown", (event) => {
    const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key === "z";
    const previous = stepsBack().at(-1);
    if (!isUndo || !previous || !grid.current?.activeCell) return;
    event.preventDefault();
    history.current = { steps: stepsBack().slice(0, -1), latest: previous, typingIn: null };
    onChange(previous);
  });
  return (next) => {
    const typingIn = document.activeElement?.closest(".dsg-input") ?? null;
    const continues = typingIn !== null && typingIn === history.current.typingIn;
    const steps = continues ? stepsBack() : [...stepsBack().slice(-MOST_STEPS), rows];
    history.current = { steps, latest: next, typingIn };
    onChange(next);
  };
}
