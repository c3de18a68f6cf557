import { Alert, Box, Button } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { IconMapOff, IconPlugConnectedX } from "@tabler/icons-react";
import { type ReactNode, Suspense, useEffect, useRef } from "react";
import { Link, matchRoute, Route, Switch, useLocation, useRouter } from "wouter";
import type { AppStatus } from "../../shop/app/status.ts";
import { SearchDialog } from "../search/search-dialog.tsx";
import { useScanner } from "../search/use-scanner.ts";
import { setLeaveQuestion } from "../ui/address.ts";
import { Loading } from "../ui/loaded.tsx";
import { EmptyState } from "../ui/page.tsx";
import { useStrings } from "../ui/preferences.ts";
import { confirmDiscard } from "../ui/unsaved.ts";
import { ErrorBoundary } from "./error-boundary.tsx";
import { SampleNote } from "./sample-note.tsx";
import { SCREENS } from "./screens.ts";
import { Sidebar } from "./sidebar.tsx";
import { useFreshRecords } from "./use-fresh-records.ts";
import { useHostCommands } from "./use-host-commands.ts";

const ROUTES = SCREENS.flatMap((screen) => screen.paths.map((path) => ({ path, screen })));

export function Frame({ status }: { status: AppStatus }): ReactNode {
  const t = useStrings("screens/kit");
  const [path] = useLocation();
  const { parser } = useRouter();
  const main = useRef<HTMLElement>(null);
  const [searching, search] = useDisclosure();
  const { connected } = useFreshRecords();
  useHostCommands(status.settings.paper, search.open);
  useScanner();
  useEffect(() => setLeaveQuestion(() => confirmDiscard(t)), [t]);
  useEffect(() => {
    // Tells tests and benchmarks which screen is drawn, which lags the address while its code loads.
    document.body.dataset.path = path;
    main.current?.scrollTo(0, 0);
    // The link that was followed may be gone, and the keyboard would start again from the top of the window.
    if (document.activeElement === document.body) main.current?.focus();
  }, [path]);

  const content = (
    <ErrorBoundary resetKey={path}>
      <Suspense fallback={<Loading />}>
        <Switch>
          {ROUTES.map((route) => (
            <Route key={route.path} path={route.path} component={route.screen.component} />
          ))}
          <Route component={NotFound} />
        </Switch>
      </Suspense>
      {searching && <SearchDialog onClose={search.close} />}
    </ErrorBoundary>
  );
  if (ROUTES.find((route) => matchRoute(parser, route.path, path)[0])?.screen.bare) return content;
  return (
    <div className="frame">
      <Sidebar shopName={status.settings.shopName} onSearch={search.open}>
        {status.sample && <SampleNote hasShop={status.hasShop} />}
      </Sidebar>
      <main ref={main} tabIndex={-1}>
        {!connected && (
          <Alert color="red" radius={0} icon={<IconPlugConnectedX />} pos="sticky" top={0} style={{ zIndex: 10 }}>
            {t("unreachable")}
          </Alert>
        )}
        {content}
      </main>
    </div>
  );
}

function NotFound(): ReactNode {
  const t = useStrings("screens/app");
  return (
    <Box p="xl">
      <EmptyState icon={IconMapOff} title={t("notFoundTitle")} hint={t("notFoundHint")}>
        <Button component={Link} href="/">
          {t("goHome")}
        </Button>
      </EmptyState>
    </Box>
  );
}
