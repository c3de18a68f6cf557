import { minBy } from "../../model/lists.ts";

/** Lays one part of `size` at position `from`. */
export interface Arc<Part> {
  /** Numbers the arcs of all the graphs of a network. */
  id: number;
  from: number;
  size: number;
  part: Part;
}

/**
 * A cutting pattern in one dimension is a path from position 0. It may end anywhere, which stands for the loss arcs.
 * Arcs are in the order of the branching rule: the leftmost, then the largest.
 */
export type FlowGraph<Part> = Arc<Part>[];

export interface Cuttable<Part> {
  part: Part;
  size: number;
  most: number;
}

/** Hands out arc numbers, up to a limit. */
export interface ArcCounter {
  count: number;
  limit: number;
}

/**
 * Valério de Carvalho's reduction: a part starts only where larger ones, or fewer than `most` of its own, can end.
 * Stops early, with a count past the limit, when there are too many arcs.
 */
export function buildGraph<Part>(parts: Cuttable<Part>[], capacity: number, counter: ArcCounter): FlowGraph<Part> {
  const arcs: Omit<Arc<Part>, "id">[] = [];
  const reached = new Set([0]);
  for (const { part, size, most } of parts.toSorted((a, b) => b.size - a.size)) {
    const starts = new Set<number>();
    let frontier = [...reached];
    for (let copy = 0; copy < most && frontier.length > 0; copy++) {
      const fresh = frontier.filter((from) => from + size <= capacity && !starts.has(from));
      for (const from of fresh) starts.add(from);
      frontier = fresh.map((from) => from + size);
      if (counter.count + arcs.length + starts.size > counter.limit) {
        counter.count = Infinity;
        return [];
      }
    }
    for (const from of starts) {
      arcs.push({ from, size, part });
      reached.add(from + size);
    }
  }
  return arcs.sort((a, b) => a.from - b.from).map((arc) => ({ ...arc, id: counter.count++ }));
}

/** The path that lays these parts, largest first. */
export function pathOf<Part>(graph: FlowGraph<Part>, parts: Part[]): Arc<Part>[] {
  const left = [...parts];
  const path: Arc<Part>[] = [];
  let position = 0;
  for (const arc of graph) {
    if (arc.from !== position || !left.includes(arc.part)) continue;
    left.splice(left.indexOf(arc.part), 1);
    path.push(arc);
    position += arc.size;
  }
  return path;
}

/** Splits a whole-number flow into paths, each with the number of times that it is cut. */
export function splitFlow<Part>(graph: FlowGraph<Part>, flow: ArrayLike<number>): { parts: Part[]; count: number }[] {
  const used = graph.filter(({ id }) => flow[id] > 0).map((arc) => ({ ...arc, left: flow[arc.id] }));
  const leaving = Map.groupBy(used, ({ from }) => from);
  const next = (position: number): (typeof used)[number] | undefined =>
    leaving.get(position)?.find(({ left }) => left > 0);
  const paths: { parts: Part[]; count: number }[] = [];
  while (next(0)) {
    const path: typeof used = [];
    for (let arc = next(0); arc; arc = next(arc.from + arc.size)) path.push(arc);
    const count = minBy(path, ({ left }) => left);
    for (const arc of path) arc.left -= count;
    paths.push({ parts: path.map(({ part }) => part), count });
  }
  return paths;
}

/** The knapsack problem, by dynamic programming over the positions: the path of one arc or more that is worth most. */
export function bestPath(graph: FlowGraph<unknown>, worth: Float64Array): { arcs: number[]; worth: number } {
  const best = new Map<number, { worth: number; last?: Arc<unknown> }>([[0, { worth: 0 }]]);
  let end = { worth: -Infinity, position: 0 };
  for (const arc of graph) {
    const position = arc.from + arc.size;
    const value = best.get(arc.from)!.worth + worth[arc.id];
    if (value > (best.get(position)?.worth ?? -Infinity)) best.set(position, { worth: value, last: arc });
    if (value > end.worth) end = { worth: value, position };
  }
  const arcs: number[] = [];
  for (let arc = best.get(end.position)?.last; arc; arc = best.get(arc.from)?.last) arcs.push(arc.id);
  return { arcs, worth: end.worth };
}
