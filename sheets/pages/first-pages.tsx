import { sumBy } from "../../measure/sum.ts";
import type { SheetLayout, SheetLine, SheetPlan } from "../input.ts";
import { QrCode, QUIET_ZONE } from "../qr-code.tsx";
import { dotted, type Wording } from "../wording.ts";
import { drawRows, type Flow, gap, heightOf, type Row } from "./flow.tsx";
import { BODY, heading, paragraph } from "./rows.tsx";
import { type Column, tableOf } from "./table.tsx";

const QR_SIZE = 50;
const QR_MARGIN = Math.ceil(QR_SIZE * QUIET_ZONE);

interface Fetched {
  rack: string;
  name: string;
  stone: string;
  size: string;
  quantity?: number;
  layouts: number[];
}

interface Ordered {
  line: SheetLine;
  stone?: string;
  quantity: number;
  layouts: number[];
}

/** 1, 2, 3, 7 is "1–3, 7". */
function ranges(numbers: number[]): string {
  return numbers
    .flatMap((number, n) => {
      const follows = numbers[n - 1] === number - 1;
      const isFollowed = numbers[n + 1] === number + 1;
      if (follows) return isFollowed ? [] : [`–${number}`];
      return [n === 0 ? String(number) : `, ${number}`];
    })
    .join("");
}

function summary(plan: SheetPlan, { t }: Wording, width: number): Row {
  const total = (perPanel: (layout: SheetLayout) => number): number =>
    sumBy(plan.layouts, (layout) => layout.count * perPanel(layout));
  const counts = dotted(
    t("panels", { count: total(() => 1) }),
    t("layouts", { count: plan.layouts.length }),
    t("pieces", { count: total(({ pieces }) => pieces.length) }),
    plan.saw,
  );
  const textRoom = width - QR_SIZE - 2 * QR_MARGIN;
  const rows = [
    ...paragraph(plan.name, { size: 13, bold: true }, textRoom, 3),
    ...paragraph(counts, { size: 10 }, textRoom, 3),
  ];
  return {
    height: Math.max(heightOf(rows), plan.code ? QR_SIZE + 2 * QR_MARGIN : 0),
    draw: () => (
      <>
        {drawRows(rows)}
        {plan.code && <QrCode text={plan.code} x={width - QR_SIZE} y={QR_MARGIN} size={QR_SIZE} />}
      </>
    ),
  };
}

function panelsToFetch(layouts: SheetLayout[], { t, stockSize }: Wording): Fetched[] {
  const numbered: Fetched[] = [];
  const byId = new Map<string, Required<Fetched>>();
  for (const layout of layouts) {
    const describe = (lot?: string): Pick<Fetched, "stone" | "size"> => ({
      stone: dotted(layout.stone, lot && t("lotNamed", { name: lot })),
      size: stockSize(layout.length, layout.width),
    });
    for (const { number, rack = "", lot } of layout.panels) {
      numbered.push({ rack, name: number, ...describe(lot), layouts: [layout.number] });
    }
    if (layout.panels.length > 0) continue;
    const kind = byId.get(layout.panelId) ?? {
      rack: "",
      name: layout.panelId,
      ...describe(layout.lot),
      quantity: 0,
      layouts: [],
    };
    kind.quantity += layout.count;
    kind.layouts.push(layout.number);
    byId.set(layout.panelId, kind);
  }
  return [...numbered, ...byId.values()];
}

function addPanels(flow: Flow, layouts: SheetLayout[], wording: Wording, collator: Intl.Collator): void {
  const { t } = wording;
  const items = panelsToFetch(layouts, wording).sort(
    (a, b) =>
      Number(a.rack === "") - Number(b.rack === "") ||
      collator.compare(a.rack, b.rack) ||
      collator.compare(a.name, b.name),
  );
  const columns: Column<Fetched>[] = [
    { title: t("rack"), kind: "words", bold: true, text: ({ rack }) => rack },
    { title: t("panel"), kind: "words", bold: true, text: ({ name }) => name },
    { title: t("stone"), kind: "words", text: ({ stone }) => stone },
    { title: t("size"), kind: "figure", text: ({ size }) => size },
    { title: t("quantity"), kind: "count", bold: true, text: ({ quantity }) => quantity?.toString() },
    { title: t("layout"), kind: "words", text: (item) => ranges(item.layouts), maxLines: 4 },
  ];
  const { head, row } = tableOf(columns, items, flow.width, true);
  flow.addUnder([heading(t("panelsToFetch"), flow.width), head], items.map(row));
}

function piecesOrdered(layouts: SheetLayout[]): Ordered[] {
  const byId = new Map<string, Ordered>();
  for (const layout of layouts) {
    for (const line of layout.lines) {
      const ordered = byId.get(line.id) ?? { line, stone: layout.stone, quantity: 0, layouts: [] };
      ordered.quantity += line.quantity * layout.count;
      ordered.layouts.push(layout.number);
      byId.set(line.id, ordered);
    }
  }
  return [...byId.values()];
}

function addPieces(flow: Flow, layouts: SheetLayout[], { t, size }: Wording, collator: Intl.Collator): void {
  const items = piecesOrdered(layouts).sort((a, b) => collator.compare(a.line.label, b.line.label));
  const columns: Column<Ordered>[] = [
    { title: t("piece"), kind: "words", text: ({ line }) => line.label },
    { title: t("stone"), kind: "words", text: ({ stone }) => stone },
    { title: t("size"), kind: "figure", bold: true, text: ({ line }) => size(line.length, line.width) },
    { title: t("quantity"), kind: "count", bold: true, text: ({ quantity }) => String(quantity) },
    { title: t("layout"), kind: "words", text: (item) => ranges(item.layouts), maxLines: 4 },
  ];
  const { head, row } = tableOf(columns, items, flow.width, true);
  const orders = Map.groupBy(items, ({ line }) => dotted(line.order, line.customer));
  const names = [...orders.keys()].sort((a, b) => Number(a === "") - Number(b === "") || collator.compare(a, b));
  const top = [heading(t("piecesByOrder"), flow.width), head];
  for (const [n, name] of names.entries()) {
    const title = name || (names.length > 1 ? t("noOrder") : "");
    const lead = title ? [gap(5), ...paragraph(title, { size: 10, bold: true }, flow.width, 3)] : [];
    const rows = (orders.get(name) ?? []).map(row);
    const startsPage = n === 0 || flow.needs(heightOf([...lead, rows[0]]));
    flow.addUnder([...(startsPage ? top : []), ...lead], rows, [...top, ...lead]);
  }
}

/** The panels to fetch, by rack, and the pieces by order. */
export function addFirstPages(flow: Flow, plan: SheetPlan, wording: Wording): void {
  const collator = new Intl.Collator(wording.style.locale, { numeric: true });
  flow.add(summary(plan, wording, flow.width));
  if (plan.layouts.length === 0) flow.add(gap(10), ...paragraph(wording.t("nothingToCut"), BODY, flow.width));
  addPanels(flow, plan.layouts, wording, collator);
  addPieces(flow, plan.layouts, wording, collator);
}
