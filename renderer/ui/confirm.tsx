import { Button, Group, Modal, Text } from "@mantine/core";
import { type ReactNode, useSyncExternalStore } from "react";
import { useStrings } from "./preferences.ts";

export interface Question {
  title: string;
  message: ReactNode;
  /** The button that goes ahead. Name the action: "Write off", not "OK". */
  action: string;
  cancel?: string;
  danger?: boolean;
}

let pending: { question: Question; answer: (agreed: boolean) => void } | undefined;
const listeners = new Set<() => void>();

function show(next: typeof pending): void {
  pending = next;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function confirm(question: Question): Promise<boolean> {
  pending?.answer(false);
  return new Promise((resolve) => {
    show({
      question,
      answer: (agreed) => {
        show(undefined);
        resolve(agreed);
      },
    });
  });
}

export function useIsConfirming(): boolean {
  return useSyncExternalStore(subscribe, () => pending !== undefined);
}

/** Mounted once, by the app. */
export function ConfirmDialog(): ReactNode {
  const t = useStrings("screens/kit");
  const current = useSyncExternalStore(subscribe, () => pending);
  const question = current?.question;
  return (
    <Modal
      opened={current !== undefined}
      onClose={() => current?.answer(false)}
      title={question?.title}
      withCloseButton={false}
      zIndex={350}
    >
      <Text component="div">{question?.message}</Text>
      <Group justify="flex-end" gap="xs" mt="lg">
        <Button variant="default" onClick={() => current?.answer(false)} data-autofocus={question?.danger || undefined}>
          {question?.cancel ?? t("cancel")}
        </Button>
        <Button
          color={question?.danger ? "red" : undefined}
          onClick={() => current?.answer(true)}
          data-autofocus={!question?.danger || undefined}
        >
          {question?.action}
        </Button>
      </Group>
    </Modal>
  );
}
