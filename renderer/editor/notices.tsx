import { Alert } from "@mantine/core";
import { IconAlertTriangle } from "@tabler/icons-react";
import { memo, type ReactNode } from "react";
import { Caution, useStrings } from "../ui/index.ts";
import { describeError } from "../ui/queries.ts";
import type { SessionState } from "./session.ts";
import { useEditing } from "./use-editor.ts";

interface NoticesProps extends Pick<SessionState, "upset"> {
  changes: string[];
  /** Why the draft can no longer be read: it has been released or discarded. */
  lost: Error | null;
}

export const Notices = memo(function Notices({ upset, changes, lost }: NoticesProps): ReactNode {
  const t = useStrings("screens/editor");
  const kit = useStrings("screens/kit");
  const { editor } = useEditing();
  const refusal = upset && upset !== "edited-elsewhere" ? upset.error : undefined;
  if (refusal !== undefined || lost) {
    return (
      <Alert
        color="red"
        py="xs"
        flex="none"
        icon={<IconAlertTriangle />}
        withCloseButton={!lost}
        closeButtonLabel={t("close")}
        onClose={() => editor.session.dismiss()}
      >
        {refusal === undefined ? describeError(lost, kit) : t("refused", { cause: describeError(refusal, kit) })}
      </Alert>
    );
  }
  if (upset) return <Caution>{t("editedElsewhere")}</Caution>;
  if (changes.length === 0) return null;
  const more = changes.length > 1 ? ` (${t("andMore", { count: changes.length - 1 })})` : "";
  return <Caution>{t("stale", { cause: changes[0] }) + more}</Caution>;
});
