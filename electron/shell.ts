import type { BrowserWindow } from "electron";
import type { Translate } from "../language/strings.ts";
import type { MenuScreen, Progress } from "../renderer/host/contract.ts";
import type { About } from "../shop/hosting/about.ts";
import type { Log } from "../shop/hosting/log.ts";

/** The window, and what its page has told the main process. */
export interface Shell {
  readonly window: BrowserWindow;
  readonly about: About;
  readonly log: Log;
  readonly isSolving: () => boolean;
  t: Translate<"desktop">;
  screens: MenuScreen[];
  unsaved: boolean;
}

/** Electron removes the taskbar's bar below 0, and makes it run to and fro above 1. */
export function taskbarProgress(progress: Progress): number {
  if (progress === null) return -1;
  return progress === "busy" ? 2 : Math.min(1, Math.max(0, progress));
}

/** What quitting now would lose, a sentence each. */
export function lossesOnQuit({ t, unsaved, isSolving }: Pick<Shell, "t" | "unsaved" | "isSolving">): string[] {
  return [...(unsaved ? [t("quitUnsaved")] : []), ...(isSolving() ? [t("quitSolving")] : [])];
}
