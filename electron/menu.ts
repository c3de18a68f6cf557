import type { MenuItemConstructorOptions as Item } from "electron";
import type { StringName, Translate } from "../language/strings.ts";
import type { MenuCommand, MenuScreen, Place } from "../renderer/host/contract.ts";

export interface MenuContext {
  t: Translate<"desktop">;
  screens: MenuScreen[];
  mac: boolean;
  developing: boolean;
  send: (command: MenuCommand) => void;
  reveal: (place: Place) => void;
}

const SEPARATOR: Item = { type: "separator" };

/** Electron's own labels for these are English only. */
function roles(t: Translate<"desktop">, ...names: (Item["role"] & StringName<"desktop">)[]): Item[] {
  return names.map((role) => ({ role, label: t(role) }));
}

export function editMenu(t: Translate<"desktop">): Item[] {
  return [...roles(t, "undo", "redo"), SEPARATOR, ...roles(t, "cut", "copy", "paste", "selectAll")];
}

export function menuBar({ t, screens, mac, developing, send, reveal }: MenuContext): Item[] {
  const command = (label: StringName<"desktop">, sent: MenuCommand, keys?: string): Item => ({
    label: t(label),
    click: () => send(sent),
    ...(keys && { accelerator: `CmdOrCtrl+${keys}` }),
  });
  const about = command("about", { type: "about" });
  const settings = command("settings", { type: "go", path: "/settings" }, ",");
  const quit = { role: "quit", label: t("quit") } satisfies Item;

  const application = [
    about,
    SEPARATOR,
    settings,
    SEPARATOR,
    ...roles(t, "hide", "hideOthers", "unhide"),
    SEPARATOR,
    quit,
  ];
  const file = [
    command("import", { type: "go", path: "/import" }, "O"),
    SEPARATOR,
    command("print", { type: "print" }, "P"),
    command("savePdf", { type: "savePdf" }, "Shift+P"),
    SEPARATOR,
    ...(mac ? roles(t, "close") : [settings, SEPARATOR, quit]),
  ];
  const view = [
    ...roles(t, "zoomIn", "zoomOut", "resetZoom"),
    SEPARATOR,
    ...roles(t, "togglefullscreen"),
    ...(developing ? roles(t, "toggleDevTools") : []),
  ];
  const go = [
    command("search", { type: "search" }, "K"),
    SEPARATOR,
    ...screens.map(({ label, path }, index): Item => ({
      // A single ampersand would mark the next letter as the Alt key.
      label: label.replaceAll("&", "&&"),
      click: () => send({ type: "go", path }),
      ...(index < 9 && { accelerator: `CmdOrCtrl+${index + 1}` }),
    })),
  ];
  const places = (["dataFolder", "backupFolder", "logFile"] as const).map((place): Item => ({
    label: t(place),
    click: () => reveal(place),
  }));

  return [
    ...(mac ? [{ label: "Marmara", submenu: application }] : []),
    { label: t("fileMenu"), submenu: file },
    { label: t("editMenu"), submenu: editMenu(t) },
    { label: t("viewMenu"), submenu: view },
    { label: t("goMenu"), submenu: go },
    ...(mac ? [{ role: "window" as const, label: t("windowMenu"), submenu: roles(t, "minimize", "zoom") }] : []),
    { role: "help", label: t("helpMenu"), submenu: mac ? places : [...places, SEPARATOR, about] },
  ];
}
