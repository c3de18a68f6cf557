import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query";
import { useCallback, useEffect, useState } from "react";
import { useLocation, useRouter } from "wouter";
import type { ListName } from "../../shop/exports/whole-list.ts";
import { api } from "../host/api.ts";
import { receiveInParts } from "../host/in-parts.ts";
import type { Paging } from "./data-table.tsx";
import type { Sort } from "./table-columns.ts";

const FIRST_PAGE = 100;
export const ALL_ROWS = 1_000_000;

interface Page {
  rows: unknown[];
  total: number;
}

/** Reads a long list from the shop as far as it is scrolled. `paged` is for `DataTable`. */
export function usePagedList<Input extends { limit?: number }, Result extends Page>(
  name: ListName,
  read: (input: Input) => Promise<Result>,
  input: NoInfer<Input>,
): { list: UseQueryResult<Result>; paged: Paging<Result["rows"][number]> } {
  const inputKey = JSON.stringify(input);
  const [reach, setReach] = useState({ inputKey, limit: FIRST_PAGE });
  const limit = reach.inputKey === inputKey ? reach.limit : FIRST_PAGE;
  const list = useQuery({
    queryKey: ["list", name, inputKey, limit],
    queryFn: () => read({ ...input, limit }),
    placeholderData: keepPreviousData,
  });
  const loaded = list.isPlaceholderData ? 0 : (list.data?.rows.length ?? 0);
  const loadMore = useCallback(() => {
    if (loaded > 0) setReach({ inputKey, limit: loaded * 2 });
  }, [inputKey, loaded]);
  async function loadAll(most = ALL_ROWS): Promise<Result["rows"]> {
    const { parcelId, bytes } = await api.exports.list({ list: name, query: { ...input, limit: most } });
    const file = await receiveInParts(bytes, (range) => api.parcels.take({ parcelId, ...range }));
    return JSON.parse(await file.text()) as Result["rows"];
  }
  return { list, paged: { total: list.data?.total ?? 0, loadMore, loadAll } };
}

const lastSearches = new Map<string, string>();

/** A list's address with the filters that it had when it was last open. */
export function listAddress(path: string): string {
  const search = lastSearches.get(path);
  return search ? `${path}?${search}` : path;
}

export interface Filters<Name extends string> {
  values: Record<Name, string>;
  set: (changes: Partial<Record<Name, string>>) => void;
  /** Whether any differs from its default, the sorting aside. */
  active: boolean;
  clear: () => void;
  sorting: { sort: Sort; onSort: (sort: Sort) => void };
}

/** A list's filters and order, kept in its address. A `sort` that starts with `-` descends. */
export function useFilters<Name extends string>(
  defaults: Record<Name, string>,
  defaultSort: string | ((values: Record<string, string>) => string) = "",
): Filters<Name> {
  const [path, navigate] = useLocation();
  const search = useRawSearch();
  const parameters = new URLSearchParams(search);
  useEffect(() => {
    lastSearches.set(path, search);
  }, [path, search]);

  const names = Object.keys(defaults) as Name[];
  const values = Object.fromEntries(names.map((name) => [name, parameters.get(name) ?? defaults[name]]));
  const sort = parameters.get("sort") ?? (typeof defaultSort === "string" ? defaultSort : defaultSort(values));
  const set = (changes: Partial<Record<string, string>>): void => {
    const next = new URLSearchParams({ ...Object.fromEntries(parameters), ...changes } as Record<string, string>);
    for (const name of names) next.delete(name, defaults[name]);
    navigate(next.size > 0 ? `${path}?${next.toString()}` : path, { replace: true });
  };
  return {
    values: values as Record<Name, string>,
    set,
    active: names.some((name) => values[name] !== defaults[name]),
    clear: () => set(defaults),
    sorting: {
      sort: { key: sort.replace(/^-/, ""), descending: sort.startsWith("-") },
      onSort: ({ key, descending }) => set({ sort: descending ? `-${key}` : key }),
    },
  };
}

/** wouter's `useSearch` decodes once more than it should for a search such as `50%25`. */
function useRawSearch(): string {
  const router = useRouter();
  return router.searchHook(router);
}
