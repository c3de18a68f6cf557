import { Progress, Stack, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { useFormat, useStrings } from "../ui/index.ts";

export function CutProgress({ cut, total }: { cut: number; total: number }): ReactNode {
  const t = useStrings("screens/home");
  const format = useFormat();
  return (
    <Stack gap={3} w={112} flex="none">
      <Text size="xs" c="dimmed" ta="right">
        {t("cutOf", { cut: format.number(cut), total: format.number(total) })}
      </Text>
      <Progress.Root size={5} aria-hidden>
        <Progress.Section value={(100 * cut) / Math.max(1, total)} color="var(--chart-1)" withAria={false} />
      </Progress.Root>
    </Stack>
  );
}
