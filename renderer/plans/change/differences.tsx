import { Alert, Button, Group, List, SimpleGrid, Stack, Text } from "@mantine/core";
import { IconAlertTriangle } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useMemo, useState } from "react";
import { sumBy } from "../../../measure/sum.ts";
import { LayoutDrawing } from "../../../sheets/drawing/layout-drawing.tsx";
import type { SheetLayout } from "../../../sheets/input.ts";
import type { PlanDetail } from "../../../shop/plans/types.ts";
import type { Differences, SheetDifference } from "../../../shop/revising/types.ts";
import { api } from "../../host/api.ts";
import { useSheetPlan } from "../../print/sheet-plan.ts";
import { Caution, Loaded, query, Section, Stat, StateBadge, useFormat, useStrings } from "../../ui/index.ts";
import { useSolve } from "../start-planning.ts";
import { tintsByPiece } from "../tints.ts";
import { DifferenceList } from "./difference-list.tsx";

const SHEETS_AT_A_TIME = 10;
const MOST_CAUSES = 6;

/** Why a change can no longer be applied. */
export function StaleChange({ detail: { id, changes } }: { detail: PlanDetail }): ReactNode {
  const t = useStrings("screens/revision");
  const update = useSolve(() => api.revisions.update({ id }));
  if (changes.length === 0) return null;
  return (
    <Alert color="yellow" icon={<IconAlertTriangle />} title={t("staleTitle")}>
      <List size="sm">
        {changes.slice(0, MOST_CAUSES).map((cause) => (
          <List.Item key={cause}>{cause}</List.Item>
        ))}
      </List>
      <Group mt="xs" gap="sm">
        <Button size="xs" loading={update.isPending} onClick={() => update.mutate(undefined)}>
          {t("update")}
        </Button>
        <Text size="sm">{t("editsStay")}</Text>
      </Group>
    </Alert>
  );
}

/** A change beside the plan that it would revise. */
export function ChangeDifferences({ detail, planId }: { detail: PlanDetail; planId: number }): ReactNode {
  const plan = useQuery(query.plans.get.queryOptions({ input: { id: planId } }));
  const differences = useQuery(query.revisions.differences.queryOptions({ input: { id: detail.id } }));
  return (
    <Loaded query={plan}>
      {(released) => (
        <Loaded query={differences}>
          {(found) => <Comparison released={released} draft={detail} differences={found} />}
        </Loaded>
      )}
    </Loaded>
  );
}

interface ComparisonProps {
  released: PlanDetail;
  draft: PlanDetail;
  differences: Differences;
}

function Comparison({ released, draft, differences }: ComparisonProps): ReactNode {
  const t = useStrings("screens/revision");
  const format = useFormat();
  const [shown, setShown] = useState(SHEETS_AT_A_TIME);
  const before = useSheetPlan(released).layouts;
  const after = useSheetPlan(draft).layouts;
  const tints = useMemo(() => tintsByPiece([...released.lines, ...draft.lines]), [released.lines, draft.lines]);
  const { sheets, sheetsKept, lines, profitBefore, profitAfter, cratesNeeded } = differences;
  const gain = profitAfter - profitBefore;
  const left = sumBy(lines, (line) => line.left);
  const drawn = (layouts: SheetLayout[], index: number | undefined): SheetLayout | undefined =>
    index === undefined ? undefined : layouts.at(index);
  return (
    <Stack>
      {left > 0 && <Caution urgent>{t("notAllFit", { count: left })}</Caution>}
      {cratesNeeded !== undefined && (
        <Caution>{t("cratesNeeded", { crates: cratesNeeded, room: draft.saw.maxOpenStacks ?? 0 })}</Caution>
      )}
      <SimpleGrid cols={3} spacing="xs">
        <Stat
          label={t("sheetsToPrint")}
          value={format.number(sheets.filter(({ isPrinted }) => isPrinted).length)}
          hint={t("sheetsKept", { count: sheetsKept })}
        />
        <Stat
          label={t("piecesInPlan")}
          value={format.number(draft.pieceCount)}
          hint={t("was", { before: format.number(released.pieceCount) })}
        />
        <Stat
          label={t("profit")}
          value={format.money(profitAfter)}
          hint={t(gain > 0 ? "earnsMore" : gain < 0 ? "earnsLess" : "earnsSame", {
            amount: format.money(Math.abs(gain)),
          })}
        />
      </SimpleGrid>
      <Section title={t("whatChanges")}>
        {sheets.length + lines.length > 0 ? (
          <DifferenceList differences={differences} />
        ) : (
          <Text>{t("noDifference")}</Text>
        )}
      </Section>
      {sheets.slice(0, shown).map((sheet) => (
        <SheetPair
          key={sheet.number}
          sheet={sheet}
          before={drawn(before, sheet.before)}
          after={drawn(after, sheet.after)}
          tints={tints}
        />
      ))}
      {sheets.length > shown && (
        <Button variant="default" onClick={() => setShown(shown + SHEETS_AT_A_TIME)}>
          {t("moreSheets", { count: sheets.length - shown })}
        </Button>
      )}
    </Stack>
  );
}

interface SheetPairProps {
  sheet: SheetDifference;
  before?: SheetLayout;
  after?: SheetLayout;
  tints: Map<string, string>;
}

function SheetPair({ sheet, before, after, tints }: SheetPairProps): ReactNode {
  const t = useStrings("screens/revision");
  const format = useFormat();
  const side = (name: "before" | "after", layout: SheetLayout | undefined): ReactNode =>
    layout && (
      <div style={{ maxWidth: 520 }}>
        <Text size="sm" mb={4} lineClamp={2}>
          <b>{t(name)}</b> · {layout.panels.map(({ number }) => number).join(", ")}
        </Text>

        <LayoutDrawing
          layout={layout}
          style={format}
          width={440}
          maxHeight={230}
          fillOf={({ id }) => tints.get(id) ?? "none"}
        />
      </div>
    );
  const kind = before ? (after ? "changed" : "withdrawn") : "new";
  return (
    <Section
      title={t("layoutNumber", { number: sheet.number })}
      actions={
        <StateBadge tone={kind === "withdrawn" ? "bad" : kind === "new" ? "good" : "warning"}>
          {t(`sheet-${kind}`)}
        </StateBadge>
      }
    >
      <SimpleGrid cols={2} spacing="lg">
        {side("before", before)}
        {side("after", after)}
      </SimpleGrid>
    </Section>
  );
}
