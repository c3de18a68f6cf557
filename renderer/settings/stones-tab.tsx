import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { MaterialStock } from "../../shop/stock/types.ts";
import { type Column, DataTable, Loaded, query, Section, useStrings, words } from "../ui/index.ts";
import { Grades } from "./grades.tsx";
import { stoneStrings } from "./stone-strings.ts";

export function StonesTab(): ReactNode {
  const t = useStrings(stoneStrings);
  const w = useStrings(words);
  const materials = useQuery(query.materials.list.queryOptions());
  const grades = useQuery(query.grades.list.queryOptions());
  const columns: Column<MaterialStock>[] = [
    { key: "stone", title: w("stone"), value: ({ stone }) => stone || w("unstated") },
    {
      key: "thickness",
      title: w("thickness"),
      kind: "length",
      width: 120,
      value: ({ thickness }) => thickness || null,
    },
    { key: "finish", title: w("finish"), value: ({ finish }) => finish },
    { key: "panels", title: t("available"), kind: "number", width: 140, value: ({ panels }) => panels },
    { key: "area", title: w("area"), kind: "area", width: 130, value: ({ area }) => area },
  ];
  return (
    <>
      <Section title={t("stones")} hint={t("stonesHint")}>
        <Loaded query={materials}>
          {(rows) => (
            <DataTable
              label={t("stones")}
              exportName={t("stones")}
              rows={rows}
              columns={columns}
              rowKey={({ id }) => id}
              rowHref={({ id }) => `/stock?material=${id}`}
              empty={t("noStones")}
              maxHeight={330}
            />
          )}
        </Loaded>
      </Section>
      <Section title={t("grades")} hint={t("gradesHint")}>
        <Loaded query={grades}>{(data) => <Grades grades={data} />}</Loaded>
      </Section>
    </>
  );
}
