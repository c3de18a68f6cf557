import type { ReactNode } from "react";
import type { Reader } from "./readers.ts";

/** A row holds its cells as typed, so that a bad cell costs nothing but itself. It may carry other fields too. */
export type GridRow<Key extends string> = Record<Key, string>;

export interface GridColumn<Key extends string, Row = GridRow<Key>> {
  key: Key;
  title: string;
  /** The least width in pixels, and the column's share of what is left. */
  width?: number;
  align?: "right";
  read?: Reader<unknown>;
  required?: boolean;
  /** Offered while typing; the first letters of one are enough. */
  choices?: string[];
  /** What an empty cell means, shown in grey. */
  placeholder?: string | ((row: Row, index: number) => string);
}

/** A column that is shown, not typed in. */
export interface GridNote<Row> {
  title: string;
  width?: number;
  align?: "right";
  show: (row: Row, index: number) => ReactNode;
}

export interface CellProblem {
  row: number;
  key: string;
  problem: string;
}

export function isBlank<Key extends string>(row: GridRow<Key>, columns: { key: Key }[]): boolean {
  return columns.every(({ key }) => row[key].trim() === "");
}

/** The cells that cannot be read. With `missing`, the words for it, required cells left empty are listed too. */
export function findProblems<Key extends string, Row extends GridRow<Key>>(
  rows: Row[],
  columns: GridColumn<Key, Row>[],
  missing?: string,
): CellProblem[] {
  return rows.flatMap((row, index) => {
    if (isBlank(row, columns)) return [];
    return columns.flatMap(({ key, read, required }) => {
      const text = row[key].trim();
      const problem = text === "" ? required && missing : read?.(text).problem;
      return problem ? [{ row: index, key, problem }] : [];
    });
  });
}

/** The value of a cell, or undefined if it is empty or cannot be read. */
export function cellValue<Value>(read: Reader<Value>, text: string): Value | undefined {
  return text.trim() === "" ? undefined : read(text.trim()).value;
}
