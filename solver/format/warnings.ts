import type { PlanWarning, WarningCode } from "./plan.ts";

const MESSAGES: Record<WarningCode, string> = {
  "first-fit": "The method fell back on first fit for all or part of this plan. More time may give its own result.",
  "search-failed": "A search failed. The plan has passed its check, but a better one may have been missed.",
};

export function warningOf(code: WarningCode, cause?: string): PlanWarning {
  return { code, message: cause ? `${MESSAGES[code]} The cause: ${cause}` : MESSAGES[code] };
}
