import { sumBy } from "../../measure/sum.ts";
import type { Solution } from "../model/problem.ts";
import { pack, type PackedSolution } from "./packed-solution.ts";

const PIECES_OF_A_SMALL_SOLUTION = 1500;
const TICKS_A_SHARED_PIECE = 25;

/** One topic among the threads. What one tells comes into the inbox of each other, which its reader empties. */
export interface Channel<Note> {
  /** A note that `replaces` makes its sender's earlier ones needless. */
  tell(note: Note, replaces?: boolean): void;
  readonly inbox: Note[];
}

/** A thread's line to the others. */
export type Line = <Note>(topic: string) => Channel<Note>;

export interface FoundSolution {
  kind: "solution";
  solution: PackedSolution;
  score: number;
}

export interface FoundBound {
  kind: "bound";
  score: number;
  weak: boolean;
}

export type Finding = FoundSolution | FoundBound;

/** Where a search's own findings are told. Those of its children have longer names. */
export const OWN_TOPICS = { solutions: "solutions", bounds: "bounds" };

/** A search's twins are the searches of the same problem on the other threads. They share solutions and bounds. */
export class Twins {
  readonly solutions: Channel<FoundSolution>;
  readonly bounds: Channel<FoundBound>;
  private readonly line: Line;
  private readonly uses = new Map<string, number>();
  private untold: { solution: Solution; score: number } | undefined;
  private nextTelling = 0;

  constructor(line: Line) {
    this.line = line;
    this.solutions = line(OWN_TOPICS.solutions);
    this.bounds = line(OWN_TOPICS.bounds);
  }

  /** A line of its own under a name. The first use of a name meets each twin's first, the second their second. */
  branch(name: string): Line {
    const use = (this.uses.get(name) ?? 0) + 1;
    this.uses.set(name, use);
    return (topic) => this.line(`${name} ${use}/${topic}`);
  }

  found(solution: Solution, score: number, spent: number): void {
    this.untold = { solution, score };
    this.tellSolution(spent);
  }

  /** A large solution is costly to copy and improves many times a second, so only some of its versions are told. */
  tellSolution(spent: number): void {
    if (!this.untold || spent < this.nextTelling) return;
    const { solution, score } = this.untold;
    const size = sumBy(solution, (layout) => layout.placements.length);
    this.nextTelling = spent + Math.max(0, size - PIECES_OF_A_SMALL_SOLUTION) * TICKS_A_SHARED_PIECE;
    this.untold = undefined;
    this.solutions.tell({ kind: "solution", solution: pack(solution), score }, true);
  }
}
