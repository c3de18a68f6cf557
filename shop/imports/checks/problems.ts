// Faults in a table's shape, which stop the import.
import { DECISIVE } from "../columns/match-columns.ts";
import { Sample } from "../columns/values/sample.ts";
import { listSome, quote } from "../findings.ts";
import type { Problem } from "../reading.ts";
import type { Table } from "../rows/table.ts";

/** A hidden quantity or size is most likely an old one, if numbers that nothing explains are in view. */
function hiddenProblems({ columns, lines, findings, isMatchedByUser }: Table): Problem[] {
  const hidden = columns.find(({ isHidden, field }) => isHidden && DECISIVE.has(field));
  if (!hidden || isMatchedByUser) return [];
  const sample = new Sample(
    lines.values().map(({ cells }) => cells),
    columns,
  );
  const shown = columns.find(
    (column) =>
      !column.isHidden && !column.field && !column.role && sample.holdsNumbers(column) && !sample.countsRows(column),
  );
  if (!shown) return [];
  return [
    findings.fileProblem("hiddenRival", { hidden: findings.columnName(hidden), shown: findings.columnName(shown) }),
  ];
}

export function columnProblems(table: Table): Problem[] {
  const { columns, columnOf, sizeColumns, findings } = table;
  if (sizeColumns.length === 0) {
    const titles = listSome(columns.filter(({ title }) => title !== "").map(({ title }) => `"${quote(title)}"`));
    if (titles === "") return [findings.fileProblem("noColumns")];
    return [findings.fileProblem(columnOf.length ? "noWidth" : "noLength", { titles })];
  }
  const rivals = columns.flatMap((column) => {
    if (column.rival === undefined) return [];
    return findings.fileProblem("rivals", {
      first: findings.columnName(columns[column.rival]),
      second: findings.columnName(column),
    });
  });
  return [...rivals, ...hiddenProblems(table)];
}

/** Between commas, 59,5 is two cells, and shifts the rest of its row. Such a row is longer than the header, or its fellows. */
export function checkWidths({ sheet, header, lines, findings, choices }: Table): void {
  if (sheet.separator !== "," || header.width === 0) return;
  const edited = new Set(choices.corrections?.map(({ row }) => row));
  const taken = lines.filter(({ leftOut }) => !leftOut);
  const usualWidth = Math.max(
    header.width,
    taken.reduce((least, { cells }) => Math.min(least, cells.length), Infinity),
  );
  for (const { row, cells, problems } of taken) {
    if (cells.findLastIndex((cell) => cell !== "") >= header.width || (cells.length > usualWidth && !edited.has(row)))
      problems.push(findings.rowProblem(row, "extraCells"));
  }
}
