import type { HotkeyItem } from "@mantine/hooks";

/** Keys that belong to the saw view only while no dialog lies over it. */
export function outsideDialogs(bindings: [keys: string[], run: () => void][]): HotkeyItem[] {
  return bindings.flatMap(([keys, run]) =>
    keys.map((key): HotkeyItem => [
      key,
      (event) => {
        if (document.querySelector("[role=dialog]")) return;
        event.preventDefault();
        run();
      },
      { preventDefault: false },
    ]),
  );
}
