import { useHotkeys } from "@mantine/hooks";
import { useEffect, useEffectEvent } from "react";
import type { MenuCommand, Paper } from "../host/contract.ts";
import { host } from "../host/host.ts";
import { navigate } from "../ui/address.ts";
import { printScreen } from "../ui/print-screen.ts";
import { useAction } from "../ui/queries.ts";
import { runShortcut } from "../ui/shortcuts.ts";
import { NAVIGATION } from "./screens.ts";

/** Answers the keys that work on every screen, and the native menus. */
export function useHostCommands(paper: Paper, openSearch: () => void): void {
  const print = useAction((pdfName?: string) => printScreen(paper, pdfName));
  const run = useEffectEvent((command: MenuCommand): void => {
    if (command.type === "go") navigate(command.path);
    if (command.type === "about") navigate("/settings/about");
    if (command.type === "search") openSearch();
    if (command.type === "print" && !runShortcut("print")) print.mutate(undefined);
    if (command.type === "savePdf" && !runShortcut("savePdf")) print.mutate(document.title);
  });
  useEffect(() => host.onMenu((command) => run(command)), []);

  const inFieldsToo: string[] = [];
  useHotkeys(
    [
      ["mod+K", openSearch],
      ["mod+S", () => runShortcut("save")],
      ["mod+P", () => runShortcut("print") || print.mutate(undefined)],
    ],
    inFieldsToo,
  );
  useHotkeys(
    NAVIGATION.slice(0, 9).map(({ href }, index) => [
      `alt+Digit${index + 1}`,
      () => navigate(href),
      { usePhysicalKeys: true },
    ]),
  );
}
