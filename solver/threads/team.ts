import { BroadcastChannel, receiveMessageOnPort, type MessagePort } from "node:worker_threads";
import type { Finding, ThreadTask } from "./messages.ts";

export const FINISHED_CLOCK = 2 ** 31 - 1;
const TICKS_A_STEP = 1000;
const STEPS_BETWEEN_LOOKS = 10;
/** In a repeatable run, how far one thread may get ahead of another: a fixed lead, and a share of its work. */
const LEAD_STEPS = 100;
const LEAD_SHARE = 0.15;

interface StampedFinding {
  step: number;
  thread: number;
  finding: Finding;
}

/**
 * One thread's line to the others. Against a clock, findings are read as they come. With a set amount of work, each
 * is stamped with its finder's work and read at a fixed point of the reader's, so the run does not depend on timing.
 */
export class Team {
  private readonly task: ThreadTask;
  private readonly channel: BroadcastChannel;
  private unread: StampedFinding[] = [];
  private step = 0;
  private nextLook = 0;

  constructor(task: ThreadTask) {
    this.task = task;
    this.channel = new BroadcastChannel(task.channel);
  }

  tell(finding: Finding): void {
    if (this.task.threads === 1) return;
    this.channel.postMessage({ step: this.step, thread: this.task.thread, finding } satisfies StampedFinding);
  }

  /** Moves this thread's clock on, and returns the findings that are now due. */
  advance(ticks: number): Finding[] {
    this.step = Math.min(FINISHED_CLOCK - 1, Math.floor(ticks / TICKS_A_STEP));
    if (this.step < this.nextLook) return [];
    this.nextLook = this.step + STEPS_BETWEEN_LOOKS;
    this.setClock(this.step);
    return this.read(this.task.ticks === Infinity ? Infinity : this.step * (1 - LEAD_SHARE) - LEAD_STEPS);
  }

  /** Everything that the others found, once they have finished or, against a clock, so far. */
  lastFindings(): Finding[] {
    this.setClock(FINISHED_CLOCK);
    return this.read(this.task.ticks === Infinity ? Infinity : FINISHED_CLOCK);
  }

  leave(): void {
    this.setClock(FINISHED_CLOCK);
    this.channel.close();
  }

  private setClock(step: number): void {
    Atomics.store(this.task.clocks, this.task.thread, step);
    Atomics.notify(this.task.clocks, this.task.thread);
  }

  private read(beforeStep: number): Finding[] {
    const { clocks, threads } = this.task;
    for (let thread = 0; thread < threads && beforeStep !== Infinity; thread++) {
      for (let clock; (clock = Atomics.load(clocks, thread)) < beforeStep;) Atomics.wait(clocks, thread, clock);
    }
    // Node reads a broadcast channel like a port, though its types do not say so.
    for (let next; (next = receiveMessageOnPort(this.channel as unknown as MessagePort));) {
      this.unread.push(next.message as StampedFinding);
    }
    const due = this.unread.filter((stamped) => stamped.step < beforeStep);
    this.unread = this.unread.filter((stamped) => stamped.step >= beforeStep);
    return due.toSorted((a, b) => a.step - b.step || a.thread - b.thread).map((stamped) => stamped.finding);
  }
}
