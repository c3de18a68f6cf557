import { BroadcastChannel, receiveMessageOnPort, type MessagePort } from "node:worker_threads";
import { MOST_ROUNDS } from "../runtime/round.ts";
import type { Channel } from "../runtime/twins.ts";
import type { SolveTask, ThreadTask } from "./messages.ts";

const FINISHED_CLOCK = 2 ** 31 - 1;
const TICKS_A_STEP = 1000;
const STEPS_BETWEEN_LOOKS = 10;
/** In a repeatable run, how far one thread may get ahead of another: a fixed lead, and a share of its work. */
const LEAD_STEPS = 100;
const LEAD_SHARE = 0.15;

interface Letter {
  step: number;
  thread: number;
  topic: string;
  note: unknown;
  replaces: boolean;
}

export function newClocks(threads: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(MOST_ROUNDS * threads * Int32Array.BYTES_PER_ELEMENT));
}

/** No thread is to wait for one that has ended. */
export function stopClocks({ clocks, threads }: SolveTask, thread: number): void {
  for (let at = thread; at < clocks.length; at += threads) {
    Atomics.store(clocks, at, FINISHED_CLOCK);
    Atomics.notify(clocks, at);
  }
}

/**
 * One thread's line to the others, for one round. Against a clock, notes are read as they come. With a set amount of work, each
 * is stamped with its sender's work and read at a fixed point of the reader's, so the run does not depend on timing.
 */
export class Team {
  private readonly task: ThreadTask;
  private readonly clocks: Int32Array;
  private readonly broadcast: BroadcastChannel;
  private readonly inboxes = new Map<string, unknown[]>();
  /** By sender and topic, the last note that a later one may replace. */
  private readonly replaceable = new Map<string, unknown>();
  private unread: Letter[] = [];
  private step = 0;
  private nextLook = 0;

  constructor(task: ThreadTask, round: number) {
    this.task = task;
    this.clocks = task.clocks.subarray(round * task.threads);
    this.broadcast = new BroadcastChannel(`${task.channel} ${round}`);
  }

  channel<Note>(topic: string): Channel<Note> {
    const { thread, threads } = this.task;
    return {
      inbox: this.inboxOf(topic) as Note[],
      tell: (note, replaces = false) => {
        if (threads > 1)
          this.broadcast.postMessage({ step: this.step, thread, topic, note, replaces } satisfies Letter);
      },
    };
  }

  /** Moves this thread's clock on, and delivers the notes that are now due. */
  advance(ticks: number): void {
    this.step = Math.min(FINISHED_CLOCK - 1, Math.floor(ticks / TICKS_A_STEP));
    if (this.step < this.nextLook) return;
    this.nextLook = this.step + STEPS_BETWEEN_LOOKS;
    this.setClock(this.step);
    this.read(this.task.ticks === Infinity ? Infinity : this.step * (1 - LEAD_SHARE) - LEAD_STEPS);
  }

  /** Delivers all that the others have told, once they have finished or, against a clock, so far. */
  readToTheEnd(): void {
    this.setClock(FINISHED_CLOCK);
    this.read(this.task.ticks === Infinity ? Infinity : FINISHED_CLOCK);
  }

  leave(): void {
    this.setClock(FINISHED_CLOCK);
    this.broadcast.close();
  }

  private inboxOf(topic: string): unknown[] {
    if (!this.inboxes.has(topic)) this.inboxes.set(topic, []);
    return this.inboxes.get(topic)!;
  }

  private deliver({ thread, topic, note, replaces }: Letter): void {
    const inbox = this.inboxOf(topic);
    if (replaces) {
      const earlier = inbox.indexOf(this.replaceable.get(`${thread} ${topic}`));
      if (earlier >= 0) inbox.splice(earlier, 1);
      this.replaceable.set(`${thread} ${topic}`, note);
    }
    inbox.push(note);
  }

  private setClock(step: number): void {
    Atomics.store(this.clocks, this.task.thread, step);
    Atomics.notify(this.clocks, this.task.thread);
  }

  private read(beforeStep: number): void {
    const { clocks } = this;
    const { threads } = this.task;
    for (let thread = 0; thread < threads && beforeStep !== Infinity; thread++) {
      for (let clock; (clock = Atomics.load(clocks, thread)) < beforeStep;) Atomics.wait(clocks, thread, clock);
    }
    // Node reads a broadcast channel like a port, though its types do not say so.
    for (let next; (next = receiveMessageOnPort(this.broadcast as unknown as MessagePort));) {
      this.unread.push(next.message as Letter);
    }
    const due = this.unread.filter((letter) => letter.step < beforeStep);
    this.unread = this.unread.filter((letter) => letter.step >= beforeStep);
    for (const letter of due.toSorted((a, b) => a.step - b.step || a.thread - b.thread)) this.deliver(letter);
  }
}
