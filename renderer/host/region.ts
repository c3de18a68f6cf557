import type { Host } from "./contract.ts";

let systemLocale: string | null = null;

/** Before the first screen is drawn. A host that does not answer is reported by that screen. */
export async function learnRegion(host: Host): Promise<void> {
  systemLocale = (await host.about().catch(() => undefined))?.regionalLocale ?? null;
}

/** The system's regional format. A page knows only the language of the browser's menus, which is the last resort. */
export function regionalLocale(): string {
  // With no locale set, Chromium on Linux reports `en-US@posix`, which `Intl` refuses.
  return systemLocale ?? navigator.language.replace(/@.*/, "");
}
