import type { PlanDetail, PlanPanel } from "../../shop/plans/types.ts";
import { api } from "../host/api.ts";
import { confirm, notify, useAction, useStrings } from "../ui/index.ts";

interface PanelUndo {
  name: string;
  ask: () => void;
}

/** Takes back the last thing that happened to a plan's panel: a broken piece, or else its cut or its breakage. */
export function useUndoPanel(detail: PlanDetail, panel: PlanPanel): PanelUndo | undefined {
  const t = useStrings("screens/plans-breakage");
  const isPiece = panel.brokenPieces.length > 0;
  const name = t(isPiece ? "undoPiece" : panel.state === "cut" ? "undoCut" : "undoBreak");

  async function lastEntry(cutOrBreak: number): Promise<{ entryId: number; message: string }> {
    const query = { planId: detail.id, panelId: panel.id, kinds: ["pieces-broken" as const] };
    const piece = isPiece && (await api.ledger.list(query)).rows.find(({ canUndo }) => canUndo);
    if (!piece) return { entryId: cutOrBreak, message: t("undoPanelQuestion", { number: panel.number }) };
    const pieces = [`${-piece.pieces} ×`, piece.lineLabel, `(${piece.orderReference})`].filter(Boolean).join(" ");
    return { entryId: piece.entryId, message: t("undoPieceQuestion", { pieces }) };
  }
  const undo = useAction(async (cutOrBreak: number) => {
    const { entryId, message } = await lastEntry(cutOrBreak);
    if (!(await confirm({ title: name, action: name, message }))) return;
    await api.ledger.undo({ entryId });
    notify(t("undone"));
  });
  const { entryId } = panel;
  return entryId === null ? undefined : { name, ask: () => undo.mutate(entryId) };
}
