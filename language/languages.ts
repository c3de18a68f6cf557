/** Each names a folder of catalogues beside this file. */
export const LANGUAGES = ["en", "tr"] as const;
export type Language = (typeof LANGUAGES)[number];

/** The first of a computer's language tags that Marmara speaks, or English. `pt-BR` is served by `pt-BR`, then by `pt`. */
export function preferredLanguage(tags: readonly string[]): Language {
  const wanted = tags.flatMap((tag) => [tag.replace("_", "-"), tag.split(/[-_]/)[0]]);
  return wanted.find(isLanguage) ?? "en";
}

export function isLanguage(code: string): code is Language {
  return LANGUAGES.some((language) => language === code);
}
