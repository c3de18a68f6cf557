import { Button, FileButton, Group, Stack, Text, ThemeIcon, Title } from "@mantine/core";
import { useWindowEvent } from "@mantine/hooks";
import { IconClipboard, IconFileSpreadsheet, IconFolderOpen } from "@tabler/icons-react";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import type { ImportKind } from "../../shop/imports/columns/fields.ts";
import { api } from "../host/api.ts";
import { notify, Problem, query, useFormat, useStrings } from "../ui/index.ts";
import { COMMAND_KEY } from "../ui/shortcuts.ts";
import "./import.css";

export interface OpenedFile {
  uploadId: string;
  name: string;
}

const EXTENSIONS = ".xlsx,.xlsm,.xls,.ods,.csv,.tsv,.txt";

/** Takes a file that is chosen, or dropped or pasted anywhere in the window. */
export function FileDrop({ kind, onOpen }: { kind: ImportKind; onOpen: (file: OpenedFile) => void }): ReactNode {
  const t = useStrings("screens/import");
  const format = useFormat();
  const limits = useQuery(query.imports.limits.queryOptions()).data;
  const [isDragging, setDragging] = useState(false);
  const open = useMutation({
    mutationFn: async (file: File): Promise<OpenedFile> => {
      if (limits && file.size > limits.megabytes * 2 ** 20) throw new Error(t("tooLarge", limits));
      return { name: file.name, ...(await api.imports.open({ file, name: file.name })) };
    },
    onSuccess: onOpen,
  });

  const openText = (text: string): void => open.mutate(new File([text], t("pasted")));
  function take(event: Event, data: DataTransfer | null): void {
    // Excel copies a picture of the cells along with their text.
    const text = data?.getData("text/plain") ?? "";
    const file = data?.files[0];
    event.preventDefault();
    if (file && (text === "" || !file.type.startsWith("image/"))) open.mutate(file);
    else if (text !== "") openText(text);
  }
  useWindowEvent("paste", (event) => {
    if (!(event.target instanceof HTMLInputElement && event.target.type !== "radio")) take(event, event.clipboardData);
  });
  useWindowEvent("dragover", (event) => {
    event.preventDefault();
    setDragging(true);
  });
  useWindowEvent("dragleave", (event) => setDragging(event.relatedTarget !== null));
  useWindowEvent("drop", (event) => {
    setDragging(false);
    take(event, event.dataTransfer);
  });

  return (
    <>
      {open.error && <Problem title={t("notOpened", { name: open.variables.name })}>{open.error.message}</Problem>}
      <Stack
        className="surface file-drop"
        data-dragging={isDragging || undefined}
        align="center"
        gap="xs"
        p="xl"
        ta="center"
      >
        <ThemeIcon variant="light" size={52} radius="xl">
          <IconFileSpreadsheet size={26} stroke={1.5} />
        </ThemeIcon>
        <Title order={2}>{t(kind === "panels" ? "dropPanels" : "dropPieces")}</Title>
        <Text c="dimmed" maw={520}>
          {t("dropHint", { key: COMMAND_KEY })}
        </Text>
        <Group gap="xs" mt="xs">
          <FileButton
            key={open.submittedAt}
            accept={EXTENSIONS}
            onChange={(file) => file && open.mutate(file)}
            inputProps={{ "aria-label": t("file") }}
          >
            {(props) => (
              <Button {...props} loading={open.isPending} leftSection={<IconFolderOpen size={16} />}>
                {t("choose")}
              </Button>
            )}
          </FileButton>
          <Button
            variant="default"
            leftSection={<IconClipboard size={16} />}
            onClick={() =>
              navigator.clipboard.readText().then(openText, () => notify(t("cannotPaste", { key: COMMAND_KEY })))
            }
          >
            {t("paste")}
          </Button>
        </Group>
        <Text c="dimmed" size="xs" mih={17}>
          {limits && t("limits", { megabytes: limits.megabytes, rows: format.number(limits.rows) })}
        </Text>
      </Stack>
    </>
  );
}
