/** What the planner must be told. `quantity` counts pieces, or for `slabs-held` panels. */
export type PlanNote =
  | { kind: "promised-short"; lineId: number; quantity: number }
  | { kind: "same-lot" | "lot-gone"; lineId: number; lot: string }
  | { kind: "chosen-slabs-gone"; lineId: number }
  | { kind: "slabs-held"; reference: string; quantity: number }
  | { kind: "turned"; reference: string; quantity: number }
  | { kind: "thinner-kerf" }
  | { kind: "solver-failed"; detail: string };
