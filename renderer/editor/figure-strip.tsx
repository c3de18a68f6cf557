import { memo, type ReactNode, useDeferredValue, useMemo } from "react";
import { sumBy } from "../../measure/sum.ts";
import { SHEET_LIMITS } from "../../sheets/limits.ts";
import type { DraftToEdit } from "../../shop/editing/types.ts";
import type { Arrangement } from "../../solver/edit/arrangement.ts";
import { useFormat, useStrings } from "../ui/index.ts";
import { cutCounter } from "./cut-count.ts";
import { figuresOf } from "./figures.ts";
import { useEditing } from "./use-editor.ts";
import { signed } from "./words.ts";

/** The whole plan's figures. While a piece is in hand they are those of `preview`, with what letting go would change. */
export function FigureStrip({ preview, draft }: { preview: Arrangement; draft: DraftToEdit }): ReactNode {
  const t = useStrings("screens/editor");
  const format = useFormat();
  const { job, arrangement } = useEditing();
  const [now, then] = [figuresOf(job, arrangement), figuresOf(job, preview)];
  const gain = then.profit - draft.solverProfit;
  // Counting cuts replays them, so the verdict on a drag is drawn first.
  const [sawn, sawnBefore] = [useDeferredValue(preview), useDeferredValue(arrangement)];
  const hasCuts =
    job.rules.layout !== "free" && sumBy(arrangement, ({ pieces }) => pieces.length) <= SHEET_LIMITS.pieces;
  return (
    <div className="surface editor-figures">
      <Figure label={t("profit")} change={then.profit - now.profit} write={format.money}>
        {format.money(then.profit)}
      </Figure>
      <Figure label={t("againstSolver")}>
        {gain === 0 ? t("noDifference") : <span data-gain={gain > 0}>{signed(gain, format.money)}</span>}
      </Figure>
      <Figure label={t("remnants")} change={then.remnants - now.remnants}>
        {format.number(then.remnants)} · {format.money(then.remnantValue)}
      </Figure>
      {hasCuts && <CutFigure preview={sawn} arrangement={sawnBefore} running={draft.running} />}
      <Figure label={t("panels")} change={then.panels - now.panels}>
        {format.number(then.panels)}
      </Figure>
    </div>
  );
}

type CutFigureProps = Pick<DraftToEdit, "running"> & { preview: Arrangement; arrangement: Arrangement };

const CutFigure = memo(function CutFigure({ preview, arrangement, running }: CutFigureProps): ReactNode {
  const t = useStrings("screens/editor");
  const format = useFormat();
  const { job } = useEditing();
  const count = useMemo(() => cutCounter(running, format.unit), [running, format.unit]);
  const cuts = count(job, preview);
  return (
    <Figure label={t("cuts")} change={cuts - count(job, arrangement)}>
      {format.number(cuts)}
    </Figure>
  );
});

interface FigureProps {
  label: string;
  change?: number;
  write?: (amount: number) => string;
  children: ReactNode;
}

function Figure({ label, change = 0, write = String, children }: FigureProps): ReactNode {
  return (
    <div role="group" aria-label={label}>
      <span>{label}</span>
      <div>
        <b>{children}</b> {change !== 0 && <small>{signed(change, write)}</small>}
      </div>
    </div>
  );
}
