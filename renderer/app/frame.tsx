import { Box, Button } from "@mantine/core";
import { IconMapOff } from "@tabler/icons-react";
import { type ReactNode, Suspense, useEffect, useRef } from "react";
import { Link, matchRoute, Route, Switch, useLocation, useRouter } from "wouter";
import { Loading } from "../ui/loaded.tsx";
import { EmptyState } from "../ui/page.tsx";
import { useStrings } from "../ui/preferences.ts";
import { ErrorBoundary } from "./error-boundary.tsx";
import { SCREENS } from "./screens.ts";
import { Sidebar } from "./sidebar.tsx";
import { appStrings } from "./strings.ts";

const ROUTES = SCREENS.flatMap((screen) => screen.paths.map((path) => ({ path, screen })));

export function Frame(): ReactNode {
  const [path] = useLocation();
  const { parser } = useRouter();
  const main = useRef<HTMLElement>(null);
  const bare = ROUTES.find((route) => matchRoute(parser, route.path, path)[0])?.screen.bare;
  useEffect(() => {
    main.current?.scrollTo(0, 0);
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
    </ErrorBoundary>
  );
  if (bare) return content;
  return (
    <div className="frame">
      <Sidebar shopName="" onSearch={() => {}} />
      <main ref={main} tabIndex={-1}>
        {content}
      </main>
    </div>
  );
}

function NotFound(): ReactNode {
  const t = useStrings(appStrings);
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
