import { Alert, Title } from "@mantine/core";
import { IconAlertTriangle } from "@tabler/icons-react";
import type { ReactNode } from "react";
import type { Preview } from "../../shop/imports/preview.ts";
import type { Remark } from "../../shop/imports/reading.ts";
import { useStrings } from "../ui/index.ts";

function itemsOf({ remarks }: Preview, wanted: Remark["level"]): ReactNode[] {
  return remarks.filter(({ level }) => level === wanted).map(({ message }) => <li key={message}>{message}</li>);
}

/** What may be wrong. */
export function Warnings({ preview }: { preview: Preview }): ReactNode {
  const t = useStrings("screens/import");
  const items = itemsOf(preview, "warning");
  if (items.length === 0) return null;
  return (
    <Alert color="yellow" p="sm" className="import-warnings">
      <Title order={2} size="sm">
        <IconAlertTriangle size={16} aria-hidden />
        {t("warnings", { count: items.length })}
      </Title>
      <ul>{items}</ul>
    </Alert>
  );
}

/** How the file was read. */
export function Notes({ preview }: { preview: Preview }): ReactNode {
  const t = useStrings("screens/import");
  const items = itemsOf(preview, "note");
  if (items.length === 0) return null;
  return (
    <section className="surface import-notes" aria-label={t("notes")} tabIndex={0}>
      <Title order={2} size="sm">
        {t("notes")}
      </Title>
      <ul>{items}</ul>
    </section>
  );
}
