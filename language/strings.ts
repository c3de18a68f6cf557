import { readCatalogue } from "#catalogues";
import { createInstance, type i18n } from "i18next";
import type { Language } from "./languages.ts";
import type { Catalogues } from "./namespaces.ts";

export type Namespace = keyof Catalogues;

/** Where a key is looked for when a feature's own catalogue lacks it. */
const SHARED = ["fields", "common"] as const;

type Key<Space extends Namespace> = Space extends unknown ? keyof Catalogues[Space] : never;
type Singular<Name> = Name extends `${infer Stem}_${Intl.LDMLPluralRule}` ? Stem : Name;

/** A key of the namespace or of a shared one. `name_one` and `name_other` are the plural forms of `name`. */
export type StringName<Space extends Namespace> = Singular<Key<Space | (typeof SHARED)[number]>> & string;
export type StringValues = Record<string, string | number>;
export type Translate<Space extends Namespace> = (name: StringName<Space>, values?: StringValues) => string;

const instances = new Map<Language, i18n>();

function startInstance(language: Language): i18n {
  const instance = createInstance();
  void instance.init({
    resources: {},
    lng: language,
    fallbackLng: false,
    fallbackNS: SHARED,
    keySeparator: false,
    initAsync: false,
    // React escapes what it renders, and the command line prints plain text.
    interpolation: { escapeValue: false },
  });
  instances.set(language, instance);
  return instance;
}

/** A catalogue is read when it is first asked for, so a process holds only those that it speaks from. */
function instanceWith(namespace: Namespace, language: Language): i18n {
  const instance = instances.get(language) ?? startInstance(language);
  for (const each of [namespace, ...SHARED]) {
    if (!instance.hasResourceBundle(language, each))
      instance.addResourceBundle(language, each, readCatalogue(language, each));
  }
  return instance;
}

export function translator<Space extends Namespace>(namespace: Space, language: Language): Translate<Space> {
  const instance = instanceWith(namespace, language);
  return (name, values = {}) => {
    const count = typeof values.count === "number" ? values.count : undefined;
    return instance.t(name as string, { ns: namespace as string, count, replace: values });
  };
}

/** The label of a field that is known only at run time, or else its name as it stands. */
export function fieldLabel(field: string, language: Language): string {
  const isKnown = Object.hasOwn(readCatalogue(language, "fields"), field);
  return isKnown ? translator("fields", language)(field as StringName<"fields">) : field;
}
