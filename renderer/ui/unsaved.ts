import { useId, useLayoutEffect, useSyncExternalStore } from "react";
import type { Translate } from "../../language/strings.ts";
import { host } from "../host/host.ts";
import { confirm } from "./confirm.tsx";

const unsaved = new Set<string>();
const listeners = new Set<() => void>();

export function hasUnsavedEdits(): boolean {
  return unsaved.size > 0;
}

function announce(): void {
  host.setUnsaved(hasUnsavedEdits());
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useHasUnsavedEdits(): boolean {
  return useSyncExternalStore(subscribe, hasUnsavedEdits);
}

/** For the moment after a save, when a form leaves before it has rendered again. */
export function forgetUnsavedEdits(): void {
  unsaved.clear();
  announce();
}

/** While `dirty`, leaving the screen or closing the window asks first. */
export function useUnsaved(dirty: boolean): void {
  const id = useId();
  useLayoutEffect(() => {
    if (!dirty) return undefined;
    unsaved.add(id);
    announce();
    return () => {
      unsaved.delete(id);
      announce();
    };
  }, [id, dirty]);
}

export function confirmDiscard(t: Translate<"screens/kit">): Promise<boolean> {
  return confirm({
    title: t("discardTitle"),
    message: t("discardMessage"),
    action: t("discard"),
    cancel: t("keepEditing"),
    danger: true,
  });
}
