import type { Panel } from "../../../shop/stock/types.ts";

export interface PanelDialogProps {
  panels: Panel[];
  /** "B7-01", or "12 panels". */
  name: string;
  onClose: () => void;
  onDone: () => void;
}
