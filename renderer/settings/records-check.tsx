import { Alert, Button, List } from "@mantine/core";
import { IconCircleCheck } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { api } from "../host/api.ts";
import { Problem, Section, useAction, useFormat, useStrings } from "../ui/index.ts";

export function RecordsCheck(): ReactNode {
  const t = useStrings("screens/settings-backup");
  const format = useFormat();
  const check = useAction(() => api.backups.audit());
  const audit = check.data;
  const button = (
    <Button variant="default" loading={check.isPending} onClick={() => check.mutate()}>
      {t("check")}
    </Button>
  );
  return (
    <Section title={t("checkTitle")} hint={t("checkHint")} actions={button}>
      {audit?.faults.length === 0 && (
        <Alert color="green" icon={<IconCircleCheck />} py="xs" role="status">
          {t("sound", { panels: format.number(audit.panels), orders: format.number(audit.orders) })}
        </Alert>
      )}
      {audit && audit.faults.length > 0 && (
        <Problem title={t("faultsTitle")}>
          {t("faultsHint")}
          <List size="sm" mt="xs" lang="en">
            {audit.faults.map((fault, index) => (
              <List.Item key={index}>{fault}</List.Item>
            ))}
          </List>
        </Problem>
      )}
    </Section>
  );
}
