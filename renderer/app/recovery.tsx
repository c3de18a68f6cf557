import { Button, Code, Group, Text, Title } from "@mantine/core";
import type { ReactNode } from "react";
import type { AppStatus } from "../../shop/app/status.ts";
import { api } from "../host/api.ts";
import { BackupList, RestoreFromFile } from "../settings/backup-list.tsx";
import { Caution, Problem, Section, useAction, useFormat, useStrings } from "../ui/index.ts";
import { showOpenedShop } from "../ui/switch-shop.ts";
import { StartLayout } from "./start-layout.tsx";

/** Shown when the records are damaged, come from a newer Marmara, or cannot be reached. */
export function Recovery({ status }: { status: AppStatus }): ReactNode {
  const t = useStrings("screens/app");
  const format = useFormat();
  const open = useAction(api.app.open, { onSuccess: showOpenedShop });
  const resetSample = useAction(() => api.app.resetSample(), { onSuccess: showOpenedShop });
  const restore = useAction(api.backups.restore, { onSuccess: showOpenedShop });
  const state = status.state === "damaged" || status.state === "newer" ? status.state : "unavailable";
  const { lastBackup, sample } = status;
  return (
    <StartLayout>
      <Title order={1}>{t(`${state}Title`)}</Title>
      {state === "unavailable" && <Problem>{status.problem}</Problem>}
      <Text>{t(sample ? "sampleBrokenHint" : `${state}Hint`)}</Text>
      {state === "damaged" && !lastBackup && <Caution>{t("noSoundBackup")}</Caution>}
      {lastBackup && status.unusableBackups.length > 0 && <Caution>{t("newerBackupsDamaged")}</Caution>}
      <Group gap="xs">
        {sample && <Button onClick={() => resetSample.mutate()}>{t("resetSample")}</Button>}
        {!sample && state === "damaged" && lastBackup && (
          <Button loading={restore.isPending} onClick={() => restore.mutate({ name: lastBackup.name })}>
            {t("restoreLast", { when: format.dateTime(lastBackup.at) })}
          </Button>
        )}
        <Button variant="default" onClick={() => open.mutate({ sample })}>
          {t("tryAgain")}
        </Button>
        {(!sample || status.hasShop) && (
          <Button variant="default" onClick={() => open.mutate({ sample: !sample })}>
            {t(sample ? "leaveSample" : "openSample")}
          </Button>
        )}
      </Group>
      {!sample && state === "damaged" && (
        <Section title={t("otherBackups")} actions={<RestoreFromFile />}>
          <BackupList maxHeight={180} unusable={status.unusableBackups} />
        </Section>
      )}
      {state !== "unavailable" && (
        <Text component="details" size="sm" c="dimmed">
          <summary>{t("details")}</summary>
          {status.problem}
        </Text>
      )}
      <Text size="sm" c="dimmed">
        {t("dataFolder")} <Code style={{ overflowWrap: "anywhere" }}>{status.dataDir}</Code>
      </Text>
    </StartLayout>
  );
}
