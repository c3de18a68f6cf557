import type { Screen } from "../ui/screen.ts";

const declared = import.meta.glob<Screen | Screen[]>(["../*/screen.ts", "!../ui/screen.ts"], {
  eager: true,
  import: "default",
});

export const SCREENS: Screen[] = Object.values(declared).flat();

export const NAVIGATION = SCREENS.flatMap(({ paths, nav }) => (nav ? [{ ...nav, href: paths[0] }] : [])).toSorted(
  (a, b) => a.order - b.order,
);
