import type { Watch } from "../../db/watch.ts";
import { refusals } from "../errors.ts";

const refusal = refusals("shop/failures");

const [STOP, PROGRESS] = [0, 1];
const STEPS = 1000;

/** Progress and Stop, in memory that both threads see: a thread that is deep in SQLite reads no messages. */
export class Control {
  readonly cells: Int32Array;

  constructor(cells: Int32Array = new Int32Array(new SharedArrayBuffer(8))) {
    this.cells = cells;
  }

  /** Progress never goes back, so work that cannot tell how far it is reports 0. */
  readonly watch: Watch = (fraction) => {
    if (this.isStopped) throw refusal("stopped", {}, { code: "STOPPED" });
    Atomics.store(this.cells, PROGRESS, Math.round(Math.max(this.fraction, fraction) * STEPS));
  };

  get fraction(): number {
    return Atomics.load(this.cells, PROGRESS) / STEPS;
  }

  get isStopped(): boolean {
    return Atomics.load(this.cells, STOP) === 1;
  }

  stop(): void {
    Atomics.store(this.cells, STOP, 1);
  }
}
