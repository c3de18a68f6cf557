import { Box } from "@mantine/core";
import { IconSearch } from "@tabler/icons-react";
import { Fragment, type ReactNode } from "react";
import { Link, useLocation } from "wouter";
import { useStrings } from "../ui/preferences.ts";
import { COMMAND_KEY } from "../ui/shortcuts.ts";
import { Brand } from "./brand.tsx";
import { FIRST_OCCASIONAL, NAVIGATION } from "./screens.ts";

interface SidebarProps {
  shopName: string;
  onSearch: () => void;
  children?: ReactNode;
}

export function Sidebar({ shopName, onSearch, children }: SidebarProps): ReactNode {
  const t = useStrings("screens/app");
  const firstOccasional = NAVIGATION.find(({ order }) => order >= FIRST_OCCASIONAL);
  return (
    <nav className="sidebar stone" aria-label={t("navigation")}>
      <button className="sidebar-link skip-link" onClick={() => document.querySelector("main")?.focus()}>
        {t("skip")}
      </button>
      <Brand shopName={shopName} />
      <button className="sidebar-link sidebar-search" onClick={onSearch} aria-keyshortcuts="Control+K">
        <IconSearch size={16} />
        {t("search")}
        <Box component="span" ml="auto" className="sidebar-quiet" aria-hidden>
          {COMMAND_KEY} K
        </Box>
      </button>
      {NAVIGATION.map((entry) => (
        <Fragment key={entry.href}>
          {entry === firstOccasional && <div className="sidebar-rule" />}
          <SidebarLink entry={entry} />
        </Fragment>
      ))}
      <Box mt="auto" pt="md">
        {children}
      </Box>
    </nav>
  );
}

function SidebarLink({ entry }: { entry: (typeof NAVIGATION)[number] }): ReactNode {
  const t = useStrings(entry.strings);
  const [path] = useLocation();
  const current = path === entry.href || path.startsWith(`${entry.href}/`);
  return (
    <Link href={entry.href} className="sidebar-link" aria-current={current ? "page" : undefined}>
      <entry.icon size={18} stroke={1.6} />
      {t(entry.label)}
    </Link>
  );
}
