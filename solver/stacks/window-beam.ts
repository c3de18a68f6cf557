import { sumBy } from "../../measure/sum.ts";
import { bestBy, indicesWhere } from "../model/lists.ts";
import { layoutsOf, mostRepeats, worthAt, type Pattern, type Use } from "../model/pattern.ts";
import { copyScope, limitsByLot, mayComeFrom, takeFrom, wholeScope, type Scope } from "../model/scope.ts";
import { kindCount } from "../model/traits.ts";
import { WINDOW_BEAM } from "../parameters.ts";
import type { Task } from "../runtime/tasks.ts";
import type { Windows } from "./schedule.ts";
import type { StackGeneration } from "./stack-generation.ts";

/** The layouts of the first windows, and what is left. */
interface Draft {
  scope: Scope;
  fixed: Use[];
  score: number;
  /** With the master's score for what is left. */
  hope: number;
}

function copyDraft(draft: Draft): Draft {
  return { ...draft, scope: copyScope(draft.scope), fixed: [...draft.fixed] };
}

/** Looks for the best few ways to finish the stacks that close with one window. */
class Closing {
  /** The highest hope first. */
  drafts: Draft[] = [];
  private readonly generation: StackGeneration;
  private readonly stacks: number[];
  private readonly pieces: number[];

  constructor(generation: StackGeneration, stacks: number[], pieces: number[]) {
    this.generation = generation;
    this.stacks = stacks;
    this.pieces = pieces;
  }

  /** One dive, which ends when the master wants no more of the closing pieces, or can no longer win. */
  tryFrom(start: Draft): void {
    const { columns, search } = this.generation;
    const draft = copyDraft(start);
    const noise = WINDOW_BEAM.mostNoise * search.random();
    while (this.isHopeful(draft)) {
      const uses = columns.uses().filter(({ pattern }) => pattern.pieces.some((piece) => this.pieces.includes(piece)));
      const panels = sumBy(uses, ({ amount }) => amount);
      const before = draft.fixed.length;
      // Long runs are cut at once, at times a little short, which leaves the last panels free to fit together.
      for (const { pattern, amount } of panels > 3 ? uses : [])
        this.fix(draft, pattern, Math.floor(amount + 1e-6) - Number(search.random() < noise / 2));
      if (draft.fixed.length > before) continue;
      if (uses.length === 0) return this.close(draft);
      const ranked = uses.map(({ pattern, amount }) => ({
        pattern,
        merit: Math.min(1, amount) + noise * search.random(),
      }));
      const swept = panels < 2.5 && search.random() < 0.5 ? this.sweeper(draft) : undefined;
      if (panels < 0.5) this.close(copyDraft(draft));
      this.fix(draft, swept ?? bestBy(ranked, ({ merit }) => merit).pattern, 1);
      if (draft.fixed.length === before) return;
    }
  }

  /** Later windows make do with the patterns that they have. */
  private isHopeful(draft: Draft): boolean {
    const { generation } = this;
    const { master, columns, problem } = generation;
    const toBeat = Math.max(generation.scoreToBeat() + 0.5, this.drafts[WINDOW_BEAM.width - 1]?.hope ?? -Infinity);
    const ticks = WINDOW_BEAM.ticksARow * kindCount(problem);
    const goal = {
      care: "careful",
      cutoff: Math.floor(toBeat - draft.score),
      ticks,
      slack: 1e5 * master.tolerance,
    } as const;
    columns.setScope(draft.scope);
    generation.pricer.onlyIn([this.stacks], () => generation.relax(goal));
    draft.hope = draft.score + master.score;
    return draft.hope > toBeat && !generation.search.isOver();
  }

  private fix(draft: Draft, pattern: Pattern, most: number): void {
    const { problem } = this.generation;
    const { scope } = draft;
    const amount = Math.min(most, mostRepeats(pattern, scope.needs), scope.most[pattern.panel]);
    const { lot } = problem.panels[pattern.panel];
    if (amount < 1 || !pattern.pieces.every((piece) => mayComeFrom(problem, scope, piece, lot))) return;
    draft.score += takeFrom(problem, scope, pattern, amount);
    draft.fixed.push({ pattern, amount });
  }

  /** Leaves the rest of the closing pieces uncut, if that is allowed. */
  private close(draft: Draft): void {
    const { needs, musts } = draft.scope;
    if (this.pieces.some((piece) => musts[piece] > 0)) return;
    for (const piece of this.pieces) needs[piece] = 0;
    if (!this.isHopeful(draft)) return;
    const isAlike = ({ scope }: Draft): boolean => scope.needs.every((need, piece) => need === needs[piece]);
    const ranked = [...this.drafts, draft].sort((a, b) => b.hope - a.hope);
    this.drafts = ranked.filter((one) => !isAlike(one) || one === ranked.find(isAlike)).slice(0, WINDOW_BEAM.width);
  }

  /** A layout for which the closing pieces count for up to their whole price, since this may be their last chance. */
  private sweeper({ scope }: Draft): Pattern | undefined {
    const { problem, master, pricer, search } = this.generation;
    const { thresholds } = master;
    const values = master.values.slice();
    const urgency = Math.min(1, 2 * search.random());
    for (const piece of this.pieces) {
      const atStake = scope.musts[piece] > 0 ? 2 * values[piece] + master.unit / 10 : problem.pieces[piece].price;
      values[piece] += urgency * Math.max(0, atStake - values[piece]);
    }
    const patterns = pricer.onlyIn([this.stacks], () =>
      limitsByLot(problem, scope).flatMap(({ limits, panels }) => {
        const price = pricer.at(values, limits);
        return panels.flatMap((panel) => price(panel, thresholds[panel], "quick").patterns.slice(0, 1));
      }),
    );
    const ranked = patterns.map((pattern) => ({
      pattern,
      gain: worthAt(pattern, values) - thresholds[pattern.panel] * (1 + 0.03 * search.random()),
    }));
    return ranked.length > 0 ? bestBy(ranked, ({ gain }) => gain).pattern : undefined;
  }
}

/**
 * The master uses a fraction of some panel, and would put off the loss of rounding it until the last window. This
 * starts a draft with one less or one more of the dearest such panel, as a rule the better.
 */
function firstDraft(generation: StackGeneration, ticks: number): Draft {
  const { problem, master, columns, search } = generation;
  function draftIn(scope: Scope): Draft {
    columns.setScope(scope);
    generation.relax({ care: "careful", cutoff: generation.scoreToBeat(), ticks });
    return { scope, fixed: [], score: 0, hope: master.score };
  }
  const whole = draftIn(wholeScope(problem));
  const { scope } = whole;
  const counts = columns.panelCounts();
  const atStake = (panel: number): number =>
    Math.abs(counts[panel] - Math.round(counts[panel])) * problem.panels[panel].cost;
  const panel = bestBy([...problem.panels.keys()], atStake);
  if (problem.objective !== "profit" || atStake(panel) <= master.tolerance) return whole;
  const least = scope.least.map((_, other) => Math.floor(counts[other] + 1e-6)).with(-1, 0);
  const drafts = [
    draftIn({ ...scope, least, most: scope.most.with(panel, Math.floor(counts[panel])) }),
    draftIn({ ...scope, least: least.with(panel, Math.ceil(counts[panel])) }),
  ];
  const [better, worse] = drafts.sort((a, b) => b.hope - a.hope);
  return worse.hope > generation.scoreToBeat() + 0.5 && search.random() < 0.3 ? worse : better;
}

/**
 * Beam search in cutting order. A plain dive leaves each window a poor last panel, when nothing is left to fill it
 * with. Here a window is finished while the later ones can still give way, and the master says what that has cost.
 */
export function* planWindowByWindow(generation: StackGeneration, windows: Windows, ticks: number): Task {
  const { problem, search, columns, pricer } = generation;
  const { pieces } = problem;
  const steps = windows.list
    .map((stacks, at) => {
      const closes = (stack: number): boolean => stacks.includes(stack) && !windows.list[at + 1]?.includes(stack);
      return { stacks, last: indicesWhere(pieces, (piece) => closes(pieces[piece].stack)) };
    })
    .filter(({ last }) => last.length > 0);
  const endsAt = search.spent() + ticks;
  pricer.rule = windows;
  let beam = [firstDraft(generation, ticks / 20)];
  for (const [at, { stacks, last }] of steps.entries()) {
    const turnEndsAt = search.spent() + (endsAt - search.spent()) / (steps.length - at);
    columns.setScope(beam[0].scope);
    generation.relax({ care: "careful", cutoff: -Infinity, ticks: (turnEndsAt - search.spent()) / 5 });
    const closing = new Closing(generation, stacks, last);
    do yield closing.tryFrom(beam[Math.floor(beam.length * search.random() ** 2)]);
    while (search.spent() < turnEndsAt);
    beam = closing.drafts;
    if (beam.length === 0) return;
  }
  search.offer(layoutsOf(beam[0].fixed));
}
