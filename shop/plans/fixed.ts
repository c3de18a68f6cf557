import type { Db } from "../../db/db.ts";
import { refusals, type ShopError } from "../errors.ts";
import { drawingsByPanel } from "./printed.ts";
import { rowsOf, type StoredPlan } from "./store.ts";
import type { Drawn, FixedBy } from "./types.ts";

const refusal = refusals("shop/plans");

/** By id, the panels of a released plan that no change may touch. */
export function fixedPanels(db: Db, released: StoredPlan): Map<number, FixedBy> {
  return new Map(
    rowsOf(db, released).flatMap(({ state, onSaw }, index): [number, FixedBy][] => {
      const { id } = released.basis.panels[index];
      if (state === "cut") return [[id, "cut"]];
      return state === "reserved" && onSaw ? [[id, "on-saw"]] : [];
    }),
  );
}

/** A refusal for each fixed panel that `after` cuts otherwise than `before` does, or leaves out. */
export function touchedFixedPanels(before: Drawn, after: Drawn, fixed: Map<number, FixedBy>): ShopError[] {
  const [then, now] = [before, after].map(drawingsByPanel);
  return before.basis.panels.flatMap(({ id, number }) => {
    const reason = fixed.get(id);
    return reason && then.get(id) !== now.get(id) ? refusal(`fixed-${reason}`, { number }, { code: "CONFLICT" }) : [];
  });
}

/** The panels that a change must keep as they are: those fixed in its plan, and those whose remnants it uses. */
export function fixedInChange(db: Db, released: StoredPlan, { basis }: Pick<Drawn, "basis">): Map<number, FixedBy> {
  const parents = new Set(basis.panels.map(({ madeBy }) => madeBy?.number));
  return new Map([
    ...released.basis.panels
      .filter(({ number }) => parents.has(number))
      .map(({ id }): [number, FixedBy] => [id, "parent"]),
    ...fixedPanels(db, released),
  ]);
}
