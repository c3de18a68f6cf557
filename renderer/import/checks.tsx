import { Alert, Button, Group, Radio, Stack, Text, Title } from "@mantine/core";
import { IconAlertTriangle, IconCircleCheck, IconHelpCircle } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { moneyFromNumber } from "../../measure/money.ts";
import type { Preview } from "../../shop/imports/preview.ts";
import type { Question } from "../../shop/imports/reading.ts";
import { Facts, Problem, useFormat, useStrings } from "../ui/index.ts";
import type { ImportDraft } from "./use-import.ts";

interface ChecksProps {
  preview: Preview;
  draft: ImportDraft;
  /** Shown between the totals and the notes. */
  children: ReactNode;
}

/** What stands in the way first, then what may be wrong, what would be imported, and how the file was read. */
export function Checks({ preview, draft, children }: ChecksProps): ReactNode {
  const t = useStrings("screens/import");
  const format = useFormat();
  const { warning = [], note = [] } = Object.groupBy(preview.remarks, ({ level }) => level);
  const { bad } = preview.counts;
  const lacksSizes =
    preview.problems.length > 0 && preview.counts.leftOut < preview.counts.all && preview.totals.rows === 0;
  return (
    <Stack gap="xs">
      {preview.questions.map((question) => (
        <QuestionCard key={question.topic} question={question} draft={draft} />
      ))}
      {preview.problems.length > 0 && (
        <Problem>{[...preview.problems, lacksSizes ? t("matchHint") : ""].join("\n")}</Problem>
      )}
      {bad > 0 && (
        <Problem>
          <div>{t("badRows", { count: bad, number: format.number(bad) })}</div>
          {draft.view.filter !== "attention" && (
            <Button variant="default" size="compact-xs" mt={6} onClick={() => draft.show("attention")}>
              {t("showBad")}
            </Button>
          )}
        </Problem>
      )}
      {warning.map(({ message }) => (
        <Alert key={message} color="yellow" icon={<IconAlertTriangle aria-label={t("warning")} />} p="sm">
          {message}
        </Alert>
      ))}
      {preview.totals.rows > 0 && <Totals preview={preview} isPanels={draft.request.kind === "panels"} />}
      {children}
      {note.length > 0 && (
        <Stack className="surface" p="sm" gap={6}>
          <Title order={2} size="sm">
            {t("notes")}
          </Title>
          {note.map(({ message }) => (
            <Text key={message} size="sm" c="dimmed">
              {message}
            </Text>
          ))}
        </Stack>
      )}
    </Stack>
  );
}

function QuestionCard({
  question: { topic, message, options, answer },
  draft,
}: {
  question: Question;
  draft: ImportDraft;
}): ReactNode {
  const isOpen = answer === undefined;
  return (
    <Alert
      color={isOpen ? "blue" : "gray"}
      icon={isOpen ? <IconHelpCircle /> : <IconCircleCheck />}
      p="sm"
      role="group"
    >
      <Radio.Group label={message} value={answer ?? null} onChange={(value) => draft.answer(topic, value)}>
        <Group gap="xs" mt={8}>
          {options.map(({ value, label }) => (
            <Radio key={value} value={value} label={label} size="xs" mr={4} />
          ))}
        </Group>
      </Radio.Group>
    </Alert>
  );
}

function Totals({ preview: { totals, isReady }, isPanels }: { preview: Preview; isPanels: boolean }): ReactNode {
  const t = useStrings("screens/import");
  const format = useFormat();
  const facts: [string, string][] = [
    isPanels ? [t("rows"), format.number(totals.rows)] : [t("orderCount"), format.number(totals.orders)],
    [t(isPanels ? "panelCount" : "pieceCount"), format.number(totals.quantity)],
    [t("area"), format.area(totals.area)],
    [t(isPanels ? "cost" : "value"), totals.value > 0 ? format.money(moneyFromNumber(totals.value, format)) : ""],
  ];
  return (
    <Stack className="surface" p="sm" gap={6}>
      <Title order={2} size="sm">
        {t(isReady ? "ready" : "soFar")}
      </Title>
      <Facts facts={facts} />
    </Stack>
  );
}
