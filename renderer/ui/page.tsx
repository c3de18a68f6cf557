import { Anchor, Group, Stack, Text, ThemeIcon, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { type Icon, IconChevronLeft } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { Link } from "wouter";

interface PageProps {
  title: string;
  /** Beside the title, such as a state. */
  badge?: ReactNode;
  subtitle?: ReactNode;
  actions?: ReactNode;
  back?: { href: string; label: string };
  /** Keeps the page to the window's height, so that a table inside it scrolls instead. */
  fill?: boolean;
  children: ReactNode;
}

export function Page({ title, badge, subtitle, actions, back, fill, children }: PageProps): ReactNode {
  useDocumentTitle(`${title} · Marmara`);
  return (
    <div className="page" data-fill={fill || undefined}>
      <Group justify="space-between" align="flex-end" gap="sm" mih={36} flex="none">
        <Stack gap={2} flex="1 1 260px" miw={0}>
          {back && (
            <Anchor component={Link} href={back.href} size="sm" className="no-print" w="fit-content">
              <Group gap={2} component="span">
                <IconChevronLeft size={14} />
                {back.label}
              </Group>
            </Anchor>
          )}
          <Group gap="sm">
            <Title order={1}>{title}</Title>
            {badge}
          </Group>
          {subtitle && (
            <Text c="dimmed" size="sm" component="div">
              {subtitle}
            </Text>
          )}
        </Stack>
        <Group gap="xs" className="no-print">
          {actions}
        </Group>
      </Group>
      {children}
    </div>
  );
}

interface SectionProps {
  title: string;
  hint?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

/** A card with a heading. */
export function Section({ title, hint, actions, children }: SectionProps): ReactNode {
  return (
    <Stack component="section" aria-label={title} className="surface" p="md" gap="sm">
      <Group justify="space-between" align="flex-start" gap="xs" wrap="nowrap">
        <div>
          <Title order={2}>{title}</Title>
          {hint && (
            <Text c="dimmed" size="sm" component="div">
              {hint}
            </Text>
          )}
        </div>
        <Group gap="xs" className="no-print" flex="none">
          {actions}
        </Group>
      </Group>
      {children}
    </Stack>
  );
}

interface EmptyStateProps {
  icon: Icon;
  title: string;
  hint: string;
  /** The buttons that lead on. */
  children?: ReactNode;
}

export function EmptyState({ icon: Symbol, title, hint, children }: EmptyStateProps): ReactNode {
  return (
    <Stack className="surface" align="center" gap="xs" px="md" py={56} ta="center">
      <ThemeIcon variant="light" size={52} radius="xl">
        <Symbol size={26} stroke={1.5} />
      </ThemeIcon>
      <Title order={2}>{title}</Title>
      <Text c="dimmed" maw={460}>
        {hint}
      </Text>
      {children && (
        <Group gap="xs" mt="xs" justify="center">
          {children}
        </Group>
      )}
    </Stack>
  );
}
