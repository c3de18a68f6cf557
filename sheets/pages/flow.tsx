import { Fragment, type ReactNode } from "react";
import { sumBy } from "../../measure/sum.ts";
import { fine } from "../text/text.tsx";

/** A slice of a page, as wide as the text area. It draws from its own top left. */
export interface Row {
  height: number;
  draw(): ReactNode;
}

export interface FlowedPage {
  title: string;
  /** It carries on from the page before. */
  continues: boolean;
  rows: Row[];
}

/** Fills pages with rows from the top. */
export class Flow {
  readonly width: number;
  readonly height: number;
  readonly pages: FlowedPage[] = [];
  #used = 0;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
  }

  get roomLeft(): number {
    return this.height - this.#used;
  }

  startPage(title: string, continues = false): void {
    this.pages.push({ title, continues, rows: [] });
    this.#used = 0;
  }

  /** Turns the page unless this much fits on it, and says whether it did. */
  needs(height: number): boolean {
    if (height <= this.roomLeft || this.#used === 0) return false;
    this.startPage(this.pages[this.pages.length - 1].title, true);
    return true;
  }

  /** The rows stay together. */
  add(...rows: Row[]): void {
    const height = heightOf(rows);
    this.needs(height);
    this.pages[this.pages.length - 1].rows.push(...rows);
    this.#used += height;
  }

  /** `head` stands above the first row on every page that the rows reach. */
  addUnder(head: Row[], rows: Row[], again: Row[] = head): void {
    for (const [n, row] of rows.entries()) {
      if (n === 0) this.add(...head, row);
      else this.add(...(this.needs(row.height) ? again : []), row);
    }
  }
}

export function heightOf(rows: Row[]): number {
  return sumBy(rows, (row) => row.height);
}

export function gap(height: number): Row {
  return { height, draw: () => null };
}

export function drawRows(rows: Row[]): ReactNode {
  let next = 0;
  return rows.map((row, n) => {
    const top = next;
    const content = row.draw();
    next += row.height;
    return <Fragment key={n}>{content && <g transform={`translate(0 ${fine(top)})`}>{content}</g>}</Fragment>;
  });
}
