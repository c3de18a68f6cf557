import { ActionIcon, Button, Group } from "@mantine/core";
import { IconArrowDown, IconArrowUp, IconTrash } from "@tabler/icons-react";
import { type ReactNode, useState } from "react";
import type { Grade } from "../../shop/settings/grades.ts";
import { api } from "../host/api.ts";
import { forgetUnsavedEdits, Form, TextField, useAction, useStrings, useUnsaved } from "../ui/index.ts";

type Row = Partial<Grade> & { name: string; key: number };

export function Grades({ grades }: { grades: Grade[] }): ReactNode {
  const t = useStrings("screens/settings-stone");
  const w = useStrings("common");
  const [edits, setEdits] = useState<Row[]>();
  const rows = edits ?? grades.map((grade) => ({ ...grade, key: grade.id }));
  const save = useAction(api.grades.save, { done: w("saved"), onSuccess: forgetUnsavedEdits });
  useUnsaved(edits !== undefined);

  const move = (index: number, step: number): void =>
    setEdits(rows.toSpliced(index, 1).toSpliced(index + step, 0, rows[index]));
  const add = (): void => setEdits([...rows, { name: "", key: Math.min(0, ...rows.map(({ key }) => key)) - 1 }]);
  const submit = (): void =>
    save.mutate({ grades: rows.map(({ id, name }) => ({ id, name })) }, { onSuccess: () => setEdits(undefined) });
  return (
    <Form onSubmit={submit}>
      <div>
        {rows.map((row, index) => (
          <Group key={row.key} gap={4} mb={6}>
            <TextField
              aria-label={t("gradeAt", { rank: index + 1 })}
              leftSection={index + 1}
              required
              autoFocus={row.id === undefined}
              value={row.name}
              onChange={(name) => setEdits(rows.with(index, { ...row, name }))}
            />
            <ActionIcon
              variant="subtle"
              aria-label={t("better", { name: row.name })}
              disabled={index === 0}
              onClick={() => move(index, -1)}
            >
              <IconArrowUp size={16} />
            </ActionIcon>
            <ActionIcon
              variant="subtle"
              aria-label={t("worse", { name: row.name })}
              disabled={index === rows.length - 1}
              onClick={() => move(index, 1)}
            >
              <IconArrowDown size={16} />
            </ActionIcon>
            <ActionIcon
              variant="subtle"
              aria-label={t("remove", { name: row.name })}
              onClick={() => setEdits(rows.toSpliced(index, 1))}
            >
              <IconTrash size={16} />
            </ActionIcon>
          </Group>
        ))}
      </div>
      <Group gap="xs">
        <Button variant="default" onClick={add}>
          {t("addGrade")}
        </Button>
        {edits && (
          <Button variant="default" onClick={() => setEdits(undefined)}>
            {w("discard")}
          </Button>
        )}
        <Button type="submit" disabled={!edits} loading={save.isPending}>
          {w("save")}
        </Button>
      </Group>
    </Form>
  );
}
