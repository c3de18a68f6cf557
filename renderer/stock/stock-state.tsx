import type { ReactNode } from "react";
import type { PanelState, BlockState } from "../../shop/ledger/states.ts";
import { StateBadge, type Tone, useStrings } from "../ui/index.ts";

const TONES: Record<PanelState | BlockState, Tone> = {
  available: "good",
  whole: "good",
  reserved: "warning",
  cut: "neutral",
  sawn: "neutral",
  sold: "neutral",
  removed: "neutral",
  "written-off": "bad",
};

export function StockState({ state }: { state: PanelState | BlockState }): ReactNode {
  const t = useStrings("screens/stock");
  return <StateBadge tone={TONES[state]}>{t(state)}</StateBadge>;
}
