import { Stack, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { useStrings } from "../ui/preferences.ts";
import { Brand } from "./brand.tsx";

/** The layout of the screens that come before a shop is open. */
export function StartLayout({ children }: { children: ReactNode }): ReactNode {
  const t = useStrings("screens/app");
  return (
    <div className="start-layout">
      <aside className="stone">
        <Brand />
        <Text fz={32} fw={620} lh={1.15} c="white" mt={72} lts="-0.025em">
          {t("slogan")}
        </Text>
        <Text size="lg">{t("pitch")}</Text>
      </aside>
      <Stack component="main">{children}</Stack>
    </div>
  );
}
