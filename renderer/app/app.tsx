import { MantineProvider } from "@mantine/core";
import { Notifications } from "@mantine/notifications";
import type { ReactNode } from "react";
import { Router } from "wouter";
import { ConfirmDialog } from "../ui/confirm.tsx";
import { Frame } from "./frame.tsx";
import { useHashPath, useHashSearch } from "./location.ts";
import { cssVariables, theme } from "./theme.ts";

export function App(): ReactNode {
  return (
    <MantineProvider theme={theme} cssVariablesResolver={cssVariables} defaultColorScheme="auto">
      <Router hook={useHashPath} searchHook={useHashSearch}>
        <Frame />
      </Router>
      <ConfirmDialog />
      <Notifications position="bottom-right" limit={3} />
    </MantineProvider>
  );
}
