// A list to tick off, in as many columns as it takes to stay on the page: the cuts, or the places of a free layout.
import type { ReactNode } from "react";
import { arrowPath, doubleArrowPath, pillPath } from "../drawing/paths.ts";
import { centreOf } from "../drawing/text-space.ts";
import { textWidth } from "../text/measure-text.ts";
import { fine, Text } from "../text/text.tsx";
import type { Flow, Row } from "./flow.tsx";
import { Rule, SMALL, TICK_BOX, TickBox } from "./rows.tsx";

interface Entry {
  kind: "entry";
  name: string;
  /** The figure to set. */
  main: string;
  /** A second figure; without one, the note takes its place too. */
  second?: string;
  note: string;
  /** The last cut in its part. */
  endsGroup?: boolean;
}

interface Turn {
  kind: "turn";
  text: string;
  along: "length" | "width";
}

/** White on black: to miss it ruins a piece. */
interface SlideLine {
  kind: "slide";
  text: string;
  way: "up" | "right";
}

/** A further line of the slide or the entry above it. */
interface Further {
  kind: "slid" | "more";
  text: string;
  endsGroup?: boolean;
}

/** One line of the list. */
export type Item = (Entry | Turn | SlideLine | Further) & { staysWithNext?: boolean };

export interface CheckList {
  heading: Row;
  titles: { main: string; second: string; note: string };
  /** Names are ringed, as the cuts' numbers are in the drawing. */
  ringed: boolean;
  items: Item[];
}

interface Density {
  columns: number;
  size: number;
  pitch: number;
}

/** The roomiest first. */
const DENSITIES: Density[] = [
  { columns: 2, size: 12, pitch: 19 },
  { columns: 3, size: 11, pitch: 17 },
  { columns: 3, size: 9.5, pitch: 14 },
  { columns: 4, size: 8.5, pitch: 12.2 },
];
const GUTTER = 12;
const SPACE = 5;
const NAME_START = TICK_BOX + 3.5;
const NAME_SMALLER = 2;
const HEAD = 13;
const LEAST_NOTE = 24;
const FEWEST_LINES = 7;

/** Where each cell ends, from its column's left. */
interface Grid extends Density {
  width: number;
  nameEnd: number;
  mainEnd: number;
  secondEnd: number;
  noteGap: number;
  fits: boolean;
}

function gridsFor({ items, titles }: CheckList, pageWidth: number): Grid[] {
  const widest = (cell: (entry: Entry) => string | undefined, bold: boolean): number =>
    items.reduce(
      (most, item) => (item.kind === "entry" ? Math.max(most, textWidth(cell(item) ?? "", { size: 1, bold })) : most),
      0,
    );
  const ems = {
    name: widest(({ name }) => name, true),
    main: widest(({ main }) => main, true),
    second: widest(({ second }) => second, false),
  };
  return DENSITIES.map((density) => {
    const width = (pageWidth - GUTTER * (density.columns - 1)) / density.columns;
    const name = NAME_START + Math.max(density.pitch - 2.4, ems.name * (density.size - NAME_SMALLER) + 5);
    const main = SPACE + Math.max(ems.main * density.size, textWidth(titles.main, SMALL));
    const second = SPACE + Math.max(ems.second * (density.size - 1), textWidth(titles.second, SMALL) - 10);
    const spare = width - name - main - second - SPACE - LEAST_NOTE;
    const extra = Math.min(spare / 3, 16);
    const mainEnd = name + main + extra;
    return {
      ...density,
      width,
      nameEnd: name,
      mainEnd,
      secondEnd: mainEnd + second + extra,
      noteGap: SPACE + extra / 2,
      fits: spare >= 0,
    };
  });
}

function drawItem(item: Item, grid: Grid, y: number, ringed: boolean): ReactNode {
  const { size, pitch, width, nameEnd, mainEnd, secondEnd } = grid;
  const rule = ({ endsGroup }: Entry | Further): ReactNode =>
    !item.staysWithNext && <Rule y={y + pitch / 2} width={width} strong={endsGroup} />;
  if (item.kind === "turn") {
    const [dx, dy] = item.along === "length" ? [6, 0] : [0, pitch / 2 - 2];
    return (
      <>
        <rect y={fine(y - pitch / 2)} width={fine(width)} height={pitch} fill="#ddd" />
        <path
          d={doubleArrowPath({ x: 9 - dx, y: y - dy }, { x: 9 + dx, y: y + dy }, 3)}
          fill="none"
          stroke="#000"
          strokeWidth={1.1}
        />
        <Text size={size - 1} bold text={item.text} x={20} y={y} maxWidth={width - 22} />
      </>
    );
  }
  if (item.kind === "slide") {
    return (
      <>
        <rect y={fine(y - pitch / 2)} width={fine(width)} height={pitch} />
        <path d={arrowPath({ x: 9, y }, item.way, pitch - 4, 3)} fill="none" stroke="#fff" strokeWidth={1.3} />
        <Text size={size - 1} bold text={item.text} x={20} y={y} maxWidth={width - 22} fill="#fff" />
      </>
    );
  }
  if (item.kind !== "entry") {
    return (
      <>
        <Text size={size - 1} text={item.text} x={20} y={y} maxWidth={width - 22} />
        {item.kind === "slid" ? (
          <rect
            x={0.4}
            y={fine(y - pitch / 2)}
            width={fine(width - 0.8)}
            height={pitch}
            fill="none"
            stroke="#000"
            strokeWidth={0.8}
          />
        ) : (
          rule(item)
        )}
      </>
    );
  }
  const ring = { x: NAME_START, y: y - pitch / 2 + 1.2, w: nameEnd - NAME_START, h: pitch - 2.4 };
  const noteStart = (item.second === undefined ? mainEnd : secondEnd) + grid.noteGap;
  return (
    <>
      <TickBox x={0} y={y} />
      {ringed && <path d={pillPath(ring)} fill="none" stroke="#000" strokeWidth={0.5} />}
      <Text size={size - NAME_SMALLER} bold text={item.name} {...centreOf(ring)} align="middle" />
      <Text size={size} bold text={item.main} x={mainEnd} y={y} align="end" maxWidth={mainEnd - nameEnd - SPACE} />
      <Text
        size={size - 1}
        text={item.second ?? ""}
        x={secondEnd}
        y={y}
        align="end"
        maxWidth={secondEnd - mainEnd - SPACE}
      />
      <Text size={size - 1} text={item.note} x={noteStart} y={y} maxWidth={width - noteStart} />
      {rule(item)}
    </>
  );
}

function drawColumn({ titles, ringed }: CheckList, items: Item[], grid: Grid): ReactNode {
  const { width, mainEnd, secondEnd, pitch } = grid;
  const noteStart = secondEnd + grid.noteGap;
  return (
    <>
      <Text {...SMALL} bold text={titles.main} x={mainEnd} y={HEAD / 2} align="end" />
      <Text {...SMALL} text={titles.second} x={secondEnd} y={HEAD / 2} align="end" maxWidth={secondEnd - mainEnd - 3} />
      <Text {...SMALL} text={titles.note} x={noteStart} y={HEAD / 2} maxWidth={width - noteStart} />
      <Rule y={HEAD} width={width} strong />
      {items.map((item, n) => (
        <g key={n}>{drawItem(item, grid, HEAD + (n + 0.5) * pitch, ringed)}</g>
      ))}
    </>
  );
}

/** Up to a page's worth of columns from `start`. A turn or a slide stays with its cut, if a column can hold both. */
function columnsFrom(items: Item[], start: number, grid: Grid, lines: number): Item[][] {
  const columns: Item[][] = [];
  for (let next = start; next < items.length && columns.length < grid.columns;) {
    const room = items.slice(next, next + lines);
    const column = room.slice(0, room.findLastIndex(({ staysWithNext }) => !staysWithNext) + 1 || lines);
    columns.push(column);
    next += column.length;
  }
  return columns;
}

/** The fewest lines that hold the rest of the list, which evens its columns out. */
function linesNeeded(items: Item[], start: number, grid: Grid): number {
  let lines = Math.max(2, Math.ceil((items.length - start) / grid.columns));
  for (let n = start, together = 1; n < items.length; together = items[n++].staysWithNext ? together + 1 : 1) {
    lines = Math.max(lines, together);
  }
  while (start + columnsFrom(items, start, grid, lines).flat().length < items.length) lines++;
  return lines;
}

/** The room that the whole list takes in each type that is not lavish, from the largest down. */
export function heightsOf(list: CheckList, pageWidth: number): number[] {
  const [roomiest, ...denser] = gridsFor(list, pageWidth);
  const grids = denser.filter(({ fits }) => fits);
  return (grids.length > 0 ? grids : [roomiest]).map(
    (grid) => list.heading.height + HEAD + linesNeeded(list.items, 0, grid) * grid.pitch,
  );
}

export function addCheckList(flow: Flow, list: CheckList): void {
  const { items, heading } = list;
  if (items.length === 0) return;
  const linesLeft = ({ pitch }: Grid): number => Math.floor((flow.roomLeft - heading.height - HEAD + 0.01) / pitch);
  const [roomiest, ...denser] = gridsFor(list, flow.width);
  const grids = [roomiest, ...denser.filter(({ fits }) => fits)];
  const densest = grids[grids.length - 1];
  flow.needs(heading.height + HEAD + Math.min(FEWEST_LINES, linesNeeded(items, 0, densest)) * densest.pitch);
  const pagesIn = (option: Grid): number => {
    const perPage = Math.floor((flow.height - heading.height - HEAD) / option.pitch);
    return Math.ceil(Math.max(0, linesNeeded(items, 0, option) - linesLeft(option)) / perPage);
  };
  const grid = grids.find((option) => linesLeft(option) >= 2 && pagesIn(option) === pagesIn(densest)) ?? densest;

  for (let start = 0; start < items.length;) {
    if (start > 0) flow.needs(flow.height);
    const columns = columnsFrom(items, start, grid, Math.min(linesLeft(grid), linesNeeded(items, start, grid)));
    flow.add(heading, {
      height: HEAD + Math.max(...columns.map((column) => column.length)) * grid.pitch - 0.02,
      draw: () =>
        columns.map((column, n) => (
          <g key={n} transform={`translate(${fine(n * (grid.width + GUTTER))} 0)`}>
            {drawColumn(list, column, grid)}
          </g>
        )),
    });
    start += columns.flat().length;
  }
}
