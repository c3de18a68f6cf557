import { Button, Menu } from "@mantine/core";
import { IconChevronDown } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { useStrings } from "./preferences.ts";

/** A page's less usual actions, as `Menu.Item`s. */
export function MoreMenu({ children }: { children: ReactNode }): ReactNode {
  const w = useStrings("common");
  return (
    <Menu>
      <Menu.Target>
        <Button variant="default" rightSection={<IconChevronDown size={14} />}>
          {w("more")}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>{children}</Menu.Dropdown>
    </Menu>
  );
}
