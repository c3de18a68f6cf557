import type { ReactNode } from "react";
import { Link } from "wouter";

interface TabLinksProps {
  label: string;
  tabs: { href: string; label: string }[];
  /** The `href` of the one that is open. */
  current: string;
}

/** Tabs that are addresses, so that Back, the menus and links all reach them. */
export function TabLinks({ label, tabs, current }: TabLinksProps): ReactNode {
  return (
    <nav className="tab-links no-print" aria-label={label}>
      {tabs.map((tab) => (
        <Link key={tab.href} href={tab.href} aria-current={tab.href === current ? "page" : undefined}>
          {tab.label}
        </Link>
      ))}
    </nav>
  );
}
