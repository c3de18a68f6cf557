import type { ReactElement } from "react";
import { sumBy } from "../../measure/sum.ts";
import type { Paper, SheetPlan, SheetStyle } from "../input.ts";
import { PAPER_SIZES, type Printout } from "../paper.tsx";
import { oneLine, shorten, textWidth } from "../text/measure-text.ts";
import { Text } from "../text/text.tsx";
import { dotted, type Wording, wordingFor } from "../wording.ts";
import { addFirstPages } from "./first-pages.tsx";
import { drawRows, Flow } from "./flow.tsx";
import { addLayoutPages } from "./layout-pages.ts";
import { Banner, bannerWidth, Rule } from "./rows.tsx";

/** Clear of what any office printer leaves unprinted. */
const MARGIN = 28;
const HEADER = 28;
const FOOTER = 18;
const FOOTER_FONT = { size: 8.5 };

function Header({ title, banners, width }: { title: string; banners: string[]; width: number }): ReactElement {
  const before = (n: number): number => sumBy(banners.slice(0, n), (text) => bannerWidth(text) + 6);
  return (
    <>
      <Text size={16} bold text={title} x={0} y={11} maxWidth={width - before(banners.length) - 4} />
      {banners.map((text, n) => (
        <Banner key={text} text={text} right={width - before(n)} y={11} />
      ))}
      <Rule y={HEADER - 4} width={width} strong />
    </>
  );
}

function Footer({
  name,
  facts,
  page,
  width,
  y,
}: {
  name: string;
  facts: string;
  page: string;
  width: number;
  y: number;
}): ReactElement {
  const bold = { ...FOOTER_FONT, bold: true };
  const shown = shorten(oneLine(name), bold, width - textWidth(facts, FOOTER_FONT) - textWidth(page, bold) - 30);
  return (
    <>
      <Rule y={y + 5} width={width} />
      <Text {...bold} text={shown} x={0} y={y + 13} />
      <Text {...FOOTER_FONT} text={facts} x={textWidth(shown, bold) + 10} y={y + 13} />
      <Text {...bold} text={page} x={width} y={y + 13} align="end" />
    </>
  );
}

function footerFacts(plan: SheetPlan, { t, style }: Wording): string {
  const date = new Intl.DateTimeFormat(style.locale, { dateStyle: "medium" }).format(new Date(plan.date));
  return dotted(date, t("sizesIn", { unit: style.unit === "in" ? t("inches") : style.unit }));
}

/** A plan's pages for the saw: what to fetch, then a page for each layout. */
export function cutSheets(plan: SheetPlan, style: SheetStyle, paper: Paper): Printout {
  const wording = wordingFor(style, plan.layouts[0]?.unit ?? style.unit);
  const { t } = wording;
  const size = PAPER_SIZES[paper];
  const flow = new Flow(Math.floor(size.width) - 2 * MARGIN, size.height - 2 * MARGIN - HEADER - FOOTER);
  const warnings = plan.warning ? [t(plan.warning)] : [];
  /** By the page's title. */
  const alike = new Map<string, string>();

  const revised = (title: string, revision = 1): string =>
    dotted(title, revision > 1 && t("revision", { number: revision }));
  const total = (plan.allLayouts ?? plan.layouts).length;

  flow.startPage(revised(t("cutSheets"), plan.revision));
  addFirstPages(flow, plan, wording);
  for (const layout of plan.reprinted ?? plan.layouts) {
    const { number, revision } = layout;
    const title =
      (plan.revision ?? 1) > 1 ? revised(t("layoutNamed", { number }), revision) : t("layoutOf", { number, total });
    if (layout.count > 1) alike.set(title, t("alike", { count: layout.count }));
    flow.startPage(title);
    addLayoutPages(flow, layout, wording);
  }

  const facts = footerFacts(plan, wording);
  const pages = flow.pages.map((page, n) => {
    const title = page.continues ? t("continued", { title: page.title }) : page.title;
    const number = t("page", { number: n + 1, total: flow.pages.length });
    const draw = (): ReactElement => (
      <g transform={`translate(${MARGIN} ${MARGIN})`}>
        <Header title={title} banners={warnings.concat(alike.get(page.title) ?? [])} width={flow.width} />
        <g transform={`translate(0 ${HEADER})`}>{drawRows(page.rows)}</g>
        <Footer
          name={plan.name}
          facts={facts}
          page={dotted(flow.pages[n + 1]?.continues && t("goesOn"), number)}
          width={flow.width}
          y={HEADER + flow.height}
        />
      </g>
    );
    return { title: `${title}. ${number}`, draw };
  });
  return { paper, pages };
}
