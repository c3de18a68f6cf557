import type { Language } from "../../language/languages.ts";
import { translator } from "../../language/strings.ts";
import type { MenuScreen } from "../host/contract.ts";
import type { Screen } from "../ui/screen.ts";

const declared = import.meta.glob<Screen | Screen[]>(["../*/screen.ts", "!../ui/screen.ts"], {
  eager: true,
  import: "default",
});

export const SCREENS: Screen[] = Object.values(declared).flat();

export const NAVIGATION = SCREENS.flatMap(({ paths, nav }) => (nav ? [{ ...nav, href: paths[0] }] : [])).toSorted(
  (a, b) => a.order - b.order,
);

/** Entries from this order on are not daily work, and stand apart. */
export const FIRST_OCCASIONAL = 80;

export function dailyScreens(language: Language): MenuScreen[] {
  return NAVIGATION.filter(({ order }) => order < FIRST_OCCASIONAL).map(({ strings, label, href }) => ({
    label: translator(strings, language)(label),
    path: href,
  }));
}
