import { sumBy } from "../../../measure/sum.ts";
import { packPanel, type Wanted } from "../../fit/pack-panel.ts";
import { areaOf, soundAreaOf } from "../../model/geometry.ts";
import { maxBy } from "../../model/lists.ts";
import type { Placement, Problem, Solution } from "../../model/problem.ts";
import { FREE, REPACKING } from "../../parameters.ts";
import { drawFrom } from "../../runtime/random.ts";
import type { Search } from "../../runtime/search.ts";
import type { Task } from "../../runtime/tasks.ts";
import { Draft, type Slot } from "./draft.ts";

/**
 * Local search over free layouts. A campaign changes the set of panels so that a better plan could come of it, and
 * then repacks one or two panels at a time, from their own pieces and those left over. Pieces that stay out grow in
 * worth until they push others out, so the search does not settle.
 */
class Repacker {
  private readonly problem: Problem;
  private readonly search: Search;
  private readonly areas: number[];
  private readonly soundAreas: number[];
  /** What being required adds to a piece's worth, by area: more than any price. */
  private readonly requiredRate: number;
  private readonly boosts: Float64Array;
  private draft: Draft;
  /** The score to beat when the campaign began, and its rounds to go. */
  private rival = NaN;
  private rounds = 0;
  private campaigns = 0;
  private insistsOnAll = false;

  /** `start` is used while the search has no solution; it may lack required pieces. */
  constructor(problem: Problem, search: Search, start: Solution = []) {
    this.problem = problem;
    this.search = search;
    this.areas = problem.pieces.map(areaOf);
    this.soundAreas = problem.panels.map(soundAreaOf);
    this.requiredRate = 4 * maxBy(problem.pieces, (piece) => piece.price / areaOf(piece), 1e-9);
    this.boosts = new Float64Array(problem.pieces.length).fill(1);
    this.draft = new Draft(problem, start);
  }

  run(ticks: number): void {
    const { search } = this;
    const end = search.spent() + ticks;
    while (search.spent() < end && !search.isOver()) {
      if (this.rounds-- <= 0 || search.bestScore() !== this.rival) this.startCampaign();
      this.repackSome();
      if (this.draft.missing === 0 && this.draft.score > search.bestScore()) search.offer(this.draft.toSolution());
      this.insist();
    }
  }

  private startCampaign(): void {
    const { search, problem } = this;
    const best = search.best();
    this.rival = search.bestScore();
    this.insistsOnAll = search.random() < 0.5;
    this.boosts.fill(1);
    if (best) {
      this.draft = new Draft(problem, best);
      this.changePanels();
    } else this.coverMissing();
    // Lengths follow the ruler sequence 1, 2, 1, 4, ..., since nothing tells how long a campaign needs.
    this.campaigns++;
    this.rounds = (this.campaigns & -this.campaigns) * 20 * this.draft.slots.length;
    search.spend(5 + this.draft.slots.length);
  }

  /** With no plan yet: gives up a panel, and its lots with it, and opens others while required pieces are out. */
  private coverMissing(): void {
    const { draft, problem, search } = this;
    if (this.campaigns > 0) for (const slot of draft.slots.filter(() => search.random() < 0.3)) draft.close(slot);
    while (draft.missing > 0 && !search.isOver()) {
      const helps = (panel: number): boolean =>
        problem.pieces.some(({ min }, piece) => draft.cut[piece] < min && draft.allows(panel, piece));
      const panel = this.drawPanel(helps);
      if (panel === undefined) return;
      const slot = draft.open(panel);
      this.refill(slot, undefined, 1);
      if (slot.placements.length === 0) return;
    }
  }

  /** Draws up to two panels to give up and two to take, until the exchange leaves room for a better score. */
  private changePanels(): void {
    const { draft, problem, search } = this;
    const areaIn = (slot: Slot): number => sumBy(slot.placements, ({ piece }) => this.areas[piece]);
    const drawSlot = (): Slot => drawFrom(draft.slots, search.random);
    const slack = draft.slots.reduce((sum, slot) => sum + this.soundAreas[slot.panel] - areaIn(slot), 0);
    const uncut = sumBy(problem.pieces, ({ max, price }, piece) => (max - draft.cut[piece]) * price);
    for (let draw = 0; draw < REPACKING.panelDraws; draw++) {
      const out = new Set<Slot>();
      for (let count = Math.min(draft.slots.length, Math.floor(search.random() * 2.6)); count > 0; count--) {
        const first = drawSlot();
        const second = drawSlot();
        out.add(areaIn(first) < areaIn(second) ? first : second);
      }
      const taken: number[] = [];
      for (let count = Math.floor(search.random() * 2.3); count > 0; count--) {
        const panel = this.drawPanel((other) => !taken.includes(other) || draft.stock[other] > 1);
        if (panel !== undefined) taken.push(panel);
      }
      const net = (measure: (panel: number) => number): number =>
        sumBy(out, ({ panel }) => measure(panel)) - sumBy(taken, (p) => measure(p));
      const saving = net((panel) => problem.panels[panel].cost);
      const lostArea = net((panel) => this.soundAreas[panel]);
      if (saving + uncut <= 0 || lostArea > slack || (saving < 0 && lostArea >= 0)) continue;
      for (const slot of out) draft.close(slot);
      for (const panel of taken) this.refill(draft.open(panel), undefined, 1);
      return;
    }
  }

  private drawPanel(suits: (panel: number) => boolean): number | undefined {
    const choices = [...this.draft.stock.keys()].filter((panel) => this.draft.stock[panel] > 0 && suits(panel));
    this.search.spend(this.draft.stock.length / 20);
    return drawFrom(choices, this.search.random);
  }

  private repackSome(): void {
    const { draft, search } = this;
    if (draft.slots.length === 0) return;
    const drawSlot = (): Slot => drawFrom(draft.slots, search.random);
    const slots = [...new Set(search.random() < 0.5 ? [drawSlot()] : [drawSlot(), drawSlot()])];
    const before = slots.map((slot) => slot.placements);
    const worthBefore = this.worth();
    for (const slot of slots) draft.fill(slot, []);
    // Few panels leave few exchanges to try, so each gets a longer search.
    const effort = (1 + 30 / draft.slots.length ** 2) / Math.max(search.random(), 0.03);
    slots.forEach((slot, at) => {
      const warm = before[at].length > 0 && search.random() < 0.6;
      this.refill(slot, warm ? before[at] : undefined, effort * (2 + before[at].length));
    });
    if (draft.missing === 0 && draft.score > search.bestScore()) search.offer(draft.toSolution());
    if (this.worth() >= worthBefore * (1 - 1e-12)) return;
    for (const slot of slots) draft.fill(slot, []);
    slots.forEach((slot, at) => draft.fill(slot, before[at]));
  }

  private refill(slot: Slot, start: Placement[] | undefined, effort: number): void {
    const { draft, problem, search } = this;
    const wanted: Wanted[] = [];
    problem.pieces.forEach(({ min, max, price }, piece) => {
      if (!draft.allows(slot.panel, piece)) return;
      const owed = Math.max(0, min - draft.cut[piece]);
      const optional = max - draft.cut[piece] - owed;
      if (owed > 0) wanted.push({ piece, count: owed, value: this.requiredWorth(piece) });
      if (optional > 0 && price > 0) wanted.push({ piece, count: optional, value: price * this.boosts[piece] });
    });
    search.spend(1 + problem.pieces.length / 30);
    const task = { pieces: problem.pieces, panel: problem.panels[slot.panel], wanted, start };
    draft.fill(slot, packPanel(task, search, 8 * effort));
  }

  private requiredWorth(piece: number): number {
    return (this.problem.pieces[piece].price + this.requiredRate * this.areas[piece]) * this.boosts[piece];
  }

  private worth(): number {
    return this.problem.pieces.reduce((sum, { min, price }, piece) => {
      const required = Math.min(min, this.draft.cut[piece]);
      return (
        sum + required * this.requiredWorth(piece) + (this.draft.cut[piece] - required) * price * this.boosts[piece]
      );
    }, 0);
  }

  private insist(): void {
    const { draft, boosts } = this;
    const pace = 1 / Math.sqrt(draft.slots.length + 1);
    this.problem.pieces.forEach(({ min, max }, piece) => {
      if (draft.cut[piece] < (this.insistsOnAll ? max : min))
        boosts[piece] += pace * REPACKING.insistence * this.search.random();
      boosts[piece] -= pace * REPACKING.forgetting * this.search.random() * (boosts[piece] - 1);
    });
    this.search.spend(1 + boosts.length / 10);
  }
}

export function* repack(problem: Problem, search: Search, start?: Solution): Task {
  const repacker = new Repacker(problem, search, start);
  yield repacker.run(FREE.firstTurn);
  for (;;) yield repacker.run(FREE.turn);
}
