import { z } from "zod";
import { InputError } from "./input-error.ts";

export type Path = readonly PropertyKey[];

const PROBLEMS_SHOWN = 10;
const TEXT_SHOWN = 60;
const KINDS: Record<string, string> = {
  string: "text in quotes",
  number: "a number",
  boolean: "true or false",
  array: "a list",
  object: "an object",
};

export function quoted(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (typeof value === "object" && value !== null) return "an object";
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > TEXT_SHOWN ? `${value.slice(0, TEXT_SHOWN)}…` : value);
}

function editDistance(first: string, second: string): number {
  let above = Array.from({ length: second.length + 1 }, (_, column) => column);
  let twoAbove = above;
  for (let i = 1; i <= first.length; i++) {
    const row = [i];
    for (let j = 1; j <= second.length; j++) {
      const swapped = i > 1 && j > 1 && first[i - 1] === second[j - 2] && first[i - 2] === second[j - 1];
      const change = above[j - 1] + (first[i - 1] === second[j - 1] ? 0 : 1);
      row.push(Math.min(above[j] + 1, row[j - 1] + 1, change, swapped ? twoAbove[j - 2] + 1 : Infinity));
    }
    twoAbove = above;
    above = row;
  }
  return above[second.length];
}

/** The known word that `word` is most likely a misspelling of. */
export function nearest(word: string, known: Iterable<string>): string | undefined {
  if (word.length > TEXT_SHOWN) return undefined;
  let best: string | undefined;
  let bestDistance = word.length > 4 ? 3 : 2;
  for (const candidate of known) {
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance < bestDistance) {
      best = candidate;
      bestDistance = distance;
    }
  }
  return best;
}

/** An object that refuses any field it does not know, and suggests the one that was meant. */
export function closedObject<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const known = Object.keys(shape);
  const describe = (field: string): string => {
    const meant = nearest(field, known);
    const hint = meant ? `did you mean "${meant}"?` : `the fields are ${known.join(", ")}`;
    return `has an unknown field ${quoted(field)} (${hint})`;
  };
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys" ? issue.keys.slice(0, PROBLEMS_SHOWN).map(describe).join(", and ") : undefined,
  });
}

/** Other tools write `null` for a field that they leave open. */
export function optional<Schema extends z.ZodType>(
  schema: Schema,
): z.ZodOptional<z.ZodType<z.output<Schema> | undefined>> {
  return z.preprocess((value) => value ?? undefined, schema.optional()).optional();
}

/** Names a place as `pieces[3] ("tread").width`. */
export function placeOf(root: string, data: unknown, path: Path): string {
  let place = "";
  let value = data;
  for (const key of path) {
    value = (value as Record<PropertyKey, unknown> | undefined)?.[key];
    if (typeof key === "number") {
      const id = (value as { id?: unknown } | null | undefined)?.id;
      place += typeof id === "string" && id ? `[${key}] (${quoted(id)})` : `[${key}]`;
    } else {
      place += place ? `.${String(key)}` : String(key);
    }
  }
  return place || root;
}

export function refuseWith(problems: string[]): never {
  const shown = problems.slice(0, PROBLEMS_SHOWN);
  if (problems.length > shown.length) shown.push(`and ${problems.length - shown.length} more`);
  throw new InputError(shown.join("\n"));
}

function causeOf(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return "is missing";
  if (issue.code === "invalid_type") {
    return `must be ${KINDS[issue.expected] ?? issue.expected}, but is ${quoted(issue.input)}`;
  }
  if (issue.code === "invalid_value") {
    return `must be one of ${issue.values.map(quoted).join(", ")}, but is ${quoted(issue.input)}`;
  }
  return undefined;
}

/** Parses `data`, or throws an `InputError` with a line for each problem: its place, then its cause. */
export function parseWith<Output>(schema: z.ZodType<Output>, root: string, data: unknown): Output {
  const result = schema.safeParse(data, { error: causeOf });
  if (result.success) return result.data;
  // A misspelt field also goes missing under its right name; the misspelling is the cause, so it comes first.
  const issues = result.error.issues.toSorted(
    (a, b) => Number(b.code === "unrecognized_keys") - Number(a.code === "unrecognized_keys"),
  );
  return refuseWith(issues.map((issue) => `${placeOf(root, data, issue.path)} ${issue.message}`));
}
