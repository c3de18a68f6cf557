import "react-datasheet-grid/dist/style.css";
import "./sheet-grid.css";
import { Text } from "@mantine/core";
import { useWindowEvent } from "@mantine/hooks";
import { type ReactNode, useEffect, useMemo, useRef } from "react";
import {
  type Column,
  type ContextMenuItem,
  createContextMenuComponent,
  type DataSheetGridProps,
  type DataSheetGridRef,
  DynamicDataSheetGrid,
} from "react-datasheet-grid";
import { GridMarks, NoteCell, pastedText, TickCell, TypedCell } from "./grid-cell.tsx";
import { padUnevenRows } from "./grid-paste.ts";
import { type CellProblem, type GridColumn, type GridNote, type GridRow, isBlank } from "./grid-rows.ts";
import { useGridUndo } from "./grid-undo.ts";
import { useStrings } from "./preferences.ts";
import { type PrintedColumn, PrintedTable } from "./printed-table.tsx";

interface SheetGridProps<Key extends string, Row extends GridRow<Key>> {
  label: string;
  rows: Row[];
  onChange: (rows: Row[]) => void;
  columns: GridColumn<Key, Row>[];
  notes?: GridNote<Row>[];
  /** Usually from `useGridProblems`. */
  problems: CellProblem[];
  /** Makes an empty row; one always waits at the end. Without it the rows are fixed. */
  createRow?: () => Row;
  readOnly?: boolean;
  maxHeight?: number;
}

const ROW_HEIGHT = 32;
const GUTTER = { basis: 34, minWidth: 34 };
const CAPTURE = { capture: true };
const NO_NOTES: never[] = [];

/** A grid that takes typing and pasting as a spreadsheet does. */
export function SheetGrid<Key extends string, Row extends GridRow<Key>>(props: SheetGridProps<Key, Row>): ReactNode {
  const { label, rows, onChange, columns, notes = NO_NOTES, problems, createRow, readOnly = false } = props;
  const t = useStrings("screens/kit");
  const frame = useRef<HTMLDivElement>(null);
  const grid = useRef<DataSheetGridRef>(null);
  const change = useGridUndo(grid, rows, onChange);
  const last = rows.at(-1);
  const grows = createRow !== undefined && !readOnly;
  const shown = grows && !(last && isBlank(last, columns)) ? [...rows, createRow()] : rows;
  const gridColumns = useMemo(() => toGridColumns(columns, notes, readOnly), [columns, notes, readOnly]);
  const marks = useMemo(
    () => ({
      problems: new Map(problems.map(({ row, key, problem }) => [`${row}:${key}`, problem])),
      isBlank: (row: GridRow<string>) => isBlank(row, columns),
    }),
    [problems, columns],
  );

  useWindowEvent("paste", (event) => grid.current?.activeCell && padUnevenRows(event), CAPTURE);
  // The grid listens to the whole document while a cell is active, and would take the keys meant for a dialog.
  useEffect(() => {
    const leave = ({ target }: FocusEvent): void => {
      const outside = target instanceof Element && !frame.current?.contains(target) && !target.contains(frame.current);
      if (outside) grid.current?.setActiveCell(null);
    };
    document.addEventListener("focusin", leave);
    return () => document.removeEventListener("focusin", leave);
  }, []);

  return (
    <>
      <PrintedTable
        columns={[...columns.map(onPaper), ...notes]}
        getRows={() => rows.slice(0, rows.findLastIndex((row) => !isBlank(row, columns)) + 1)}
      />
      <div className="sheet-grid no-print" ref={frame} role="group" aria-label={label}>
        <GridMarks value={marks}>
          <DynamicDataSheetGrid<Row>
            ref={grid}
            value={shown}
            onChange={change}
            columns={gridColumns}
            createRow={createRow}
            // A copy takes the cells alone, not the stored record's identity.
            duplicateRow={({ rowData }) => ({
              ...(createRow?.() ?? rowData),
              ...Object.fromEntries(columns.map(({ key }) => [key, rowData[key]])),
            })}
            lockRows={!grows}
            gutterColumn={GUTTER}
            rowHeight={ROW_HEIGHT}
            headerRowHeight={38}
            height={props.maxHeight ?? 420}
            addRowsComponent={false}
            contextMenuComponent={GridMenu}
          />
        </GridMarks>
        <GridStatus problems={problems} columns={columns} hint={grows ? t("gridHint") : ""} />
      </div>
    </>
  );
}

function onPaper<Key extends string, Row extends GridRow<Key>>({
  key,
  title,
  align,
  tick,
}: GridColumn<Key, Row>): PrintedColumn<Row> {
  return { title, align, show: (row) => (tick && row[key] ? "✓" : row[key]) };
}

const GridMenu = createContextMenuComponent((item) => (
  <MenuText type={item.type} />
)) as DataSheetGridProps["contextMenuComponent"];

function MenuText({ type }: Pick<ContextMenuItem, "type">): ReactNode {
  return useStrings("screens/kit")(type);
}

function toGridColumns<Key extends string, Row extends GridRow<Key>>(
  columns: GridColumn<Key, Row>[],
  notes: GridNote<Row>[],
  readOnly: boolean,
): Column<Row>[] {
  const layout = ({ title, width = 90, align }: Omit<GridNote<Row>, "show">): Column<Row> => ({
    title,
    minWidth: width,
    basis: width,
    grow: width,
    headerClassName: align && "grid-header-right",
  });
  return [
    ...columns.map((column): Column<Row> => ({
      ...layout(column),
      id: column.key,
      component: (column.tick ? TickCell : TypedCell) as Column["component"],
      columnData: column,
      disabled: readOnly,
      copyValue: ({ rowData }) => rowData[column.key],
      pasteValue: ({ rowData, value }) => ({ ...rowData, [column.key]: pastedText(value, column.tick) }),
      deleteValue: ({ rowData }) => ({ ...rowData, [column.key]: "" }),
      isCellEmpty: ({ rowData }) => rowData[column.key] === "",
    })),
    ...notes.map((note): Column<Row> => ({
      ...layout(note),
      component: NoteCell as Column["component"],
      columnData: note,
      disabled: true,
      isCellEmpty: () => true,
    })),
  ];
}

interface GridStatusProps {
  problems: CellProblem[];
  columns: { key: string; title: string }[];
  hint: string;
}

function GridStatus({ problems, columns, hint }: GridStatusProps): ReactNode {
  const t = useStrings("screens/kit");
  const [first] = problems;
  const column = columns.find(({ key }) => key === first?.key)?.title ?? "";
  return (
    <Text size="xs" mt={6} c={first ? "red" : "dimmed"} role="status">
      {first ? t("cellProblem", { row: first.row + 1, column, problem: first.problem }) : hint}
      {problems.length > 1 && ` ${t("moreProblems", { count: problems.length - 1 })}`}
    </Text>
  );
}
