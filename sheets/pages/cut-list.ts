import type { SawStep, SheetLayout } from "../input.ts";
import type { Wording } from "../wording.ts";
import type { CheckList, Entry } from "./check-list.tsx";
import { heading } from "./rows.tsx";

function entryOf(step: SawStep, next: SawStep | undefined, { t, length }: Wording): Entry {
  const gives = step.frees.join(" + ");
  const entry = {
    kind: "entry" as const,
    name: String(step.number),
    main: length(step.distance),
    endsGroup: next?.along === step.along && (next.from !== step.from || next.to !== step.to),
  };
  if (step.kind === "cut") return { ...entry, second: length(step.fromCorner), note: gives };
  return { ...entry, note: gives ? `${t(step.kind)}: ${gives}` : t(step.kind) };
}

function cutList({ steps }: SheetLayout, wording: Wording, width: number): CheckList {
  const { t } = wording;
  return {
    heading: heading(t("cuts"), width, t("cutsHint")),
    titles: { main: t("set"), second: t("fromCorner"), note: t("gives") },
    ringed: true,
    items: steps.flatMap((step, n): CheckList["items"] => {
      const entry = entryOf(step, steps.at(n + 1), wording);
      if (n > 0 && steps[n - 1].along === step.along) return [entry];
      const [first, later] =
        step.along === "length" ? (["along", "turnAlong"] as const) : (["across", "turnAcross"] as const);
      return [{ kind: "turn", along: step.along, text: t(n === 0 ? first : later) }, entry];
    }),
  };
}

function placeList({ pieces }: SheetLayout, { t, length }: Wording, width: number): CheckList {
  return {
    heading: heading(t("positions"), width, t("positionsHint")),
    titles: { main: t("positionAlong"), second: t("positionAcross"), note: "" },
    ringed: false,
    items: pieces.map(({ line, x0, y0, turned }) => ({
      kind: "entry",
      name: line.key,
      main: length(x0),
      second: length(y0),
      note: turned ? t("turned") : "",
    })),
  };
}

/** What the sawyer ticks off: the cuts, or where a free layout's pieces lie. */
export function checkListOf(layout: SheetLayout, wording: Wording, width: number): CheckList {
  return layout.free ? placeList(layout, wording, width) : cutList(layout, wording, width);
}
