import { IconAlertTriangleFilled } from "@tabler/icons-react";
import { createContext, type ReactNode, use, useId, useLayoutEffect, useRef } from "react";
import type { CellProps } from "react-datasheet-grid";
import type { GridColumn, GridNote, GridRow } from "./grid-rows.ts";
import { useStrings } from "./preferences.ts";
import { findChoice } from "./readers.ts";
import { kitStrings } from "./strings.ts";

type Row = GridRow<string>;

/** Problems by `row:key`, and which rows are empty. The grid's cells are memoised, so these come by context. */
export const GridMarks = createContext({ problems: new Map<string, string>(), isBlank: (_row: Row): boolean => false });

export function completeChoice(text: string, choices: string[] = []): string {
  const labelled = choices.map((label) => ({ label, value: label }));
  return findChoice(labelled, text)?.value ?? text;
}

export function TypedCell(props: CellProps<Row, GridColumn<string>>): ReactNode {
  const { rowData, rowIndex, setRowData, focus, active, columnData: column } = props;
  const t = useStrings(kitStrings);
  const marks = use(GridMarks);
  const listId = useId();
  const input = useRef<HTMLInputElement>(null);
  const textBeforeEdit = useRef("");
  const text = rowData[column.key];
  const write = (next: string): void => setRowData({ ...rowData, [column.key]: next });
  const problem = focus ? undefined : marks.problems.get(`${rowIndex}:${column.key}`);
  const { placeholder } = column;
  const meaning = typeof placeholder === "function" ? placeholder(rowData, rowIndex) : placeholder;

  useLayoutEffect(() => {
    if (!focus) return input.current?.blur();
    textBeforeEdit.current = input.current?.value ?? "";
    input.current?.focus();
    return input.current?.select();
  }, [focus]);

  return (
    <div className="grid-cell" data-problem={problem && true} data-align={column.align} title={problem}>
      {problem && <IconAlertTriangleFilled size={13} />}
      <input
        ref={input}
        className="dsg-input"
        tabIndex={-1}
        autoComplete="off"
        aria-label={t("cellName", { column: column.title, row: rowIndex + 1 })}
        aria-invalid={problem !== undefined}
        data-mantine-stop-propagation
        list={column.choices && active ? listId : undefined}
        placeholder={active || !marks.isBlank(rowData) ? meaning : undefined}
        style={{ pointerEvents: focus ? "auto" : "none" }}
        value={focus ? text : completeChoice(text, column.choices)}
        onChange={(event) => write(event.currentTarget.value)}
        onKeyDown={(event) => event.key === "Escape" && write(textBeforeEdit.current)}
      />
      {column.choices && active && (
        <datalist id={listId}>
          {column.choices.map((choice) => (
            <option key={choice} value={choice} />
          ))}
        </datalist>
      )}
    </div>
  );
}

export function NoteCell({ rowData, rowIndex, columnData: note }: CellProps<Row, GridNote<Row>>): ReactNode {
  const marks = use(GridMarks);
  return (
    <div className="grid-cell grid-note" data-align={note.align}>
      {!marks.isBlank(rowData) && note.show(rowData, rowIndex)}
    </div>
  );
}
