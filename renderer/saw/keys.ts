import { useWindowEvent } from "@mantine/hooks";

/** Keys that the saw view takes while no dialog lies over it. */
export function useKeys(actions: Partial<Record<string, () => void>>): void {
  useWindowEvent("keydown", (event) => {
    const action = actions[event.key];
    if (!action || event.altKey || event.ctrlKey || event.metaKey || document.querySelector("[role=dialog]")) return;
    event.preventDefault();
    action();
  });
}
