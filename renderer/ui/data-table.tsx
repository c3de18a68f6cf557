import { Checkbox, Text, UnstyledButton } from "@mantine/core";
import { IconArrowDown, IconArrowUp } from "@tabler/icons-react";
import { type MouseEvent, type ReactNode, useEffect, useMemo, useState } from "react";
import { useLocation } from "wouter";
import { twoLines } from "./column-widths.ts";
import { TextLink } from "./figures.tsx";
import { useFittedTable } from "./fit-table.ts";
import { useFormat } from "./format.ts";
import { useStrings } from "./preferences.ts";
import { type Column, columnTitle, isNumeric, showValue, type Sort, sortRows } from "./table-columns.ts";
import { TableExport } from "./table-export.tsx";
import { TableOnPaper } from "./table-on-paper.tsx";
import { ROW_HEIGHT, useVisibleRows } from "./visible-rows.ts";

type RowKey = string | number;

export interface DataTableProps<Row, Key extends RowKey> {
  /** The table's name for screen readers. */
  label: string;
  rows: readonly Row[];
  columns: Column<Row>[];
  rowKey: (row: Row, index: number) => Key;
  /** Makes the first cell a link, and the whole row a target for the mouse. */
  rowHref?: (row: Row) => string;
  /** Offers export, under this file name. */
  exportName?: string;
  /** Takes the height left in a `<Page fill>`; otherwise the table scrolls beyond `maxHeight`. */
  fill?: boolean;
  maxHeight?: number;
  empty?: string;
  footer?: ReactNode;
  selection?: { keys: ReadonlySet<Key>; onChange: (keys: Set<Key>) => void };
  /** For a list that the shop sorts and hands over a page at a time. */
  paged?: Paging<Row>;
}

export interface Paging<Row> {
  total: number;
  sort?: Sort;
  onSort?: (sort: Sort) => void;
  loadMore: () => void;
  loadAll: (most?: number) => Promise<Row[]>;
}

const TICK_BOXES = { usual: 42, isFigure: true };

export function DataTable<Row, Key extends RowKey>(props: DataTableProps<Row, Key>): ReactNode {
  const { label, columns, rowKey, selection, paged, fill, maxHeight = 480, exportName } = props;
  const t = useStrings("screens/kit");
  const format = useFormat();
  const [ownSort, setOwnSort] = useState<Sort>();
  const rows = useMemo(() => sortRows(props.rows, columns, ownSort, format), [props.rows, columns, ownSort, format]);
  const { scroller, first, last } = useVisibleRows(rows.length);
  const total = paged?.total ?? rows.length;
  const rest = rows.length < total ? paged : undefined;
  const loadMore = last > rows.length - 20 ? rest?.loadMore : undefined;
  useEffect(() => loadMore?.(), [loadMore]);

  const allRows = async (): Promise<readonly Row[]> => rest?.loadAll() ?? rows;
  const wishes = columns.map(({ width, kind = "text" }, index) => ({
    usual: width,
    // A first column of a set width holds the rows' numbers.
    isFigure: kind !== "text" || (index === 0 && width !== undefined),
  }));
  const subject = [total, Boolean(selection), ...columns.map((column) => columnTitle(column, format))].join();
  const table = useFittedTable(selection ? [TICK_BOXES, ...wishes] : wishes, { subject, rows, first, last });
  return (
    <div className="surface data-table" data-fill={fill || undefined}>
      <div
        ref={scroller}
        className="data-table-scroll no-print"
        style={{ maxHeight: fill ? undefined : maxHeight }}
        tabIndex={0}
        role="group"
        aria-label={label}
      >
        <table ref={table} aria-label={label} aria-rowcount={total + 1}>
          <thead>
            <tr aria-rowindex={1}>
              {selection && (
                <th>
                  <Checkbox
                    size="xs"
                    aria-label={t("selectAll")}
                    checked={total > 0 && selection.keys.size >= total}
                    indeterminate={selection.keys.size > 0 && selection.keys.size < total}
                    onChange={async () =>
                      selection.onChange(new Set(selection.keys.size > 0 ? [] : (await allRows()).map(rowKey)))
                    }
                  />
                </th>
              )}
              {columns.map((column) => (
                <HeaderCell
                  key={column.key}
                  column={column}
                  sort={paged ? paged.sort : ownSort}
                  onSort={paged ? paged.onSort : setOwnSort}
                />
              ))}
            </tr>
          </thead>
          <tbody>
            {first > 0 && <tr aria-hidden style={{ height: first * ROW_HEIGHT }} />}
            {rows.slice(first, last).map((row, offset) => (
              <BodyRow key={rowKey(row, first + offset)} table={props} row={row} index={first + offset} />
            ))}
            {last < rows.length && <tr aria-hidden style={{ height: (rows.length - last) * ROW_HEIGHT }} />}
          </tbody>
        </table>
        {rows.length === 0 && (
          <Text c="dimmed" ta="center" py="xl">
            {props.empty ?? t("noRows")}
          </Text>
        )}
      </div>
      <TableOnPaper columns={columns} rows={rows} count={total} loadAll={rest?.loadAll} />
      {rows.length > 0 && (exportName || props.footer) && (
        <div className="data-table-footer">
          <div>{props.footer ?? t("rows", { count: total, number: format.number(total) })}</div>
          {exportName && <TableExport name={exportName} columns={columns} getRows={allRows} />}
        </div>
      )}
    </div>
  );
}

interface HeaderCellProps<Row> {
  column: Column<Row>;
  sort: Sort | undefined;
  onSort: ((sort: Sort) => void) | undefined;
}

function HeaderCell<Row>({ column, sort, onSort }: HeaderCellProps<Row>): ReactNode {
  const format = useFormat();
  const [above, below] = twoLines(columnTitle(column, format));
  const title = (
    <span className="title-lines">
      <span>{above}</span> <span>{below}</span>
    </span>
  );
  const sorted = sort?.key === column.key ? sort : undefined;
  const Arrow = sorted?.descending ? IconArrowDown : IconArrowUp;
  return (
    <th
      scope="col"
      data-align={isNumeric(column) ? "right" : undefined}
      aria-sort={sorted && (sorted.descending ? "descending" : "ascending")}
    >
      {onSort && column.value && column.sortable !== false ? (
        <UnstyledButton onClick={() => onSort({ key: column.key, descending: sorted?.descending === false })}>
          {title}
          {sorted && <Arrow size={13} style={{ flex: "none" }} />}
        </UnstyledButton>
      ) : (
        title
      )}
    </th>
  );
}

interface BodyRowProps<Row, Key extends RowKey> {
  table: DataTableProps<Row, Key>;
  row: Row;
  index: number;
}

function BodyRow<Row, Key extends RowKey>({ table, row, index }: BodyRowProps<Row, Key>): ReactNode {
  const { columns, selection } = table;
  const t = useStrings("screens/kit");
  const format = useFormat();
  const [, navigate] = useLocation();
  const key = table.rowKey(row, index);
  const href = table.rowHref?.(row);
  const selected = selection?.keys.has(key) ?? false;

  function open(event: MouseEvent): void {
    const target = event.target as Element;
    const inRow = event.currentTarget.contains(target);
    if (href && inRow && !target.closest("a, button, input, [data-select]")) navigate(href);
  }
  function toggle(): void {
    const keys = new Set(selection?.keys);
    if (!keys.delete(key)) keys.add(key);
    selection?.onChange(keys);
  }
  return (
    <tr aria-rowindex={index + 2} data-opens={href && true} data-selected={selected || undefined} onClick={open}>
      {selection && (
        <td data-select>
          <Checkbox
            size="xs"
            aria-label={t("selectRow", { name: showValue(columns[0], row, format) })}
            checked={selected}
            onChange={toggle}
          />
        </td>
      )}
      {columns.map((column, position) => {
        const text = showValue(column, row, format);
        const content = column.render ? column.render(row) : text;
        return (
          <td
            key={column.key}
            data-align={isNumeric(column) ? "right" : undefined}
            title={text.length > 14 ? text : undefined}
          >
            <div className="cell-content">
              {href && position === 0 ? <TextLink href={href}>{content}</TextLink> : content}
            </div>
          </td>
        );
      })}
    </tr>
  );
}
