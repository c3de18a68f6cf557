import { useMemo } from "react";
import { lengthFromNumber } from "../../measure/length.ts";
import type { LaidPanel, Spot } from "../../solver/edit/arrangement.ts";
import type { Fault } from "../../solver/edit/faults.ts";
import type { Rectangle } from "../../solver/format/job.ts";
import { useFormat, useStrings } from "../ui/index.ts";
import type { ShopEditJob } from "./session.ts";

export interface Words {
  /** "Slab K7-03" */
  panel: (id: number) => string;
  /** Its label, or its place in its order. */
  name: (piece: string) => string;
  size: (piece: string) => string;
  /** "Tread, 113 × 30 cm, order 24-017" */
  piece: (piece: string) => string;
  spot: (spot: Spot) => string;
  remnantSize: (remnant: Rectangle) => string;
  /** Why a piece cannot go on a panel, or be taken from it. */
  fault: (fault: Fault, laid: LaidPanel, piece?: string) => string;
}

export function signed(amount: number, write: (amount: number) => string): string {
  return `${amount < 0 ? "−" : "+"}${write(Math.abs(amount))}`;
}

export function useWords(job: ShopEditJob): Words {
  const t = useStrings("screens/editor");
  const format = useFormat();
  return useMemo(() => {
    const length = (millimetres = 0): string => format.lengthWithUnit(lengthFromNumber(millimetres), "cut");
    const panel = (id: number): string => {
      const { kind, number } = job.panels.get(id)!.copy;
      return `${t(kind)} ${number}`;
    };
    const name = (piece: string): string => {
      const { label, position } = job.lines.get(piece)!;
      return label || t("lineNumber", { position });
    };
    const size = (piece: string): string => {
      const line = job.lines.get(piece)!;
      return format.size(line.length, line.width, "cut");
    };

    function fault(cause: Fault, laid: LaidPanel, piece?: string): string {
      const { copy, cause: whyGone, fixedBy = "cut" } = job.panels.get(laid.id)!;
      const line = piece === undefined ? undefined : job.lines.get(piece);
      const values = {
        panel: copy.number,
        order: line?.reference ?? "",
        stone: line ? format.material(line) : "",
        grade: line?.leastGrade ?? "",
        kerf: length(job.rules.kerf),
        most: job.rules.maxOpenStacks ?? 0,
      };
      if (cause.kind === "gone") return whyGone ?? "";
      if (cause.kind === "fixed") return t(`fixed-${fixedBy}`, values);
      if (cause.kind === "other-lot")
        return t("fault-other-lot", { ...values, other: job.panels.get(cause.panel)!.copy.number });
      if ("other" in cause) return t(`fault-${cause.kind}`, { ...values, other: name(laid.pieces[cause.other].piece) });
      if (cause.kind !== "stages") return t(`fault-${cause.kind}`, values);
      return t(
        job.rules.layout === "three-stage" ? "fault-three-stages" : `fault-strips-${job.rules.firstCut ?? "length"}`,
      );
    }

    return {
      panel,
      name,
      size,
      fault,
      piece: (piece) =>
        t("pieceWords", { name: name(piece), size: size(piece), order: job.lines.get(piece)!.reference }),
      spot: ({ x, y, rotated }) => t(rotated ? "spotTurned" : "spot", { x: length(x), y: length(y) }),
      remnantSize: (remnant) => format.size(lengthFromNumber(remnant.length), lengthFromNumber(remnant.width), "stock"),
    };
  }, [job, t, format]);
}
