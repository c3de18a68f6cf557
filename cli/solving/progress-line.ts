import type { Objective } from "../../solver/format/job.ts";
import type { SolveProgress } from "../../solver/format/options.ts";
import { describeGap, formatNumber } from "./summary.ts";

const REDRAW_MS = 200;
const LOG_EVERY_MS = 1000;

export interface ProgressLine {
  report: (progress: SolveProgress) => void;
  end: () => void;
}

function describe(objective: Objective, { value, bound }: SolveProgress): string {
  const parts = [value === null ? "no plan yet" : `${objective} ${formatNumber(value)}`];
  if (bound !== null) parts.push(`bound ${formatNumber(bound)}`);
  if (bound !== null && value !== null) parts.push(`gap ${describeGap(value, bound)}`);
  return parts.join("  ");
}

/** On a terminal, one line that is redrawn. In a log, a line for each change, at most one a second. */
export function progressLine(objective: Objective, stream: NodeJS.WriteStream): ProgressLine {
  const started = performance.now();
  let latest = "";
  let shown = "";

  function draw(): void {
    const line = `${((performance.now() - started) / 1000).toFixed(1).padStart(5)} s  ${latest || "starting"}`;
    // A line that wraps cannot be redrawn.
    if (stream.isTTY) stream.write(`\r${line.slice(0, (stream.columns || 80) - 1)}\x1b[K`);
    else if (latest !== shown) stream.write(`${line}\n`);
    shown = latest;
  }

  const timer = setInterval(draw, stream.isTTY ? REDRAW_MS : LOG_EVERY_MS);
  return {
    report: (progress) => {
      latest = describe(objective, progress);
      if (!shown) draw();
    },
    end: () => {
      clearInterval(timer);
      if (stream.isTTY) stream.write("\r\x1b[K");
      else draw();
    },
  };
}
