import type { ReactNode } from "react";
import type { Arrangement } from "../../solver/edit/arrangement.ts";
import { useFormat, useStrings } from "../ui/index.ts";
import { figuresOf, type Figures } from "./figures.ts";
import { useEditing } from "./use-editor.ts";
import { signed } from "./words.ts";

/** The whole plan's figures. While a piece is in hand they are those of `preview`, with what letting go would change. */
export function FigureStrip({ preview, solverProfit }: { preview: Arrangement; solverProfit: number }): ReactNode {
  const t = useStrings("screens/editor");
  const format = useFormat();
  const { job, arrangement } = useEditing();
  const [now, then] = [figuresOf(job, arrangement), figuresOf(job, preview)];
  const change = (name: keyof Figures, write = format.number): ReactNode =>
    then[name] !== now[name] && <small>{signed(then[name] - now[name], write)}</small>;
  const gain = then.profit - solverProfit;
  const figure = (label: string, value: ReactNode, aside?: ReactNode): ReactNode => (
    <div role="group" aria-label={label}>
      <span>{label}</span>
      <div>
        <b>{value}</b> {aside}
      </div>
    </div>
  );
  return (
    <div className="surface editor-figures">
      {figure(t("profit"), format.money(then.profit), change("profit", format.money))}
      {figure(
        t("againstSolver"),
        gain === 0 ? t("noDifference") : <span data-gain={gain > 0}>{signed(gain, format.money)}</span>,
      )}
      {figure(
        t("remnants"),
        `${format.number(then.remnants)} · ${format.money(then.remnantValue)}`,
        change("remnants"),
      )}
      {job.rules.layout !== "free" && figure(t("cuts"), format.number(then.cuts), change("cuts"))}
      {figure(t("panels"), format.number(then.panels), change("panels"))}
    </div>
  );
}
