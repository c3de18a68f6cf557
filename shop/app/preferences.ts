import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { writeWhole } from "../../disk/whole-file.ts";
import { LANGUAGES } from "../../language/languages.ts";

const preferencesSchema = z.object({ sample: z.boolean(), language: z.enum(LANGUAGES) });

/** What must be known before a database is open: which one, and the language in which to say that it will not open. */
export type Preferences = z.infer<typeof preferencesSchema>;

const FILE = "preferences.json";

export function readPreferences(dataDir: string): Preferences {
  try {
    return preferencesSchema.parse(JSON.parse(readFileSync(join(dataDir, FILE), "utf8")));
  } catch {
    return { sample: false, language: "en" };
  }
}

export async function writePreferences(dataDir: string, preferences: Preferences): Promise<void> {
  mkdirSync(dataDir, { recursive: true });
  await writeWhole(join(dataDir, FILE), JSON.stringify(preferences));
}
