import type { PointerEvent as ReactPointerEvent } from "react";
import type { Origin } from "../../solver/edit/held-piece.ts";
import { rectangleOf } from "../../solver/edit/surface.ts";
import type { Editor } from "./editor.ts";
import { focusDrawing } from "./keys.ts";
import { pointOn } from "./placing.ts";

/** In pixels. */
const LEAST_DRAG = 4;
const SNAP = 10;
const RESCUE = 30;
/** A piece that only passes over the list of panels does not turn to each. */
const DWELL_MILLISECONDS = 120;

interface Drag {
  /** Nothing if the piece is in hand already. */
  origin?: Origin;
  /** Where the pointer holds the piece, in shares of its sides. */
  grip?: { x: number; y: number };
  /** In millimetres. */
  step: number;
}

/** Follows the pointer from a press to its release. `data-drop` marks what takes a piece. */
export function startDrag(
  editor: Editor,
  press: ReactPointerEvent,
  { origin, grip = { x: 0.5, y: 0.5 }, step }: Drag,
): void {
  if (press.button !== 0 || !press.isPrimary) return;
  const listening = new AbortController();
  const { signal } = listening;
  let isLifted = !origin;
  let last: PointerEvent = press.nativeEvent;
  let dwelling: { panel: number; timer: number } | undefined;

  function holdOnBoard(board: Element): void {
    const { hand, panel } = editor.view();
    const drawing = board.querySelector(".editor-panel");
    if (!hand || panel === undefined || !drawing) return;
    const { held, rotated } = hand;
    const { x, y, pixel } = pointOn(editor.session.state().job.panels.get(panel)!.shape, drawing, last);
    const { length, width } = rectangleOf(held.piece, { x, y, rotated });
    const reach = last.altKey ? 0 : pixel;
    const wanted = { x: x - grip.x * length, y: y - grip.y * width, rotated };
    editor.holdAt(panel, held.snap(panel, wanted, { snap: SNAP * reach, rescue: RESCUE * reach, step }));
  }

  function follow(): void {
    const target = document.elementFromPoint(last.clientX, last.clientY)?.closest<HTMLElement>("[data-drop]");
    const drop = target?.dataset.drop;
    const panel = drop === "panel" ? Number(target?.dataset.panel) : undefined;
    if (panel !== undefined && panel === dwelling?.panel) return;
    clearTimeout(dwelling?.timer);
    dwelling =
      panel === undefined
        ? undefined
        : { panel, timer: window.setTimeout(() => editor.show(panel), DWELL_MILLISECONDS) };
    if (target && drop === "board") holdOnBoard(target);
    else editor.holdOver(drop === "tray" ? "tray" : undefined);
  }

  function end(): void {
    listening.abort();
    clearTimeout(dwelling?.timer);
    delete document.body.dataset.dragging;
  }

  function move(event: PointerEvent): void {
    last = event;
    if (origin && !isLifted) {
      if (Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < LEAST_DRAG) return;
      isLifted = editor.lift(origin) !== undefined;
    }
    // Escape, or another window's edit, has emptied the hand.
    if (!editor.view().hand) return end();
    document.body.dataset.dragging = "";
    const tag = document.querySelector<HTMLElement>(".editor-tag");
    if (tag) tag.style.translate = `${event.clientX}px ${event.clientY}px`;
    follow();
  }

  function release(): void {
    end();
    if (!isLifted) return;
    if (dwelling) editor.show(dwelling.panel);
    // A piece that was picked up by a click stays in hand at a bad place.
    if (!editor.drop() && origin) editor.cancel();
    focusDrawing();
  }

  function abandon(): void {
    end();
    editor.cancel();
  }

  // A drag from the tray has not got the drawing's keys yet.
  function pressKey(event: KeyboardEvent): void {
    if (!isLifted || event.defaultPrevented) return;
    if (event.key === "Escape") abandon();
    else if (event.key.toLowerCase() === "r") editor.turn();
  }

  addEventListener("keydown", pressKey, { signal });
  addEventListener("pointermove", move, { signal });
  addEventListener("pointerup", release, { signal });
  addEventListener("pointercancel", abandon, { signal });
  // A piece that is turned during the drag settles again under the pointer.
  addEventListener("keyup", () => isLifted && follow(), { signal });
  if (isLifted) follow();
}
