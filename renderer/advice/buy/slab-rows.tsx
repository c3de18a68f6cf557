import { CloseButton, Select, Text } from "@mantine/core";
import { Fragment, type ReactNode } from "react";
import type { WantedMaterial } from "../../../shop/advice/offers.ts";
import { LengthInput, MoneyInput, useFormat, useStrings } from "../../ui/index.ts";

export interface SlabRow {
  key: string;
  materialId: number;
  length: number | null;
  width: number | null;
  cost: number | null;
}

export function blankRow(materialId: number): SlabRow {
  return { key: crypto.randomUUID(), materialId, length: null, width: null, cost: null };
}

const GRID = {
  display: "grid",
  gridTemplateColumns: "minmax(200px, 360px) repeat(3, 140px) auto",
  gap: "6px 8px",
  maxHeight: 240,
  overflow: "auto",
};

interface SlabRowsProps {
  materials: WantedMaterial[];
  rows: SlabRow[];
  onChange: (rows: SlabRow[]) => void;
}

/** A row that is left empty is passed over; one that is begun must be finished. */
export function SlabRows({ materials, rows, onChange }: SlabRowsProps): ReactNode {
  const t = useStrings("screens/advice-buy");
  const common = useStrings("screens/plans");
  const format = useFormat();
  const titles = [common("stone"), t("length"), t("width"), t("costEach"), ""];
  const stones = materials.map((material) => ({ value: material.id, label: format.material(material) }));
  return (
    <div style={GRID}>
      {titles.map((title) => (
        <Text key={title} size="xs" fw={600} c="dimmed" aria-hidden>
          {title}
        </Text>
      ))}
      {rows.map((row, index) => {
        const number = index + 1;
        const change = (changes: Partial<SlabRow>): void => onChange(rows.with(index, { ...row, ...changes }));
        const required = (row.length ?? row.width ?? row.cost) !== null;
        const [stone, length, width, cost] = titles.map((name) => ({
          "aria-label": t("field", { name, number }),
          required,
        }));
        return (
          <Fragment key={row.key}>
            <Select
              {...stone}
              data={stones}
              value={row.materialId}
              onChange={(materialId) => materialId && change({ materialId })}
            />
            <LengthInput
              rounding="stock"
              {...length}
              value={row.length}
              onChange={(value) => change({ length: value })}
            />
            <LengthInput rounding="stock" {...width} value={row.width} onChange={(value) => change({ width: value })} />
            <MoneyInput {...cost} value={row.cost} onChange={(value) => change({ cost: value })} />
            <CloseButton
              mt={4}
              aria-label={t("removeSize", { number })}
              onClick={() => onChange(rows.toSpliced(index, 1))}
            />
          </Fragment>
        );
      })}
    </div>
  );
}
