import { browserHost } from "./browser-host.ts";
import type { DesktopBridge, Host } from "./contract.ts";
import { desktopBridge } from "./desktop-bridge.ts";

function desktopHost(bridge: DesktopBridge): Host {
  return {
    ...bridge,
    kind: "desktop",
    saveFile: async (name, content) => bridge.saveBytes(name, await content.arrayBuffer()),
  };
}

export const host: Host = desktopBridge ? desktopHost(desktopBridge) : browserHost();
