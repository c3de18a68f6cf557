import { List } from "@mantine/core";
import type { ReactNode } from "react";
import { writeRuns } from "../../../measure/runs.ts";
import { sumBy } from "../../../measure/sum.ts";
import type { Differences, LineDifference, PanelDifference } from "../../../shop/revising/types.ts";
import { useFormat, useStrings } from "../../ui/index.ts";
import { useWording } from "../wording.ts";

/** More new lines of one order than this are told of in one sentence. */
const MOST_NEW_LINES = 4;

/** Which sheets to print, and which to throw away. */
export function usePaperwork({ sheets }: Differences): string[] {
  const t = useStrings("screens/revision");
  const sentence = (key: "printSheets" | "dropSheets", some: Differences["sheets"]): string[] =>
    some.length > 0 ? [t(key, { count: some.length, layouts: writeRuns(some.map(({ number }) => number)) })] : [];
  return [
    ...sentence(
      "printSheets",
      sheets.filter(({ isPrinted }) => isPrinted),
    ),
    ...sentence(
      "dropSheets",
      sheets.filter(({ before }) => before !== undefined),
    ),
  ];
}

/** What a change does to the orders and the stock, a sentence for each. */
export function DifferenceList({ differences }: { differences: Differences }): ReactNode {
  const t = useStrings("screens/revision");
  const format = useFormat();
  const wording = useWording();
  const { lines, panelsTaken, panelsFreed } = differences;

  function aboutLine(line: LineDifference): string {
    const { before, after, left } = line;
    const [sizeBefore, size] = [before, after].map(({ length, width }) => format.size(length, width, "cut"));
    const values = { count: after.pieces, before: before.pieces, size, sizeBefore };
    function what(): string {
      if (size !== sizeBefore) return t("lineResized", values);
      if (after.pieces === 0) return t(line.isEdited ? "lineDropped" : "lineLeftOut", values);
      return t(before.pieces === 0 ? "lineAdded" : "lineCounted", values);
    }
    const parts = [what(), line.isEdited && t("orderToo"), left > 0 && t("lineLeft", { count: left })];
    return `${line.reference} · ${wording.line(line)}: ${parts.filter(Boolean).join(" ")}`;
  }
  function aboutOrder([reference, ofOrder]: [string, LineDifference[]]): string[] {
    const added = ofOrder.filter(({ before, left, isEdited }) => before.pieces === 0 && left === 0 && !isEdited);
    if (added.length <= MOST_NEW_LINES) return ofOrder.map(aboutLine);
    const pieces = sumBy(added, ({ after }) => after.pieces);
    const others = ofOrder.filter((line) => !added.includes(line));
    return [t("orderAdded", { reference, pieces, lines: added.length }), ...others.map(aboutLine)];
  }
  function aboutPanels(key: "slabsTaken" | "remnantsTaken" | "backInStock", panels: PanelDifference[]): string[] {
    const numbers = panels
      .map(({ number }) => number)
      .toSorted(format.compare)
      .join(", ");
    return panels.length > 0 ? [t(key, { count: panels.length, numbers })] : [];
  }
  const fromStock = panelsTaken.filter(({ parent }) => !parent);
  const sentences = [
    ...[...Map.groupBy(lines, ({ reference }) => reference)].flatMap(aboutOrder),
    ...aboutPanels(
      "slabsTaken",
      fromStock.filter(({ kind }) => kind === "slab"),
    ),
    ...aboutPanels(
      "remnantsTaken",
      fromStock.filter(({ kind }) => kind === "remnant"),
    ),
    ...panelsTaken.flatMap(({ number, parent }) => (parent ? t("unmadeTaken", { number, parent }) : [])),
    ...aboutPanels(
      "backInStock",
      panelsFreed.filter(({ parent }) => !parent),
    ),
    ...usePaperwork(differences),
  ];
  return (
    <List size="sm" spacing={2}>
      {sentences.map((sentence, index) => (
        <List.Item key={index}>{sentence}</List.Item>
      ))}
    </List>
  );
}
