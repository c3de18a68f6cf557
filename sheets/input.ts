import type { Language } from "../language/languages.ts";
import type { JobUnit, Trims } from "../solver/format/job.ts";

export type Paper = "A4" | "Letter";

/** How the reader likes words and numbers. */
export interface SheetStyle {
  language: Language;
  locale: string;
  unit: JobUnit;
}

export interface PieceNotes {
  label?: string;
  order?: string;
  customer?: string;
}

/** One real panel that is cut to a layout. */
export interface NumberedPanel {
  number: string;
  rack?: string;
  lot?: string;
  grade?: string;
  /** A piece's QR code holds this, a hyphen, and the piece's place in the plan's layout, from 1. */
  code?: string;
  /** The stock numbers of its remnants, in the layout's order. */
  remnants: string[];
}

/** What a shop knows about a plan beyond its job. Without it, the job's ids and labels are printed. */
export interface PlanNotes {
  piece?(pieceId: string): PieceNotes | undefined;
  /** Stone, thickness and finish, in words. */
  stone?(layoutIndex: number): string | undefined;
  panels?(layoutIndex: number): NumberedPanel[] | undefined;
}

/** In whole millionths of the job's unit, from the untrimmed corner. */
export interface Area {
  x0: number;
  y0: number;
  x1: number;
  y1: number;
}

/** An order line, as far as one layout holds it. */
export interface SheetLine extends PieceNotes {
  id: string;
  /** The letter that ties the drawing to the list; the label itself where all are that short. */
  key: string;
  label: string;
  /** As ordered, whichever way it lies. */
  length: number;
  width: number;
  /** On one panel. */
  quantity: number;
  turned: number;
}

export interface SheetPiece extends Area {
  /** In the plan's layout. */
  index: number;
  line: SheetLine;
  turned: boolean;
}

export interface SheetRemnant extends Area {
  key: string;
}

/** One pass of the saw: an edge trim, or one of the plan's cuts. */
export interface SawStep {
  /** From 1. */
  number: number;
  along: "length" | "width";
  /** The blade takes `at` to `at + kerf`. */
  at: number;
  from: number;
  to: number;
  /** The part that it crosses. */
  part: Area;
  /** An edge trim names its edge; a shave takes no more than a blade's width off the part's near edge. */
  kind: "cut" | "shave" | "left" | "right" | "bottom" | "top";
  /** For a cut, from the part's near edge to the blade. For a trim or a shave, how much comes off. */
  distance: number;
  /** From the corner to measure from to the edge that the cut leaves on the good stone. */
  fromCorner: number;
  /** The keys of the pieces and remnants that it finishes. */
  frees: string[];
}

/** All that is drawn and listed for one layout. */
export interface SheetLayout {
  /** From 1, in cutting order. */
  number: number;
  count: number;
  unit: JobUnit;
  panelId: string;
  stone?: string;
  lot?: string;
  length: number;
  width: number;
  kerf: number;
  trims: Trims;
  /** For a waterjet or CNC saw: no steps. */
  free: boolean;
  /** Empty when the panels have no numbers. */
  panels: NumberedPanel[];
  lines: SheetLine[];
  pieces: SheetPiece[];
  remnants: SheetRemnant[];
  defects: Area[];
  steps: SawStep[];
  cratesOpened: string[];
  cratesClosed: string[];
}

export interface SheetPlan {
  /** The plan's number, or the job's name. */
  name: string;
  /** An ISO time. */
  date: string;
  /** Marks every page as not for cutting. */
  warning?: "draft" | "cancelled";
  saw?: string;
  /** What the first page's QR code holds. */
  code?: string;
  layouts: SheetLayout[];
  /** How many the plan has, when only some are printed. */
  layoutCount?: number;
}
