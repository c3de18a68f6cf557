import type { SawStep, SheetLayout, Slide } from "../input.ts";
import type { Wording } from "../wording.ts";
import { slideText, slidPhrases } from "../work-wording.ts";
import type { CheckList, Item } from "./check-list.tsx";
import { heading } from "./rows.tsx";

/** As many as the narrowest column has room for. */
const KEYS_A_LINE = 4;

/** A, A, B is "A×2", "B". */
function counted(keys: string[]): string[] {
  return [...Map.groupBy(keys, (key) => key)].map(([key, { length }]) => (length > 1 ? `${key}×${length}` : key));
}

function slideItems(slide: Slide, wording: Wording): Item[] {
  const keys = slide.keys.length > KEYS_A_LINE ? [...slide.keys.slice(0, KEYS_A_LINE - 1), "…"] : slide.keys;
  const phrases = slidPhrases(slide, wording);
  const lines =
    phrases.length < 4 ? [phrases.join(", ")] : [`${phrases.slice(0, 2).join(", ")},`, phrases.slice(2).join(", ")];
  return [
    { kind: "slide", way: slide.way, text: `${slideText(slide, wording)}: ${keys.join(" ")}`, staysWithNext: true },
    ...lines.map((text): Item => ({ kind: "slid", text, staysWithNext: true })),
  ];
}

function cutItems(step: SawStep, next: SawStep | undefined, { t, length }: Wording): Item[] {
  const gives = counted(step.frees);
  const isJoined = step.parts > 1;
  const note = isJoined ? "" : gives.join(" + ");
  const endsGroup = next?.along === step.along && (next.from !== step.from || next.to !== step.to);
  const entry = { kind: "entry" as const, name: String(step.number), main: length(step.distance), endsGroup };
  const first: Item =
    step.kind === "cut"
      ? { ...entry, second: step.fromCorner === undefined ? "–" : length(step.fromCorner), note }
      : { ...entry, note: note ? `${t(step.kind)}: ${note}` : t(step.kind) };
  if (!isJoined) return [first];

  const lines = [[t("through", { count: step.parts }), gives.slice(0, 2).join(" + ")].filter(Boolean).join(": ")];
  for (let n = 2; n < gives.length; n += KEYS_A_LINE) lines.push(`+ ${gives.slice(n, n + KEYS_A_LINE).join(" + ")}`);
  return [
    { ...first, staysWithNext: true },
    ...lines.map((text, n): Item => ({ kind: "more", text, endsGroup, staysWithNext: n < lines.length - 1 })),
  ];
}

function cutList({ steps }: SheetLayout, wording: Wording, width: number): CheckList {
  const { t } = wording;
  return {
    heading: heading(t("cuts"), width, t("cutsHint")),
    titles: { main: t("set"), second: t("fromCorner"), note: t("gives") },
    ringed: true,
    items: steps.flatMap((step, n): Item[] => {
      const items = [
        ...step.slides.flatMap((slide) => slideItems(slide, wording)),
        ...cutItems(step, steps.at(n + 1), wording),
      ];
      if (n > 0 && steps[n - 1].along === step.along) return items;
      const [first, later] =
        step.along === "length" ? (["along", "turnAlong"] as const) : (["across", "turnAcross"] as const);
      return [{ kind: "turn", along: step.along, text: t(n === 0 ? first : later), staysWithNext: true }, ...items];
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
