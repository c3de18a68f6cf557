import type { DesktopBridge } from "./contract.ts";

/** Present only inside the desktop app. */
export const desktopBridge = (globalThis as { marmaraDesktop?: DesktopBridge }).marmaraDesktop;
