import { Box, Button, Code } from "@mantine/core";
import { IconAlertTriangle } from "@tabler/icons-react";
import { Component, type ErrorInfo, type ReactNode } from "react";
import { host } from "../host/host.ts";
import { EmptyState } from "../ui/page.tsx";
import { useStrings } from "../ui/preferences.ts";

interface Props {
  /** A change of it, such as going to another screen, clears the fault. */
  resetKey?: string;
  children: ReactNode;
}

interface State {
  error?: Error;
  resetKey?: string;
}

export class ErrorBoundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { error: error instanceof Error ? error : new Error(String(error)) };
  }

  static getDerivedStateFromProps({ resetKey }: Props, state: State): State | null {
    return resetKey === state.resetKey ? null : { error: undefined, resetKey };
  }

  override componentDidCatch(error: Error, { componentStack }: ErrorInfo): void {
    host.logError(`${error.stack ?? error.message}${componentStack ?? ""}`);
  }

  override render(): ReactNode {
    return this.state.error ? <Fault error={this.state.error} /> : this.props.children;
  }
}

function Fault({ error }: { error: Error }): ReactNode {
  const t = useStrings("screens/app");
  return (
    <Box p="xl" role="alert">
      <EmptyState icon={IconAlertTriangle} title={t("crashTitle")} hint={t("crashHint")}>
        <Button onClick={() => location.reload()}>{t("reload")}</Button>
      </EmptyState>
      <Code block mt="md" style={{ whiteSpace: "pre-wrap" }}>
        {error.message}
      </Code>
    </Box>
  );
}
