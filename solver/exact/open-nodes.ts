import { addTo, bestBy, maxBy } from "../model/lists.ts";
import type { Channel } from "../runtime/twins.ts";
import type { Search } from "../runtime/search.ts";

export interface OpenNode<State> {
  /** No solution below the node scores more. */
  bound: number;

  /** About how much work lies below it, in any unit. */
  weight: number;
  state: State;
}

/** A node as all threads know it. Only its owner has its state. */
interface Entry<State> extends Omit<OpenNode<State>, "state"> {
  id: number;
  owner: number;
  state?: State;
}

/** A thread has searched a node, or with none has only just come. `left` limits what it found or gave up there. */
interface Note<State, Lesson> {
  thread: number;
  done?: number;
  left: number;
  opened: Entry<State>[];
  lessons: Lesson[];
}

const ROOT = -1;

/**
 * The open nodes of a tree that the threads search together. Each thread keeps its own list of all of them, and so its
 * own true bound: a note that is late only leaves a node standing in place of its descendants.
 */
export class OpenNodes<State, Lesson> {
  /** The highest bound of what was searched and is not open. */
  private left = -Infinity;
  private readonly entries = new Map<number, Entry<State>>();
  /** Nodes whose end was heard of before their beginning, which three threads or more can bring about. */
  private readonly doneEarly = new Set<number>();
  private readonly members: Set<number>;
  private readonly search: Search;
  private readonly channel: Channel<Note<State, Lesson>> | undefined;
  private nextId: number;

  /** The first thread searches the root. */
  constructor(search: Search, name: string, root: State) {
    this.search = search;
    this.channel = search.channel(name);
    this.members = new Set([search.thread]);
    this.nextId = search.thread;
    const owner = this.channel ? 0 : search.thread;
    this.entries.set(ROOT, { id: ROOT, owner, bound: Infinity, weight: 0, state: root });
    this.channel?.tell({ thread: search.thread, left: -Infinity, opened: [], lessons: [] });
  }

  /** Takes in what the other threads have done, and returns what they learnt by it. */
  hear(): Lesson[] {
    const notes = this.channel?.inbox.splice(0) ?? [];
    for (const note of notes) this.apply(note);
    return notes.flatMap(({ lessons }) => lessons);
  }

  /** Forgets the nodes whose bounds fail a test, and returns the rest of this thread's. */
  own(isHopeful: (bound: number) => boolean): (OpenNode<State> & { id: number })[] {
    const own: (OpenNode<State> & { id: number })[] = [];
    for (const entry of this.entries.values()) {
      if (!isHopeful(entry.bound)) {
        this.left = Math.max(this.left, entry.bound);
        this.entries.delete(entry.id);
      } else if (entry.owner === this.search.thread) own.push(entry as OpenNode<State> & Entry<State>);
    }
    this.search.spend(this.entries.size / 20);
    return own;
  }

  isEmpty(): boolean {
    return this.entries.size === 0;
  }

  bound(): number {
    return maxBy(this.entries.values(), ({ bound }) => bound, this.left);
  }

  /** Puts the nodes that remain below one in its place. Each goes to the thread that has least to do. */
  replace(done: number, remaining: OpenNode<State>[], left: number, lessons: Lesson[]): void {
    const { thread, threads } = this.search;
    this.entries.delete(done);
    const loads = new Map([...this.members].map((member) => [member, 0]));
    for (const { owner, weight } of this.entries.values()) if (loads.has(owner)) addTo(loads, owner, weight);
    const opened = remaining
      .toSorted((a, b) => b.weight - a.weight)
      .map((node) => {
        const owner = bestBy([...loads.keys()], (member) => -loads.get(member)!);
        addTo(loads, owner, node.weight);
        return { ...node, id: (this.nextId += threads), owner };
      });
    for (const entry of opened) this.entries.set(entry.id, entry.owner === thread ? entry : withoutState(entry));
    this.left = Math.max(this.left, left);
    const told = opened.map((entry) => (entry.owner === thread ? withoutState(entry) : entry));
    this.channel?.tell({ thread, done, left, opened: told, lessons });
  }

  private apply({ thread, done, left, opened }: Note<State, Lesson>): void {
    this.members.add(thread);
    this.left = Math.max(this.left, left);
    if (done !== undefined && !this.entries.delete(done)) this.doneEarly.add(done);
    for (const entry of opened) {
      if (this.doneEarly.delete(entry.id)) continue;
      this.entries.set(entry.id, entry.owner === this.search.thread ? entry : withoutState(entry));
    }
  }
}

function withoutState<State>(entry: Entry<State>): Entry<State> {
  return { ...entry, state: undefined };
}
