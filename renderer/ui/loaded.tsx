import { Button, Center, Loader } from "@mantine/core";
import type { ReactNode } from "react";
import { Problem } from "./alerts.tsx";
import { useStrings } from "./preferences.ts";
import { describeError } from "./queries.ts";

export function Loading(): ReactNode {
  const t = useStrings("screens/kit");
  return (
    <Center p="xl" role="status" aria-label={t("loading")} className="loading">
      <Loader size="sm" />
    </Center>
  );
}

interface LoadedProps<Data> {
  query: { data: Data | undefined; error: Error | null; refetch: () => unknown };
  children: (data: Data) => ReactNode;
}

/** Shows a query's data, or that it is on its way, or why it did not come. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>): ReactNode {
  const t = useStrings("screens/kit");
  if (query.data !== undefined) return children(query.data);
  if (!query.error) return <Loading />;
  return (
    <div className="load-problem">
      <Problem title={t("couldNotLoad")}>
        <div>{describeError(query.error, t)}</div>
        <Button variant="default" size="xs" mt="xs" onClick={() => query.refetch()}>
          {t("tryAgain")}
        </Button>
      </Problem>
    </div>
  );
}
