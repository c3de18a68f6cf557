import { Button, Group, Progress, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect, useState } from "react";
import type { InquiryProgress } from "../../shop/advice/inquiry.ts";
import type { Questions } from "../../shop/advice/router.ts";
import type { TaskStatus } from "../../shop/tasks.ts";
import { api } from "../host/api.ts";
import { UNTIL_ENDED } from "../plans/polling.ts";
import { planStrings } from "../plans/strings.ts";
import { showInTaskbar } from "../plans/taskbar.ts";
import { Problem, StateBadge, useAction, useStrings } from "../ui/index.ts";
import { adviceStrings } from "./strings.ts";

type Kind = keyof Questions;
type Status<Answer> = TaskStatus<InquiryProgress, Answer>;

const questions: {
  [Name in Kind]: {
    start: (input: Questions[Name]["input"]) => Promise<{ taskId: string }>;
    status: (input: { taskId: string }) => Promise<Status<Questions[Name]["answer"]>>;
  };
} = api.advice;

/** Questions still being worked on, so that a screen that is left and opened again finds its own. */
const unanswered = new Map<string, string>();

export interface Question<Name extends Kind> {
  ask: (input: Questions[Name]["input"]) => void;
  isRunning: boolean;
  /** The progress bar with its Stop button, or why there is no answer. */
  progress: ReactNode;
  answer: Questions[Name]["answer"] | null;
}

/** One of the owner's questions, about one `subject`. */
export function useQuestion<Name extends Kind>(kind: Name, subject = ""): Question<Name> {
  const key = `${kind} ${subject}`;
  const [asked, setAsked] = useState<{ key: string; taskId?: string }>({ key, taskId: unanswered.get(key) });
  if (asked.key !== key) setAsked({ key, taskId: unanswered.get(key) });
  const { taskId } = asked;
  const start = useAction(questions[kind].start, {
    onSuccess: (started) => {
      unanswered.set(key, started.taskId);
      setAsked({ key, ...started });
    },
  });
  const { data: task, error } = useQuery<Status<Questions[Name]["answer"]>>({
    queryKey: ["question", taskId],
    queryFn: () => questions[kind].status({ taskId: taskId ?? "" }),
    enabled: taskId !== undefined,
    staleTime: "static",
    ...UNTIL_ENDED,
  });
  const failure = task?.error ?? error?.message;
  const isRunning = taskId !== undefined && !failure && task?.state !== "done";
  useEffect(() => {
    if (!isRunning) unanswered.delete(key);
  }, [isRunning, key]);
  return {
    ask: start.mutate,
    isRunning: isRunning || start.isPending,
    progress: failure ? <Problem>{failure}</Problem> : isRunning && task && <TrialPlans task={task} />,
    answer: task?.result ?? null,
  };
}

function TrialPlans({ task }: { task: Status<unknown> }): ReactNode {
  const t = useStrings(adviceStrings);
  const number = (task.progress?.done ?? 0) + 1;
  const expected = Math.max(number, task.progress?.expected ?? 0);
  // A solve does not know how far along it is, so it counts as half done.
  return <Working task={task} words={t("working", { number, expected })} fraction={(number - 0.5) / expected} />;
}

interface WorkingProps {
  task: TaskStatus<unknown, unknown>;
  words: string;
  fraction: number;
}

export function Working({ task, words, fraction }: WorkingProps): ReactNode {
  const common = useStrings(planStrings);
  const stop = useAction(() => api.tasks.stop({ taskId: task.taskId }));
  useEffect(() => showInTaskbar(fraction), [fraction]);
  return (
    <Group gap="sm" wrap="nowrap" mt="xs">
      <Text size="sm" c="dimmed">
        {words}
      </Text>
      <Progress flex={1} value={100 * fraction} aria-label={words} />
      <Button size="xs" variant="default" disabled={task.stopped} onClick={() => stop.mutate()}>
        {common("stop")}
      </Button>
    </Group>
  );
}

export function Certainty({ proven }: { proven: boolean }): ReactNode {
  const t = useStrings(adviceStrings);
  return (
    <Group gap="xs" wrap="nowrap">
      <StateBadge tone={proven ? "good" : "warning"}>{t(proven ? "exact" : "estimate")}</StateBadge>
      <Text size="xs" c="dimmed">
        {t(proven ? "exactHint" : "estimateHint")}
      </Text>
    </Group>
  );
}
