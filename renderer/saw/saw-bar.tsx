import { ActionIcon, Badge, Button, NativeSelect, Text, Title } from "@mantine/core";
import { IconChevronDown, IconChevronLeft, IconChevronUp } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { dotted } from "../../sheets/wording.ts";
import type { PlanDetail, PlanPanel, PlanPanelState } from "../../shop/plans/types.ts";
import { planCode } from "../print/sheet-plan.ts";
import { useStrings } from "../ui/index.ts";

const COLOURS: Record<PlanPanelState, string> = {
  planned: "yellow",
  reserved: "blue",
  cut: "green",
  broken: "red",
  freed: "red",
};

interface SawBarProps {
  detail: PlanDetail;
  panel: PlanPanel;
  onShow: (position: number) => void;
}

export function SawBar({ detail, panel, onShow }: SawBarProps): ReactNode {
  const t = useStrings("screens/saw");
  const { position } = panel;
  const total = detail.panels.length;
  const arrow = { size: 50, variant: "default" };
  return (
    <div className="saw-bar">
      <Button
        component={Link}
        href={detail.state === "draft" ? `/plans/${detail.id}` : "/saw"}
        size="lg"
        h={50}
        px="sm"
        flex="none"
        variant="default"
        leftSection={<IconChevronLeft size={20} />}
      >
        {t("leave")}
      </Button>
      <div style={{ minWidth: 0 }}>
        <Title order={1} fz={26} lh={1.15} lineClamp={1}>{`${t("panel")} ${panel.number}`}</Title>
        <Text c="dimmed" truncate>
          {dotted(
            planCode(detail.id),
            t("layout", { number: panel.layout + 1 }),
            t("progress", { done: detail.panelsCut, total }),
          )}
        </Text>
      </div>
      <Badge color={COLOURS[panel.state]} size="xl" flex="none" mr="auto">
        {t(panel.state)}
      </Badge>
      <ActionIcon
        {...arrow}
        aria-label={t("previousPanel")}
        disabled={position === 1}
        onClick={() => onShow(position - 1)}
      >
        <IconChevronUp size={26} />
      </ActionIcon>
      <NativeSelect
        size="lg"
        maw={320}
        aria-label={t("panelOf", { position, total })}
        value={position}
        data={detail.panels.map((one) => ({
          value: String(one.position),
          label: dotted(`${one.position} / ${total}`, one.number, t(one.state)),
        }))}
        onChange={({ target }) => onShow(Number(target.value))}
      />
      <ActionIcon
        {...arrow}
        aria-label={t("nextPanel")}
        disabled={position === total}
        onClick={() => onShow(position + 1)}
      >
        <IconChevronDown size={26} />
      </ActionIcon>
    </div>
  );
}
