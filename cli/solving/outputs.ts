import { mkdirSync, readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { checkWritable, writeAllWhole, writeWhole } from "../../disk/whole-file.ts";
import type { Language } from "../../language/languages.ts";
import type { PlanNotes } from "../../sheets/input.ts";
import { isTooLargeForSheets, SHEET_LIMITS } from "../../sheets/limits.ts";
import { InputError } from "../../solver/format/input-error.ts";
import type { Job } from "../../solver/format/job.ts";
import type { Plan } from "../../solver/format/plan.ts";
import { CommandFailure } from "../failure.ts";
import { describeFileError } from "../file-error.ts";

export interface OutputFlags {
  out?: string;
  sheets?: string;
  language?: Language;
  dxf?: string;
  /** In millionths of a millimetre. */
  blade?: number;
  thickness?: number;
}

/** Two paths may name one file, through a link or a difference in case. */
function identity(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false, bigint: true });
  return stats?.isFile() ? `${stats.dev}:${stats.ino}` : resolve(path);
}

/** Refuses before the solve what could not be written after it, and an output that would replace an input. */
export function checkOutputs(flags: OutputFlags, inputFiles: string[]): void {
  const taken = new Set(inputFiles.map(identity));
  for (const flag of ["dxf", "out", "sheets"] as const) {
    const path = flags[flag];
    if (path === undefined) continue;
    try {
      if (taken.has(identity(path))) throw new Error("this command already uses that file");
      taken.add(identity(path));
      if (flag === "dxf") mkdirSync(path, { recursive: true });
      checkWritable(flag === "dxf" ? join(path, "any.dxf") : path);
    } catch (error) {
      throw new InputError(`--${flag} ${path}: cannot be written: ${describeFileError(error)}`);
    }
  }
}

async function reportingFailure(path: string, writing: Promise<void>): Promise<void> {
  try {
    await writing;
  } catch (error) {
    throw new CommandFailure(`${path}: cannot be written: ${describeFileError(error)}`);
  }
}

function write(file: string, text: string): Promise<void> {
  return reportingFailure(file, writeWhole(file, text));
}

/** One line for each piece and cut, so that a plan can be read and compared. */
function formatPlan(plan: Plan): string {
  const flatObject = /\{\n(?: +"\w+": [^[{\n].*\n)+ *\}/g;
  return `${JSON.stringify(plan, null, 2).replaceAll(flatObject, (text) => text.replaceAll(/\n\s*/g, " "))}\n`;
}

async function writeDrawings(folder: string, job: Job, plan: Plan, notes: PlanNotes): Promise<void> {
  const { planDxfFiles } = await import("../../sheets/dxf.ts");
  const drawings = planDxfFiles(job, plan, notes);
  await reportingFailure(folder, writeAllWhole(drawings.map(({ name, text }) => [join(folder, name), text])));
  const names = new Set(drawings.map(({ name }) => name));
  const others = readdirSync(folder).filter((name) => /\.dxf$/i.test(name) && !names.has(name));
  if (others.length > 0)
    console.error(`Take care: ${folder} also holds drawings that are not of this plan: ${others.join(", ")}`);
}

/** React loads only when sheets are asked for. */
export async function writeOutputs(flags: OutputFlags, job: Job, plan: Plan): Promise<void> {
  const { out, sheets, language, dxf, blade, thickness } = flags;
  const notes = { running: blade === undefined ? {} : { blade }, thickness: () => thickness };
  if (out !== undefined) await write(out, formatPlan(plan));
  if (plan.value === null) return;
  if (dxf !== undefined) await writeDrawings(dxf, job, plan, notes);
  if (sheets === undefined) return;
  if (isTooLargeForSheets(plan)) {
    const [pieces, layouts] = [SHEET_LIMITS.pieces, SHEET_LIMITS.layouts].map((limit) => limit.toLocaleString("en"));
    const kept = out === undefined ? "" : ` The plan itself is in ${out}.`;
    throw new InputError(
      `--sheets ${sheets}: the plan is past the limit for cut sheets, which draw at most ${pieces} pieces on ${layouts} layouts. Plan fewer pieces at a time.${kept}`,
    );
  }
  await write(sheets, (await import("../../sheets/html.tsx")).renderSheetsHtml(job, plan, language, notes));
}
