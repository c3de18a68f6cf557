import { Box, Button, Group, Text } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { IconArrowLeft, IconArrowRight, IconCut } from "@tabler/icons-react";
import { type ReactNode, useEffect, useMemo } from "react";
import { Link, useSearchParams } from "wouter";
import { LayoutDrawing } from "../../sheets/drawing/layout-drawing.tsx";
import type { PlanDetail } from "../../shop/plans/types.ts";
import { planCode, useSheetPlan } from "../print/sheet-plan.ts";
import { WithPlan } from "../print/with-plan.tsx";
import { EmptyState, useFormat, useStrings } from "../ui/index.ts";
import { useKeys } from "./keys.ts";
import { PanelActions } from "./panel-actions.tsx";
import { SawBar } from "./saw-bar.tsx";
import "./saw.css";
import { StepCard } from "./step-card.tsx";

export default function SawScreen(): ReactNode {
  const t = useStrings("screens/saw");
  return (
    <WithPlan>
      {(detail) =>
        detail.panels.length > 0 ? (
          <SawView detail={detail} />
        ) : (
          <Box p="xl">
            <EmptyState icon={IconCut} title={t("noPanels")} hint={t("noPanelsHint")}>
              <Button component={Link} href="/plans">
                {t("goToPlans")}
              </Button>
            </EmptyState>
          </Box>
        )
      }
    </WithPlan>
  );
}

/** The first panel still to cut after a position, going round to the start. */
function nextToCut({ panels }: PlanDetail, after: number): number | undefined {
  const waiting = panels.filter(({ state, position }) => state === "reserved" && position !== after);
  return (waiting.find(({ position }) => position > after) ?? waiting.at(0))?.position;
}

/** The panel and the cut are kept in the address, so that a reload loses neither. */
function SawView({ detail }: { detail: PlanDetail }): ReactNode {
  const t = useStrings("screens/saw");
  const format = useFormat();
  const { layouts } = useSheetPlan(detail);
  const [search, setSearch] = useSearchParams();
  const asked = detail.panels.find(({ position }) => position === Number(search.get("panel")));
  const panel = asked ?? detail.panels[(nextToCut(detail, 0) ?? 1) - 1];
  const layout = layouts[panel.layout];
  // Drawn for this panel alone, so that its remnants carry their own numbers.
  const drawn = useMemo(
    () => ({ ...layout, count: 1, panels: layout.panels.filter(({ number }) => number === panel.number) }),
    [layout, panel.number],
  );
  // Before the cuts comes fetching the panel, and after them clearing the table.
  const last = layout.steps.length + 1;
  const step = Math.min(last, Math.max(0, Math.trunc(Number(search.get("cut"))) || 0));

  function show(position: number, cut = 0): void {
    if (position < 1 || position > detail.panels.length || cut < 0 || cut > last) return;
    setSearch({ panel: String(position), cut: String(cut) }, { replace: true });
  }
  const goTo = (cut: number): void => show(panel.position, cut);
  function moveOn(): void {
    const next = nextToCut(detail, panel.position);
    if (next) show(next);
  }
  // Once a panel is on show it stays, whatever another window marks cut.
  useEffect(() => {
    if (!asked) goTo(0);
  });
  useDocumentTitle(`${panel.number} · ${planCode(detail.id)} · Marmara`);
  // No letters: a scanner types those. Foot pedals and presenters send Page Up and Page Down.
  useKeys({
    ArrowRight: () => goTo(step + 1),
    PageDown: () => goTo(step + 1),
    ArrowLeft: () => goTo(step - 1),
    PageUp: () => goTo(step - 1),
    Home: () => goTo(0),
    End: () => goTo(last),
    ArrowDown: () => show(panel.position + 1),
    ArrowUp: () => show(panel.position - 1),
  });

  return (
    <main className="saw">
      <SawBar detail={detail} panel={panel} onShow={show} />
      <div className="saw-drawing surface">
        <LayoutDrawing
          layout={drawn}
          style={format}
          width={600}
          maxHeight={420}
          numbered
          current={layout.steps[step - 1]}
        />
      </div>
      <div className="saw-side">
        <StepCard layout={layout} panel={panel} step={step} />
        <Group grow gap={10}>
          <Button
            size="xl"
            h={72}
            px="sm"
            variant="default"
            leftSection={<IconArrowLeft size={26} />}
            disabled={step === 0}
            onClick={() => goTo(step - 1)}
          >
            {t("previousCut")}
          </Button>
          <Button
            size="xl"
            h={72}
            px="sm"
            rightSection={<IconArrowRight size={26} />}
            disabled={step === last}
            onClick={() => goTo(step + 1)}
          >
            {t("nextCut")}
          </Button>
        </Group>
        <PanelActions
          key={panel.position}
          detail={detail}
          panel={panel}
          layout={layout}
          isFinished={step === last}
          onCut={moveOn}
        />
        <Text size="sm" c="dimmed" ta="center">
          {t("keys")}
        </Text>
      </div>
    </main>
  );
}
