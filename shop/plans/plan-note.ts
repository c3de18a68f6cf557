/** What the planner must be told. `quantity` counts pieces, or for `slabs-held` panels. Stone with no lot has "" for it. */
export type PlanNote =
  | { kind: "promised-short"; lineId: number; quantity: number }
  | { kind: "same-lot" | "lot-gone"; lineId: number; lot: string }
  | { kind: "chosen-slabs-gone"; lineId: number }
  | { kind: "slabs-held"; reference: string; quantity: number }
  | { kind: "turned"; reference: string; quantity: number }
  | { kind: "mixed-lots"; reference: string; stone: string; lots: string[]; earlierLots: string[] }
  | { kind: "lots-unknown"; reference: string }
  | { kind: "thinner-kerf" }
  | { kind: "wider-kerf" }
  | { kind: "larger-blade" }
  | { kind: "dropped"; quantity: number }
  | { kind: "solver-failed"; detail: string };
