import { Alert } from "@mantine/core";
import { IconAlertTriangle, IconInfoCircle } from "@tabler/icons-react";
import type { ReactNode } from "react";

export function Problem({ title, children }: { title?: string; children: ReactNode }): ReactNode {
  return (
    <Alert color="red" icon={<IconAlertTriangle />} title={title} flex="none" style={{ whiteSpace: "pre-line" }}>
      {children}
    </Alert>
  );
}

/** Worth knowing before going on, but no obstacle. A screen reader breaks off to read one that is `urgent`. */
export function Caution({ urgent, children }: { urgent?: boolean; children: ReactNode }): ReactNode {
  return (
    <Alert color="yellow" icon={<IconInfoCircle />} py="xs" flex="none" role={urgent ? "alert" : "status"}>
      {children}
    </Alert>
  );
}
