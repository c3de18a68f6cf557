const MEGABYTE = 1024 * 1024;

/** Far above any real order or stock list. They keep a wrong or hostile file from exhausting memory. */
export const IMPORT_LIMITS = {
  fileBytes: 30 * MEGABYTE,
  unpackedBytes: 200 * MEGABYTE,
  rows: 250_000,
  columns: 256,
  /** The last row in which a header is looked for. */
  headerRow: 100,
  /** Rows times columns, over all the sheets of a workbook. */
  cells: 10_000_000,
  sheets: 1000,
  /** Of XML tags. Workbooks nest about a dozen deep. */
  nesting: 100,
  quantity: 1_000_000,
  textLength: 200,
  noteLength: 2000,
} as const;

export function megabytes(bytes: number): number {
  return bytes / MEGABYTE;
}
