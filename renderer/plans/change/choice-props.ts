import type { ChangeRequest } from "../../../shop/plans/change-request.ts";

export interface ChoiceProps {
  request: ChangeRequest;
  change: (changes: Partial<ChangeRequest>) => void;
}
