import type { NumberedPanel, SheetLayout } from "../input.ts";
import { oneLine, textWidth } from "../text/measure-text.ts";
import { Text } from "../text/text.tsx";
import { dotted, trimsText, whereText, type Wording } from "../wording.ts";
import { assumedText, bladeText } from "../work-wording.ts";
import type { Row } from "./flow.tsx";
import { besideCode, BODY, paragraph, STRONG, TICK_BOX, TickBox } from "./rows.tsx";
import { tableOf } from "./table.tsx";

const PITCH = 15;
const QR_SIZE = 36;
/** Panels without numbers get a box each to keep count, unless there are too many to count that way. */
const MOST_TICK_BOXES = 100;

function lotsOf(layout: SheetLayout): Set<string> {
  return new Set([layout.lot, ...layout.panels.map(({ lot }) => lot)].flatMap((lot) => lot || []));
}

/** The stone, and the saw's allowances. */
export function factRow(layout: SheetLayout, wording: Wording, width: number): Row {
  const { t, length, stockSize } = wording;
  const [panel] = layout.count === 1 ? layout.panels : [];
  const name = layout.panels.length === 0 ? layout.panelId : panel?.number;
  const lots = [...lotsOf(layout)];
  const which = dotted(name && t("panelNamed", { name }), panel && whereText(panel, wording), layout.stone);
  const facts = dotted(
    stockSize(layout.length, layout.width, true),
    lots.length > 0 && t("lotNamed", { name: lots.join(", ") }),
    t("kerf", { size: length(layout.kerf, true) }),
    trimsText(layout.trims, wording),
    bladeText(layout, wording),
    layout.blade && assumedText([layout], wording),
    layout.code,
  );
  const rowsIn = (room: number): Row[] => [
    ...paragraph(which, { size: 13, bold: true }, room, 4),
    ...paragraph(facts, { size: 10 }, room, 6),
    ...(layout.blade?.cutsThrough === false ? paragraph(t("bladeTooSmall"), STRONG, room) : []),
  ];
  return besideCode(rowsIn, layout.code, QR_SIZE, width);
}

/** Boxes to tick, side by side, each with a bold name and a plain remark. */
function tickGrid(cells: { name: string; remark: string }[], cellWidth: number, width: number): Row[] {
  const perRow = Math.floor(width / cellWidth);
  return Array.from({ length: Math.ceil(cells.length / perRow) }, (_, row) => ({
    height: PITCH,
    draw: () =>
      cells.slice(row * perRow, (row + 1) * perRow).map(({ name, remark }, n) => {
        const x = n * cellWidth + TICK_BOX + 4;
        return (
          <g key={n}>
            <TickBox x={n * cellWidth} y={PITCH / 2} />
            <Text {...STRONG} text={name} x={x} y={PITCH / 2} />
            <Text {...BODY} text={remark} x={x + textWidth(name, STRONG) + 4} y={PITCH / 2} />
          </g>
        );
      }),
  }));
}

/** The panels that are cut alike, with the numbers to write on their remnants. */
export function panelRows(layout: SheetLayout, wording: Wording, width: number): Row[] {
  const { t } = wording;
  if (layout.count === 1 || (layout.panels.length === 0 && layout.count > MOST_TICK_BOXES)) return [];
  const remnantsOf = ({ remnants }: NumberedPanel): string =>
    remnants.map((number, n) => `${layout.remnants[n].key}: ${number}`).join(", ");
  const showsLots = lotsOf(layout).size > 1;
  const remarkOn = (panel: NumberedPanel): string =>
    dotted(
      whereText(panel, wording),
      showsLots && panel.lot && t("lotNamed", { name: panel.lot }),
      panel.remnants.length > 0 && `${t("keep")} ${remnantsOf(panel)}`,
    );
  const cells =
    layout.panels.length > 0
      ? layout.panels.map((panel) => ({ name: oneLine(panel.number), remark: oneLine(remarkOn(panel)) }))
      : Array.from({ length: layout.count }, (_, n) => ({ name: String(n + 1), remark: "" }));
  const widest = cells.reduce(
    (most, { name, remark }) => Math.max(most, textWidth(name, STRONG) + textWidth(remark, BODY)),
    0,
  );
  const cellWidth = TICK_BOX + widest + 16;
  if (cellWidth <= width) return tickGrid(cells, cellWidth, width);
  const columns = [
    { title: "", kind: "words", bold: true, text: ({ name }: (typeof cells)[number]) => name },
    { title: "", kind: "words", text: ({ remark }: (typeof cells)[number]) => remark },
  ] as const;
  return cells.map(tableOf([...columns], cells, width, true).row);
}
