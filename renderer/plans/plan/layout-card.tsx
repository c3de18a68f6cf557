import { Button, Group, Text, Title } from "@mantine/core";
import { IconPin, IconPinFilled } from "@tabler/icons-react";
import { memo, type ReactNode, useState } from "react";
import { LayoutDrawing } from "../../../sheets/drawing/layout-drawing.tsx";
import type { SheetLayout } from "../../../sheets/input.ts";
import type { PlanDetail } from "../../../shop/plans/types.ts";
import { TextLink, useFormat, useStrings } from "../../ui/index.ts";
import type { LayoutFacts } from "../layout-facts.ts";
import { PanelControls } from "./panel-controls.tsx";
import type { ReplanChoices } from "./replan.tsx";

interface DrawnProps {
  drawing: SheetLayout;
  /** By the id of the job's piece. */
  tints: Map<string, string>;
}

interface LayoutCardProps extends DrawnProps {
  detail: PlanDetail;
  facts: LayoutFacts;
  choices: ReplanChoices;
}

export const LayoutCard = memo(function LayoutCard({
  detail,
  facts,
  drawing,
  tints,
  choices,
}: LayoutCardProps): ReactNode {
  const t = useStrings("screens/plans-detail");
  const common = useStrings("screens/plans");
  const format = useFormat();
  const [pointedAt, setPointedAt] = useState<string>();
  const { index, panels } = facts;
  const [first] = panels;
  const title = t("layoutNumber", { number: index + 1 });
  const isPinned = detail.state === "draft" && choices.pinned.includes(index);
  const Pin = isPinned ? IconPinFilled : IconPin;
  return (
    <section className="surface layout-card" aria-label={title} data-pinned={isPinned || undefined}>
      <Group component="header" gap="sm" wrap="nowrap">
        <Title order={2} flex="none">
          {title}
        </Title>
        <Text size="sm" c="dimmed" flex={1}>
          {t("alike", { count: panels.length })} · {format.material(first)} ·{" "}
          {format.size(first.length, first.width, "stock")}
        </Text>
        <Text size="sm" flex="none">
          {common("yield")} <b>{format.percent(facts.yield)}</b> · {common("profit")}{" "}
          <b>{format.money(facts.revenue - facts.cost)}</b>
        </Text>
        {detail.state === "draft" && (
          <Button
            size="compact-sm"
            variant={isPinned ? "filled" : "default"}
            leftSection={<Pin size={14} />}
            aria-pressed={isPinned}
            aria-label={t("pinLayout", { number: index + 1 })}
            onClick={() => choices.togglePin(index)}
          >
            {t(isPinned ? "pinned" : "pin")}
          </Button>
        )}
      </Group>
      <div className="layout-drawing">
        <LayoutDrawing
          layout={drawing}
          style={format}
          width={480}
          maxHeight={275}
          fillOf={({ id }) => (id === pointedAt ? "var(--order-tint-pointed)" : (tints.get(id) ?? "none"))}
        />
      </div>
      <div className="layout-lists">
        <PieceList drawing={drawing} tints={tints} onPoint={setPointedAt} />
        <ul aria-label={common("panels")}>
          {panels.map((panel) => (
            <li key={panel.id}>
              <Text size="sm" truncate>
                <TextLink href={`/stock/panel/${panel.id}`}>{panel.number}</TextLink>
                {panel.rack && ` · ${common("rack")} ${panel.rack}`}
              </Text>
              <PanelControls detail={detail} panel={panel} choices={choices} />
            </li>
          ))}
        </ul>
      </div>
    </section>
  );
});

function PieceList({ drawing, tints, onPoint }: DrawnProps & { onPoint: (piece?: string) => void }): ReactNode {
  const t = useStrings("screens/plans-detail");
  const common = useStrings("screens/plans");
  const format = useFormat();
  return (
    <div tabIndex={0} role="group" aria-label={common("pieces")} onMouseLeave={() => onPoint()}>
      <table>
        <thead>
          <tr>
            <th scope="col">{common("piece")}</th>
            <th scope="col">{common("order")}</th>
            <th scope="col">{format.titleWithUnit(common("size"))}</th>
            <th scope="col">{t("onEach")}</th>
          </tr>
        </thead>
        <tbody>
          {drawing.lines.map((line) => (
            <tr key={line.id} onMouseEnter={() => onPoint(line.id)}>
              <td title={line.label}>
                <span className="piece-key" style={{ background: tints.get(line.id) }}>
                  {line.key}
                </span>
                {line.label !== line.key && line.label}
              </td>
              <td title={line.customer}>{line.order}</td>
              <td>
                {format.length(line.length, "cut")} × {format.length(line.width, "cut")}
              </td>
              <td>{line.quantity}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
