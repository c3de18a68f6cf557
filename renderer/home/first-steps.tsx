import { Box, Button, Group, Text, ThemeIcon } from "@mantine/core";
import { IconCheck } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { Section, TextLink, useStrings } from "../ui/index.ts";

/** Leads a new shop to its first plan, and then goes away. */
export function FirstSteps({ hasStock, hasOrders }: { hasStock: boolean; hasOrders: boolean }): ReactNode {
  const t = useStrings("screens/home");
  const steps = [
    { name: "stock", href: "/stock/add", done: hasStock, importing: "/import?kind=panels" },
    { name: "order", href: "/orders/new", done: hasOrders, importing: "/import?kind=orders" },
    { name: "saw", href: "/settings/cutting", done: false, importing: "" },
    { name: "plan", href: "/plans/new", done: false, importing: "" },
  ] as const;
  const next = steps.find(({ name, done }) => !done && name !== "saw");
  return (
    <Section title={t("firstSteps")} hint={<TextLink href="/settings">{t("trySample")}</TextLink>}>
      {steps.map((step, index) => (
        <Group key={step.name} wrap="nowrap" py={4}>
          <ThemeIcon radius="xl" size={32} fw={600} variant={step.done ? "filled" : "light"}>
            {step.done ? <IconCheck size={18} role="img" aria-label={t("done")} /> : index + 1}
          </ThemeIcon>
          <Box flex={1}>
            <Text fw={560}>{t(`step-${step.name}`)}</Text>
            <Text size="sm" c="dimmed">
              {t(`step-${step.name}-hint`)}
            </Text>
          </Box>
          {step.importing && (
            <Button variant="subtle" component={Link} href={step.importing}>
              {t("importFile")}
            </Button>
          )}
          <Button w={150} variant={step === next ? "filled" : "default"} component={Link} href={step.href}>
            {t(`step-${step.name}-action`)}
          </Button>
        </Group>
      ))}
    </Section>
  );
}
