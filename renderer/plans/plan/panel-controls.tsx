import { ActionIcon, Button, Checkbox, Group, Menu } from "@mantine/core";
import { IconDots } from "@tabler/icons-react";
import { type ReactNode, useState } from "react";
import { sumBy } from "../../../measure/sum.ts";
import type { PlanDetail, PlanPanel, PlanPanelState } from "../../../shop/plans/types.ts";
import { api } from "../../host/api.ts";
import { StateBadge, TextLink, type Tone, useAction, useStrings } from "../../ui/index.ts";
import { BreakageDialog } from "../breakage-dialog.tsx";
import { useUndoPanel } from "../undo-panel.ts";
import { agreesToUse } from "./chosen-question.tsx";
import type { ReplanChoices } from "./replan.tsx";

const TONES: Record<PlanPanelState, Tone> = {
  planned: "neutral",
  reserved: "active",
  cut: "good",
  broken: "bad",
  freed: "neutral",
};

interface PanelControlsProps {
  detail: PlanDetail;
  panel: PlanPanel;
  choices: ReplanChoices;
}

/** A remnant that is still to be made has no page. */
export function PanelLink({ panel: { id, number, isUnmade } }: { panel: PlanPanel }): ReactNode {
  return isUnmade ? <b>{number}</b> : <TextLink href={`/stock/panel/${id}`}>{number}</TextLink>;
}

/** What can be done with one of a plan's panels, at the stage that it has reached. */
export function PanelControls({ detail, panel, choices }: PanelControlsProps): ReactNode {
  const t = useStrings("screens/plans-detail");
  const words = useStrings("screens/revision");
  if (detail.state !== "draft") return <AtTheSaw detail={detail} panel={panel} />;
  if (detail.change) return panel.fixed && <StateBadge tone="neutral">{words(`fixed-${panel.fixed}`)}</StateBadge>;
  return (
    <Group>
      <Checkbox
        size="xs"
        label={t("leaveOut")}
        aria-label={t("leaveOutPanel", { number: panel.number })}
        checked={choices.leftOut.some(({ id }) => id === panel.id)}
        onChange={() => choices.toggleLeftOut(panel)}
      />
    </Group>
  );
}

function AtTheSaw({ detail, panel }: Omit<PanelControlsProps, "choices">): ReactNode {
  const t = useStrings("screens/plans-detail");
  const [isBreaking, setBreaking] = useState(false);
  const { number, position, state } = panel;
  const words = useStrings("screens/revision");
  const cut = useAction(async () => {
    const asking = { title: t("markPanelCut", { number }), action: t("markCut") };
    if (await agreesToUse(detail, [panel], asking)) await api.plans.cut({ planId: detail.id, position });
  });
  const undo = useUndoPanel(detail, panel);
  const brokenPieces = sumBy(panel.brokenPieces, ({ quantity }) => quantity);
  if (panel.isUnmade)
    return <StateBadge tone="neutral">{words(state === "reserved" ? "notMadeYet" : "neverMade")}</StateBadge>;
  return (
    <Group gap={6} wrap="nowrap">
      {panel.onSaw && <StateBadge tone="active">{words("onSaw")}</StateBadge>}
      {brokenPieces > 0 && <StateBadge tone="bad">{t("brokenPieces", { count: brokenPieces })}</StateBadge>}
      {state === "reserved" ? (
        <Button
          size="compact-xs"
          variant="outline"
          aria-label={t("markPanelCut", { number })}
          loading={cut.isPending}
          onClick={() => cut.mutate()}
        >
          {t("markCut")}
        </Button>
      ) : (
        <StateBadge tone={TONES[state]}>{t(state)}</StateBadge>
      )}
      {state !== "freed" && (
        <Menu>
          <Menu.Target>
            <ActionIcon size={24} variant="subtle" color="gray" aria-label={t("panelActions", { number })}>
              <IconDots size={16} />
            </ActionIcon>
          </Menu.Target>
          <Menu.Dropdown>
            {state !== "broken" && (
              <Menu.Item onClick={() => setBreaking(true)}>
                {t(state === "cut" ? "pieceBroke" : "panelBroke")}
              </Menu.Item>
            )}
            {undo && <Menu.Item onClick={undo.ask}>{undo.name}</Menu.Item>}
          </Menu.Dropdown>
        </Menu>
      )}
      {isBreaking && <BreakageDialog plan={detail} panel={panel} onClose={() => setBreaking(false)} />}
    </Group>
  );
}
