import { termsOf, type MipModel, type Term, type Variable } from "../../lp/mip-model.ts";
import type { Problem } from "../../model/problem.ts";
import { fitsStrip, itemsFor, repeated, widestFirst, type Item } from "../common/items.ts";
import type { Strip, StripLayout } from "../common/strip-layout.ts";
import type { Parameters } from "./reductions.ts";

/** A kind of level on one kind of panel: the item that opens it and sets its width, and those that may follow. */
export interface LevelKind {
  first: Item;
  followers: Item[];
}

/** A strip that a model may open: y_ih in Model 1 and z_imk in Model 2, with its x variables. */
export interface Level {
  first: Item;
  opened: Variable;
  followers: { item: Item; count: Variable }[];
}

/** The part of a model that stands for the panels of one kind. */
export interface Submodel {
  panel: number;
  /** The q variables. */
  used: Variable[];
  levels: Level[];
  /** The strips of each used panel. */
  read(values: Float64Array): Strip[][];
  /** Sets the variables for these panels, as far as the model has them. */
  write(panels: Strip[][], start: Map<Variable, number>): void;
}

export interface Formulation {
  countVariables(problem: Problem, parameters: Parameters, panel: number): number;
  addSubmodel(model: MipModel, problem: Problem, parameters: Parameters, panel: number): Submodel;
}

/** With reductions, an item that cannot lie beside the first one gets no x variable (section 3.4.2). */
export function levelKinds(problem: Problem, parameters: Parameters, index: number): LevelKind[] {
  const panel = problem.panels[index];
  const items = itemsFor(problem, panel).filter((item) => parameters.demand[index][item.piece] > 0);
  const mayFollow = (first: Item, item: Item): boolean =>
    fitsStrip(problem, first.width, item) && (!parameters.reduced || first.length + item.length <= panel.length);
  return items.map((first) => ({ first, followers: items.filter((item) => mayFollow(first, item)) }));
}

export function lengthTerms({ first, opened, followers }: Level): Term[] {
  return [[first.length, opened], ...followers.map(({ item, count }): Term => [item.length, count])];
}

/** Adds a level with its length constraint, (2) or (8). */
export function addLevel(model: MipModel, problem: Problem, panel: number, kind: LevelKind): Level {
  const { length } = problem.panels[panel];
  const { first } = kind;
  const opened = model.binary({ score: problem.pieces[first.piece].price });
  const followers = kind.followers.map((item) => {
    const { max, price } = problem.pieces[item.piece];
    return { item, count: model.integer(Math.min(max, Math.floor(length / item.length)), { score: price }) };
  });
  const level = { first, opened, followers };
  model.atMost([...lengthTerms(level), [-length, opened]], 0);
  return level;
}

/** By piece, the terms that count how many of it these levels cut, either way round. */
export function cutTerms(problem: Problem, levels: Level[]): Term[][] {
  const variables = problem.pieces.map((): Variable[] => []);
  for (const { first, opened, followers } of levels) {
    variables[first.piece].push(opened);
    for (const { item, count } of followers) variables[item.piece].push(count);
  }
  return variables.map((counts) => termsOf(counts));
}

export function readLevel({ first, followers }: Level, values: Float64Array): Strip {
  return [first, ...followers.flatMap(({ item, count }) => repeated(item, values[count]))];
}

/** Puts a strip on the first free level that its widest item opens. */
export function writeStrip(levels: Level[], strip: Strip, start: Map<Variable, number>): Level | undefined {
  const [first, ...rest] = strip.toSorted(widestFirst);
  const level = levels.find((each) => each.first.id === first.id && !start.has(each.opened));
  if (!level) return undefined;
  start.set(level.opened, 1);
  for (const { item, count } of level.followers) start.set(count, rest.filter(({ id }) => id === item.id).length);
  return level;
}

export function readSubmodels(submodels: Submodel[], values: Float64Array): StripLayout[] {
  return submodels.flatMap((submodel) =>
    submodel
      .read(values)
      .filter((strips) => strips.length > 0)
      .map((strips) => ({ panel: submodel.panel, count: 1, strips })),
  );
}

/** A start for HiGHS, which sets it aside if a reduction has ruled it out. */
export function writeSubmodels(submodels: Submodel[], layouts: StripLayout[]): Map<Variable, number> {
  const start = new Map<Variable, number>();
  for (const submodel of submodels) {
    const own = layouts.filter(({ panel }) => panel === submodel.panel);
    submodel.write(
      own.flatMap(({ strips, count }) => repeated(strips, Math.min(count, submodel.used.length))),
      start,
    );
  }
  return start;
}
