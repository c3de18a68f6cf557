import { Text, TextInput, Title } from "@mantine/core";
import { memo, type ReactNode, useMemo, useState } from "react";
import { sum } from "../../measure/sum.ts";
import { trayOf } from "../../solver/edit/arrangement.ts";
import { foldText, StateBadge, useFormat, useStrings } from "../ui/index.ts";
import { startDrag } from "./drag.ts";
import { focusDrawing } from "./keys.ts";
import { stepsOf } from "./placing.ts";
import { useEditing } from "./use-editor.ts";

const MOST_LISTED = 100;
const SEARCHED_FROM = 9;

/** The pieces that are on no panel, those of the stone on show first. */
export const Tray = memo(function Tray({ isTarget }: { isTarget: boolean }): ReactNode {
  const t = useStrings("screens/editor");
  const format = useFormat();
  const { editor, job, arrangement, words, tints, panel } = useEditing();
  const [search, setSearch] = useState("");
  const tray = useMemo(() => [...trayOf(job, arrangement)], [job, arrangement]);
  const stone = panel === undefined ? undefined : job.panels.get(panel)?.shape.material;
  const isOther = (piece: string): boolean => stone !== undefined && job.pieces.get(piece)?.material !== stone;
  const found = tray
    .filter(([piece]) => search === "" || foldText(words.piece(piece)).includes(foldText(search)))
    .sort(([a], [b]) => Number(isOther(a)) - Number(isOther(b)));
  return (
    <section
      className="surface editor-tray"
      aria-label={t("tray")}
      data-drop="tray"
      data-target={isTarget || undefined}
    >
      <div>
        <Title order={2}>{t("tray")}</Title>
        <Text size="xs" c="dimmed">
          {t("uncutCount", { count: sum(tray.map(([, count]) => count)) })}
        </Text>
      </div>
      {(tray.length >= SEARCHED_FROM || search !== "") && (
        <TextInput
          size="xs"
          aria-label={t("findPiece")}
          placeholder={t("findPiece")}
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      )}
      <ul>
        {found.slice(0, MOST_LISTED).map(([piece, count]) => {
          const line = job.lines.get(piece)!;
          return (
            <li key={piece}>
              <button
                type="button"
                style={{ borderLeftColor: tints.get(piece) }}
                onPointerDown={(event) => {
                  editor.cancel();
                  startDrag(editor, event, { origin: { piece }, step: stepsOf(format.unit).fine });
                }}
                onClick={() => editor.pickUp({ piece }) && focusDrawing()}
              >
                <b>{words.name(piece)}</b> <span className="editor-count">× {format.number(count)}</span>{" "}
                <span>{words.size(piece)}</span>{" "}
                <span>
                  {line.reference} {line.promised && <StateBadge tone="warning">{t("promised")}</StateBadge>}
                </span>{" "}
                {isOther(piece) && <span>{format.material(line)}</span>}
              </button>
            </li>
          );
        })}
      </ul>
      {found.length > MOST_LISTED && (
        <Text size="xs" c="dimmed">
          {t("andMore", { count: found.length - MOST_LISTED })}
        </Text>
      )}
      {found.length === 0 && <p className="editor-tray-empty">{t(tray.length === 0 ? "trayEmpty" : "noMatch")}</p>}
    </section>
  );
});
