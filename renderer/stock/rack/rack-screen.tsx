import { Button, SimpleGrid } from "@mantine/core";
import { IconTrash, IconWall } from "@tabler/icons-react";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { AgeBand } from "../../../shop/days.ts";
import type { RackRow } from "../../../shop/rack/rack.ts";
import type { PanelSort } from "../../../shop/stock/list.ts";
import { api } from "../../host/api.ts";
import { ValuationNotice } from "../../settings/remnants/valuation-notice.tsx";
import {
  type Column,
  DataTable,
  EmptyState,
  FilterBar,
  FilterSelect,
  Loaded,
  query,
  Stat,
  useFilters,
  useFormat,
  usePagedList,
  useStrings,
} from "../../ui/index.ts";
import { panelHref, usePanelColumns } from "../panels/panel-columns.tsx";
import { StockPage } from "../stock-page.tsx";
import { StoneFilter } from "../stone-filter.tsx";
import { useUsesColumn } from "./uses-column.tsx";
import { WriteOffOldDialog } from "./write-off-old-dialog.tsx";

function useRackColumns(): Column<RackRow>[] {
  const t = useStrings("screens/stock-rack");
  const format = useFormat();
  const [number, ...others] = usePanelColumns();
  return [
    number,
    { key: "stone", title: t("stone"), width: 250, value: format.material },
    ...others.filter(({ key }) => ["length", "width", "lot", "rack"].includes(key)),
    { key: "days", title: t("days"), kind: "number", width: 70, value: (row) => row.days },
    { key: "cost", title: t("worth"), kind: "money", width: 96, value: (row) => row.cost },
    useUsesColumn(),
  ];
}

export default function RackScreen(): ReactNode {
  const t = useStrings("screens/stock-rack");
  const stock = useStrings("screens/stock");
  const format = useFormat();
  const columns = useRackColumns();
  const filters = useFilters({ text: "", material: "", age: "" }, "-days");
  const { values, set, sorting } = filters;
  const { key, descending } = sorting.sort;
  const materialId = Number(values.material) || undefined;
  const olderThan = Number(values.age) || undefined;
  const { list, paged } = usePagedList("rack", api.remnants.rack, {
    text: values.text,
    materialId,
    olderThan,
    ...(key === "days" ? { sort: "receivedOn", descending: !descending } : { sort: key as PanelSort, descending }),
  });
  const bands =
    useQuery(query.remnants.ages.queryOptions({ input: { materialId }, placeholderData: keepPreviousData })).data ?? [];
  const material = useQuery(query.materials.list.queryOptions()).data?.find(({ id }) => id === materialId);
  const [isWritingOff, setWritingOff] = useState(false);
  const counted = (count: number): string => t("remnantCount", { count, number: format.number(count) });
  const nameOf = ({ fromDays, toDays }: AgeBand): string =>
    toDays === null ? t("overYear") : t("daysBetween", { from: fromDays, to: toDays });

  const isEmpty = list.data?.total === 0 && !filters.active && !list.isPlaceholderData;
  const writeOff = (
    <Button variant="default" leftSection={<IconTrash size={16} />} onClick={() => setWritingOff(true)}>
      {t("writeOffOld")}
    </Button>
  );
  return (
    <StockPage actions={!isEmpty && writeOff}>
      {isEmpty ? (
        <EmptyState icon={IconWall} title={t("emptyTitle")} hint={t("emptyHint")} />
      ) : (
        <>
          <ValuationNotice />
          <SimpleGrid cols={bands.length} spacing="sm" flex="none">
            {bands.map((band) => (
              <Stat
                key={band.fromDays}
                label={nameOf(band)}
                value={format.money(band.cost)}
                hint={counted(band.count)}
              />
            ))}
          </SimpleGrid>
          <FilterBar filters={filters} searchLabel={stock("searchPanels")}>
            <StoneFilter value={values.material} onChange={(id) => set({ material: id })} />
            <FilterSelect
              label={t("age")}
              any={t("anyAge")}
              options={bands.flatMap(({ toDays }) =>
                toDays === null ? [] : { value: String(toDays), label: t("olderThan", { count: toDays }) },
              )}
              value={values.age}
              onChange={(age) => set({ age })}
            />
          </FilterBar>
          <Loaded query={list}>
            {({ rows, total, area, cost }) => (
              <DataTable
                fill
                label={stock("remnants")}
                exportName={stock("remnants")}
                rows={rows}
                columns={columns}
                rowKey={(row) => row.id}
                rowHref={panelHref}
                paged={{ ...paged, ...sorting }}
                empty={t("noMatch")}
                footer={`${counted(total)} · ${format.area(area)} · ${format.money(cost)}`}
              />
            )}
          </Loaded>
        </>
      )}
      {isWritingOff && (
        <WriteOffOldDialog
          olderThan={olderThan}
          stone={material && { id: material.id, name: format.material(material) }}
          onClose={() => setWritingOff(false)}
        />
      )}
    </StockPage>
  );
}
