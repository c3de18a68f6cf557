import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { parseSync, Visitor } from "vite";

/** Paths are from the root, with forward slashes. */
interface Import {
  file: string;
  target: string;
}

/** `from` and `to` are neighbours: folders or files with one parent. The import is one that joins them. */
export interface Link extends Import {
  from: string;
  to: string;
}

export interface Circle {
  /** Every neighbour that can reach all the others. */
  members: string[];
  /** A shortest way round, to start mending at. */
  way: Link[];
}

/** Tests may import anything, and nothing imports them. */
const NOT_SOURCE = /^(\..*|node_modules|dist|release|test)$/;

function sourceFiles(root: string, folder = ""): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if (entry.isDirectory()) return NOT_SOURCE.test(path) ? [] : sourceFiles(root, path);
    return /\.(tsx?|js)$/.test(path) ? [path] : [];
  });
}

/** Types, re-exports and `import()` count too: each is something that a reader must know first. */
function importsOf(root: string, file: string): Import[] {
  const { program, errors } = parseSync(file, readFileSync(join(root, file), "utf8"));
  if (errors.length > 0) throw new Error(`${file}: ${errors[0].message}`);
  const imports: Import[] = [];
  function note({ source }: { source: object | null }): void {
    const path = source && "value" in source ? String(source.value) : "";
    if (path.startsWith(".")) imports.push({ file, target: posix.join(posix.dirname(file), path) });
  }
  new Visitor({
    ImportDeclaration: note,
    ImportExpression: note,
    ExportAllDeclaration: note,
    ExportNamedDeclaration: note,
    TSImportType: note,
  }).visit(program);
  return imports;
}

function asLink({ file, target }: Import): Link {
  let parent = posix.dirname(file);
  while (parent !== "." && !target.startsWith(`${parent}/`)) parent = posix.dirname(parent);
  const childToward = (path: string): string => posix.join(parent, posix.relative(parent, path).split("/")[0]);
  return { file, target, from: childToward(file), to: childToward(target) };
}

/** A shortest way to each neighbour that `start` reaches. It holds `start` itself only if there is a way back. */
function waysFrom(start: string, linksFrom: Map<string, Link[]>): Map<string, Link[]> {
  const ways = new Map<string, Link[]>();
  const queue = [start];
  for (const from of queue) {
    const wayHere = from === start ? [] : (ways.get(from) ?? []);
    for (const link of linksFrom.get(from) ?? []) {
      if (ways.has(link.to)) continue;
      ways.set(link.to, [...wayHere, link]);
      queue.push(link.to);
    }
  }
  return ways;
}

/** The neighbours, at every level under `root`, that import each other directly or by way of others. */
export function findCircles(root: string): Circle[] {
  const links = sourceFiles(root).flatMap((file) => importsOf(root, file).map(asLink));
  const linksFrom = Map.groupBy(links, (link) => link.from);
  const neighbours = [...linksFrom.keys()].toSorted();
  const ways = new Map(neighbours.map((start) => [start, waysFrom(start, linksFrom)]));
  const wayBetween = (from: string, to: string): Link[] => ways.get(from)?.get(to) ?? [];
  const reaches = (from: string, to: string): boolean => wayBetween(from, to).length > 0;
  return neighbours.flatMap((first) => {
    const members = neighbours.filter((other) => reaches(first, other) && reaches(other, first));
    if (members[0] !== first) return [];
    const waysRound = members.map((member) => wayBetween(member, member));
    return { members, way: waysRound.toSorted((a, b) => a.length - b.length)[0] };
  });
}
