import type { Icon } from "@tabler/icons-react";
import type { ComponentType } from "react";
import type { Strings } from "../../language/strings.ts";

export interface Screen<Key extends string = string> {
  /** wouter patterns. The navigation leads to the first. */
  paths: string[];
  nav?: { strings: Strings<Key>; label: NoInfer<Key>; icon: Icon; order: number };
  /** Shown without the frame, as printed pages are. */
  bare?: boolean;
  component: ComponentType;
}

/** The default export of a folder's `screen.ts`, which is how the frame finds it. It may be a list. */
export function defineScreen<Key extends string>(screen: Screen<Key>): Screen<Key> {
  return screen;
}
