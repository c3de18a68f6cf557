import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { FilterSelect, query, useFormat, useStrings } from "../ui/index.ts";

/** The value is a material's id, or empty for all. */
export function StoneFilter(props: { value: string; onChange: (value: string) => void }): ReactNode {
  const t = useStrings("screens/stock");
  const format = useFormat();
  const materials = useQuery(query.materials.list.queryOptions()).data ?? [];
  return (
    <FilterSelect
      label={t("stone")}
      any={t("allStones")}
      width={180}
      options={materials.map((material) => ({ value: String(material.id), label: format.material(material) }))}
      {...props}
    />
  );
}
