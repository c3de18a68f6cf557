import { useEffect, useEffectEvent } from "react";

/** What a key or a native menu can ask of the screen that is open. */
export type Shortcut = "save" | "print" | "savePdf";

export const COMMAND_KEY = navigator.userAgent.includes("Mac") ? "⌘" : "Ctrl";

const handlers = new Map<Shortcut, () => void>();

/** Whether the screen that is open took it. */
export function runShortcut(shortcut: Shortcut): boolean {
  handlers.get(shortcut)?.();
  return handlers.has(shortcut);
}

export function useShortcut(shortcut: Shortcut, run: () => void): void {
  const runLatest = useEffectEvent(run);
  useEffect(() => {
    const handler = (): void => runLatest();
    handlers.set(shortcut, handler);
    return () => {
      if (handlers.get(shortcut) === handler) handlers.delete(shortcut);
    };
  }, [shortcut]);
}
