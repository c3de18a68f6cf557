import type { Method } from "../runtime/method.ts";
import { model1, model2 } from "./ayasandir/exact-methods.ts";
import { heuristic2, panelType, panelUnit, panelUnitModified } from "./ayasandir/heuristics.ts";
import { columnGeneration } from "./graziani/column-generation.ts";
import { stacks1, stacks2 } from "./guimaraes-poldi/stacks.ts";
import { disjunctive } from "./lassiter/disjunctive.ts";
import { arcFlow } from "./macedo/arc-flow.ts";
import { branchAndPrice } from "./macedo/branch-and-price.ts";

export const PUBLISHED_METHODS: Method[] = [
  model1,
  model2,
  panelType,
  panelUnit,
  panelUnitModified,
  heuristic2,
  arcFlow,
  branchAndPrice,
  stacks1,
  stacks2,
  disjunctive,
  columnGeneration,
];
