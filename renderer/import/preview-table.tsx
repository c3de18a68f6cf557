import { Checkbox, NativeSelect, Pagination, Text } from "@mantine/core";
import { IconAlertTriangle, IconExclamationCircle } from "@tabler/icons-react";
import type { KeyboardEvent, ReactNode } from "react";
import type { Field } from "../../shop/imports/columns/fields.ts";
import type { Preview, PreviewRow } from "../../shop/imports/preview.ts";
import { useFormat, useStrings } from "../ui/index.ts";
import { PAGE_SIZE, type ImportDraft } from "./use-import.ts";

const ROW_STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, Enter: 1 };
const LONGEST_CELL = 2000;

interface PreviewTableProps {
  preview: Preview;
  draft: ImportDraft;
}

export function PreviewTable({ preview, draft }: PreviewTableProps): ReactNode {
  const t = useStrings("screens/import");
  const { filter, page } = draft.view;
  const pages = Math.ceil(preview.counts[filter] / PAGE_SIZE);
  return (
    <div className="surface data-table import-table">
      <div className="data-table-scroll" key={`${filter} ${page}`}>
        <table aria-label={t("table")}>
          <thead>
            <tr>
              <th scope="col">{t("row")}</th>
              <th scope="col">{t("readAs")}</th>
              {preview.columns.map(({ letter, title, field }, index) => (
                <th key={letter} scope="col">
                  <Text inherit truncate title={title} maw={150} mb={4}>
                    {letter}
                    {title && ` · ${title}`}
                  </Text>
                  <NativeSelect
                    size="xs"
                    aria-label={t("columnHolds", { column: letter })}
                    data={[
                      { value: "", label: t("ignore") },
                      ...preview.fields.map((value) => ({ value, label: t(`field.${value}`) })),
                    ]}
                    value={field ?? ""}
                    onChange={(event) => draft.match(index, (event.currentTarget.value || null) as Field | null)}
                  />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {preview.rows.map((row) => (
              <Row key={row.row} row={row} preview={preview} draft={draft} />
            ))}
          </tbody>
        </table>
        {preview.rows.length === 0 && (
          <Text c="dimmed" ta="center" py="xl">
            {t("noRows")}
          </Text>
        )}
      </div>
      <div className="data-table-footer">
        {t("editHint")}
        <Pagination
          size="sm"
          hideWithOnePage
          total={pages}
          value={page}
          onChange={(next) => draft.show(filter, next)}
          getItemProps={(number) => ({ "aria-label": t("page", { page: number }) })}
          getControlProps={(control) => ({ "aria-label": t(control === "previous" ? "previous" : "next") })}
        />
      </div>
    </div>
  );
}

/** Up, Down and Enter move within a column, as in a spreadsheet. Escape takes back what was typed. */
function moveInColumn(event: KeyboardEvent<HTMLInputElement>): void {
  const input = event.currentTarget;
  if (event.key === "Escape") input.value = input.defaultValue;
  const step = ROW_STEPS[event.key];
  const cell = input.closest("td");
  const row = input.closest("tr");
  if (!step || !cell || !row) return;
  event.preventDefault();
  const next = input.closest("tbody")?.rows[row.sectionRowIndex + step]?.cells[cell.cellIndex].querySelector("input");
  // Leaving the cell is what applies a correction, in the last row too.
  input.blur();
  (next ?? input).focus();
}

function Row({ row: line, preview, draft }: PreviewTableProps & { row: PreviewRow }): ReactNode {
  const t = useStrings("screens/import");
  const { decimal } = useFormat();
  const { row, cells, leftOut, canTake, problems } = line;
  const { leaveOut, keep } = draft.request.choices;
  // The tick follows the click at once, and does not wait for the next preview.
  const isTaken = !leaveOut?.includes(row) && (!leftOut || leftOut === "chosen" || (keep?.includes(row) ?? false));
  return (
    <tr data-left-out={leftOut}>
      <td>
        <Checkbox
          size="xs"
          label={row}
          aria-label={t("takeRow", { row })}
          checked={canTake && isTaken}
          disabled={!canTake}
          onChange={(event) => draft.take(row, event.currentTarget.checked)}
        />
      </td>
      <td id={`read-as-${row}`}>
        <ReadAs row={line} preview={preview} />
      </td>
      {preview.columns.map(({ letter, field }, column) => {
        const cell = cells[column] ?? "";
        const text = typeof cell === "number" ? String(Number(cell.toPrecision(14))).replace(".", decimal) : cell;
        const isBad = problems.some((problem) => problem.column === column);
        return (
          <td key={letter} data-unused={field ? undefined : true}>
            <input
              key={text}
              defaultValue={text}
              title={text}
              maxLength={LONGEST_CELL}
              aria-label={t("cell", { row, column: letter })}
              aria-invalid={isBad || undefined}
              aria-describedby={isBad ? `read-as-${row}` : undefined}
              onFocus={(event) => event.currentTarget.select()}
              onKeyDown={moveInColumn}
              onBlur={({ currentTarget: { value } }) => value !== text && draft.correct(row, column, value)}
            />
          </td>
        );
      })}
    </tr>
  );
}

function ReadAs({
  row: { items, leftOut, problems, hasWarning },
  preview,
}: {
  row: PreviewRow;
  preview: Preview;
}): ReactNode {
  const t = useStrings("screens/import");
  const format = useFormat();
  if (problems.length > 0) {
    return (
      <div className="read-as" data-tone="bad">
        <IconExclamationCircle size={15} />
        {problems
          .map(({ column, cause }) => (column === undefined ? cause : `${preview.columns[column]?.letter}: ${cause}`))
          .join(" ")}
      </div>
    );
  }
  const readings = items.map(({ length, width, thickness, quantity }, index) => (
    <div key={index}>
      {format.size(length, width)}
      {thickness && `, ${format.lengthWithUnit(thickness)}`}
      {quantity && quantity > 1 && ` · ${t("count", { count: quantity, number: format.number(quantity) })}`}
    </div>
  ));
  const reading = items.length > 0 ? <div>{readings}</div> : preview.problems.length === 0 && t("waiting");
  return (
    <div className="read-as" data-tone={items.length > 0 ? undefined : "quiet"}>
      {hasWarning && <IconAlertTriangle size={15} role="img" aria-label={t("warning")} className="warning" />}
      {leftOut ? t(`leftOut.${leftOut}`) : reading}
    </div>
  );
}
