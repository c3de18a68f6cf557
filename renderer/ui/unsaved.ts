import { useId, useLayoutEffect } from "react";
import { host } from "../host/host.ts";
import { confirm } from "./confirm.tsx";
import type { KitTranslate } from "./strings.ts";

const unsaved = new Set<string>();

export function hasUnsavedEdits(): boolean {
  return unsaved.size > 0;
}

/** For the moment after a save, when a form leaves before it has rendered again. */
export function forgetUnsavedEdits(): void {
  unsaved.clear();
  host.setUnsaved(false);
}

/** While `dirty`, leaving the screen or closing the window asks first. */
export function useUnsaved(dirty: boolean): void {
  const id = useId();
  useLayoutEffect(() => {
    if (!dirty) return undefined;
    unsaved.add(id);
    host.setUnsaved(true);
    return () => {
      unsaved.delete(id);
      host.setUnsaved(hasUnsavedEdits());
    };
  }, [id, dirty]);
}

export function confirmDiscard(t: KitTranslate): Promise<boolean> {
  return confirm({
    title: t("discardTitle"),
    message: t("discardMessage"),
    action: t("discard"),
    cancel: t("keepEditing"),
    danger: true,
  });
}
