import { ActionIcon, Button, SimpleGrid } from "@mantine/core";
import { IconX } from "@tabler/icons-react";
import { type ReactNode, useMemo, useState } from "react";
import type { Panel } from "../../../shop/stock/types.ts";
import type { Rectangle } from "../../../solver/format/job.ts";
import { api } from "../../host/api.ts";
import {
  type CellProblem,
  cellValue,
  forgetUnsavedEdits,
  type GridColumn,
  type GridNote,
  isBlank,
  Section,
  SheetGrid,
  useAction,
  useCommonColumns,
  useFormat,
  useGridProblems,
  useReaders,
  useShortcut,
  useStrings,
  useUnsaved,
} from "../../ui/index.ts";
import { PanelDrawing } from "./panel-drawing.tsx";

type Row = Record<keyof Rectangle, string>;
const createRow = (): Row => ({ x: "", y: "", length: "", width: "" });
const AXES = [
  ["x", "length"],
  ["y", "width"],
] as const;

/** The panel's drawing, on which defects are dragged, beside the grid in which they are typed. */
export function Defects({ panel }: { panel: Panel }): ReactNode {
  const t = useStrings("screens/stock-panels-defect");
  const format = useFormat();
  const read = useReaders();
  const columns = useDefectColumns();
  const [edits, setEdits] = useState<{ rows: Row[]; version: number }>();
  const rowOf = ({ x, y, length, width }: Rectangle): Row => ({
    x: format.length(x),
    y: format.length(y),
    length: format.length(length),
    width: format.length(width),
  });
  const rows = edits?.rows ?? panel.defects.map(rowOf);
  const change = (next: Row[]): void => setEdits({ rows: next, version: edits?.version ?? panel.version });
  const grid = useGridProblems(rows, columns);
  const edit = useAction(api.panels.edit, { done: t("saved"), onSuccess: forgetUnsavedEdits });
  const editable = panel.state === "available";

  const defects = rows.flatMap((row, index) => {
    const x = cellValue(read.lengthOrZero, row.x);
    const y = cellValue(read.lengthOrZero, row.y);
    const length = cellValue(read.length, row.length);
    const width = cellValue(read.length, row.width);
    return x !== undefined && y !== undefined && length && width ? [{ x, y, length, width, number: index + 1 }] : [];
  });
  const outside = defects.flatMap((defect): CellProblem[] =>
    AXES.filter(([start, side]) => defect[start] + defect[side] > panel[side]).map(([, side]) => ({
      row: defect.number - 1,
      key: side,
      problem: t("outside", { edge: format.lengthWithUnit(panel[side], "stock") }),
    })),
  );
  function save(): void {
    if (!edits || !grid.accept() || outside.length > 0) return;
    const changes = { defects: defects.map(({ x, y, length, width }) => ({ x, y, length, width })) };
    edit.mutate(
      { panels: [{ id: panel.id, version: edits.version }], changes },
      { onSuccess: () => setEdits(undefined) },
    );
  }
  useUnsaved(edits !== undefined);
  useShortcut("save", save);

  const remove: GridNote<Row> = {
    title: "",
    width: 42,
    show: (_, index) => (
      <ActionIcon
        variant="subtle"
        size="sm"
        tabIndex={-1}
        aria-label={t("remove", { number: index + 1 })}
        onClick={() => change(rows.toSpliced(index, 1))}
      >
        <IconX size={14} />
      </ActionIcon>
    ),
  };
  const draw = (defect: Rectangle): void => change([...rows.filter((row) => !isBlank(row, columns)), rowOf(defect)]);
  return (
    <Section
      title={t("defects")}
      hint={t(editable ? "hint" : "lockedHint")}
      actions={
        edits && (
          <>
            <Button variant="default" onClick={() => setEdits(undefined)}>
              {t("discard")}
            </Button>
            <Button loading={edit.isPending} onClick={save}>
              {t("save")}
            </Button>
          </>
        )
      }
    >
      <SimpleGrid cols={{ base: 1, md: 2 }} spacing="xl">
        <PanelDrawing panel={panel} defects={defects} onDraw={editable ? draw : undefined} />
        {(editable || rows.length > 0) && (
          <SheetGrid
            label={t("defects")}
            rows={rows}
            onChange={change}
            columns={columns}
            notes={editable ? [remove] : undefined}
            problems={[...grid.problems, ...outside]}
            createRow={createRow}
            readOnly={!editable}
            maxHeight={260}
          />
        )}
      </SimpleGrid>
    </Section>
  );
}

function useDefectColumns(): GridColumn<keyof Row>[] {
  const t = useStrings("screens/stock-panels-defect");
  const format = useFormat();
  const read = useReaders();
  const { size } = useCommonColumns();
  return useMemo(
    () => [
      ...AXES.map(([key]) => ({
        ...size[0],
        key,
        title: format.titleWithUnit(t(key)),
        width: 104,
        read: read.lengthOrZero,
      })),
      ...size,
    ],
    [t, format, read, size],
  );
}
