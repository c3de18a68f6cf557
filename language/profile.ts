import { readCatalogue } from "#catalogues";
import type { Language } from "./languages.ts";

/** What a language's `profile.json` says of it. */
export interface LanguageProfile {
  /** In the language itself, so that a reader lost in another can find theirs. */
  name: string;
  /** For numbers, dates and sorting, where the computer names no variety of the language. */
  locale: string;
  /** The country whose unit and currency a new shop is offered. `null` leaves that to the computer's own. */
  region: string | null;
  /** The language of exported records' column titles, which must be one that the importer reads. */
  spreadsheetLanguage: Language;
}

export function profileOf(language: Language): LanguageProfile {
  return readCatalogue(language, "profile") as LanguageProfile;
}
