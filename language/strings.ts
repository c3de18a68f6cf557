import { createInstance, type i18n } from "i18next";

export const LANGUAGES = ["en", "tr"] as const;
export type Language = (typeof LANGUAGES)[number];

/** One feature's text in every language. Keys are flat; `name_one` and `name_other` are the plural forms of `name`. */
export type Strings<Key extends string> = Record<Language, Record<Key, string>>;
export type StringName<Key extends string> = Key extends `${infer Name}_${"one" | "other"}` ? Name : Key;
export type StringValues = Record<string, string | number>;
export type Translate<Key extends string> = (name: StringName<Key>, values?: StringValues) => string;

/** Ties the Turkish text to the English keys, so that a missing string is a type error. */
export function defineStrings<Key extends string>(
  en: Record<Key, string>,
  tr: Record<NoInfer<Key>, string>,
): Strings<Key> {
  return { en, tr };
}

const instances = new WeakMap<object, i18n>();

function instanceFor<Key extends string>(strings: Strings<Key>): i18n {
  let instance = instances.get(strings);
  if (!instance) {
    instance = createInstance();
    void instance.init({
      resources: Object.fromEntries(LANGUAGES.map((language) => [language, { translation: strings[language] }])),
      lng: "en",
      keySeparator: false,
      nsSeparator: false,
      initAsync: false,
      // React escapes what it renders, and the command line prints plain text.
      interpolation: { escapeValue: false },
    });
    instances.set(strings, instance);
  }
  return instance;
}

export function translator<Key extends string>(strings: Strings<Key>, language: Language): Translate<Key> {
  const instance = instanceFor(strings);
  return (name, values = {}) => {
    const count = typeof values.count === "number" ? values.count : undefined;
    return instance.t(name as string, { lng: language, count, replace: values });
  };
}
