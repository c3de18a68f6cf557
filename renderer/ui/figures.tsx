import { Anchor, Badge, Box, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { Link } from "wouter";

/** One headline figure in a card. Put several in a `SimpleGrid`. */
export function Stat({ label, value, hint }: { label: string; value: ReactNode; hint?: ReactNode }): ReactNode {
  return (
    <Box className="surface" px="md" py="sm" role="group" aria-label={label}>
      <Text size="sm" c="dimmed">
        {label}
      </Text>
      <div className="stat-value">{value}</div>
      {hint && (
        <Text size="xs" c="dimmed" component="div">
          {hint}
        </Text>
      )}
    </Box>
  );
}

interface FactsProps {
  facts: [label: string, value: ReactNode][];
  note?: string;
  /** Stands on the page by itself, and not in a `Section`. */
  card?: boolean;
}

export function Facts({ facts, note, card }: FactsProps): ReactNode {
  return (
    <Box className={card ? "surface" : undefined} p={card ? "md" : 0}>
      <dl className="facts">
        {facts.map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value === "" ? "–" : (value ?? "–")}</dd>
          </div>
        ))}
      </dl>
      {note && (
        <Text size="sm" mt="sm" style={{ whiteSpace: "pre-line" }}>
          {note}
        </Text>
      )}
    </Box>
  );
}

const TONE_COLOURS = { neutral: "gray", good: "green", active: "blue", warning: "yellow", bad: "red" };
export type Tone = keyof typeof TONE_COLOURS;

export function StateBadge({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return (
    <Badge color={TONE_COLOURS[tone]} fw={560} fz="xs" px={7} miw="max-content" lts={0}>
      {children}
    </Badge>
  );
}

/** A link to another screen, in the size of the text around it. */
export function TextLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <Anchor component={Link} href={href} inherit fw={560}>
      {children}
    </Anchor>
  );
}
