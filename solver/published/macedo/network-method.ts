import type { Publication } from "../common/published-method.ts";
import { profitOrCost, twoStages, unlimitedStacks } from "../common/scope.ts";
import { refuseNetwork } from "./network.ts";

/** Both of the paper's methods work on one network, so they take the same jobs and options. */
export const NETWORK_METHOD: Pick<Publication, "options" | "scope" | "refuseSize"> = {
  options: { cuts: ["on", "off"] },
  scope: [profitOrCost, twoStages, unlimitedStacks],
  refuseSize: refuseNetwork,
};
