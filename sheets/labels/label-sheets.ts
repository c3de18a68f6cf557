import type { Paper } from "../input.ts";

/** A sheet of labels, in millimetres. On each of these the labels are centred, with no gap between rows. */
export interface LabelSheet {
  /** Avery's number for it; other makers quote the same. */
  name: string;
  paper: Paper;
  columns: number;
  rows: number;
  width: number;
  height: number;
  /** Between columns. */
  gap: number;
  size: string;
}

export const LABEL_SHEETS: LabelSheet[] = [
  { name: "L7160", paper: "A4", columns: 3, rows: 7, width: 63.5, height: 38.1, gap: 2.54, size: "63.5 × 38.1 mm" },
  { name: "3474", paper: "A4", columns: 3, rows: 8, width: 70, height: 37, gap: 0, size: "70 × 37 mm" },
  { name: "L7163", paper: "A4", columns: 2, rows: 7, width: 99.1, height: 38.1, gap: 2.5, size: "99.1 × 38.1 mm" },
  { name: "5160", paper: "Letter", columns: 3, rows: 10, width: 66.675, height: 25.4, gap: 3.175, size: '2 5/8" × 1"' },
  { name: "5163", paper: "Letter", columns: 2, rows: 5, width: 101.6, height: 50.8, gap: 4.7625, size: '4" × 2"' },
];
