import type { KeyboardEvent } from "react";
import { rectanglesOf } from "../../solver/edit/surface.ts";
import type { Rectangle } from "../../solver/format/job.ts";
import type { Editor } from "./editor.ts";

const ARROWS: Record<string, ["x" | "y", 1 | -1] | undefined> = {
  ArrowLeft: ["x", -1],
  ArrowRight: ["x", 1],
  ArrowDown: ["y", -1],
  ArrowUp: ["y", 1],
};

/** Left and right go through every piece, row by row. Up and down go to the nearest piece that way. */
function neighbour(pieces: Rectangle[], from: number | undefined, axis: "x" | "y", way: 1 | -1): number | undefined {
  const inRows = [...pieces.keys()].sort((a, b) => pieces[a].y - pieces[b].y || pieces[a].x - pieces[b].x);
  if (from === undefined) return inRows.at(0);
  if (axis === "x") return inRows[inRows.indexOf(from) + way] ?? from;
  const here = pieces[from];
  const distance = ({ x, y, length, width }: Rectangle): number => {
    const ahead = way > 0 ? y - here.y - here.width : here.y - y - width;
    const aside = Math.abs(x + length / 2 - here.x - here.length / 2);
    return ahead < 0 ? Infinity : 4 * ahead + aside;
  };
  return inRows.reduce((best, index) => (distance(pieces[index]) < distance(pieces[best]) ? index : best), from);
}

function actionOf(
  editor: Editor,
  event: KeyboardEvent,
  steps: { fine: number; coarse: number },
): (() => void) | undefined {
  const { hand, panel, selected } = editor.view();
  const arrow = ARROWS[event.key];
  const isCommand = event.ctrlKey || event.metaKey;
  if (arrow && hand)
    return () => editor.step(...arrow, isCommand ? steps.fine : event.shiftKey ? steps.coarse : undefined);
  if (isCommand || event.altKey) return undefined;
  if (arrow) {
    const pieces = rectanglesOf(editor.session.state().job, editor.laid?.pieces ?? []);
    return () => editor.select(neighbour(pieces, selected, ...arrow));
  }
  const take = (): void => {
    if (hand) editor.drop();
    else if (panel !== undefined && selected !== undefined) editor.pickUp({ panel, index: selected });
  };
  const actions: Record<string, (() => void) | undefined> = {
    enter: take,
    " ": take,
    escape: () => (hand ? editor.cancel() : editor.select(undefined)),
    delete: () => editor.toTray(),
    backspace: () => editor.toTray(),
    pageup: () => editor.showNext(-1),
    pagedown: () => editor.showNext(1),
    n: () => editor.nextFreePlace(),
    r: () => editor.turn(),
    l: () => (event.shiftKey ? editor.toggleLayoutLock() : editor.togglePieceLock()),
  };
  return actions[event.key.toLowerCase()];
}

/** The keys of the drawing. */
export function pressKey(editor: Editor, event: KeyboardEvent, steps: { fine: number; coarse: number }): void {
  const action = actionOf(editor, event, steps);
  if (!action) return;
  event.preventDefault();
  action();
}

/** The keys go to the drawing, wherever a piece was picked up. */
export function focusDrawing(): void {
  document.querySelector<HTMLElement>(".editor-panel")?.focus({ preventScroll: true });
}
