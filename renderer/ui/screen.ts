import type { Icon } from "@tabler/icons-react";
import type { ComponentType } from "react";
import type { Namespace, StringName } from "../../language/strings.ts";

export interface Screen<Space extends Namespace = Namespace> {
  /** wouter patterns. The navigation leads to the first. */
  paths: string[];
  nav?: { strings: Space; label: NoInfer<StringName<Space>>; icon: Icon; order: number };
  /** Shown without the frame, as printed pages are. */
  bare?: boolean;
  component: ComponentType;
}

/** The default export of a folder's `screen.ts`, which is how the frame finds it. It may be a list. */
export function defineScreen<Space extends Namespace>(screen: Screen<Space>): Screen<Space> {
  return screen;
}
