import type { UseMutationResult } from "@tanstack/react-query";
import { useLocation } from "wouter";
import type { PlanRequest } from "../../shop/plans/request.ts";
import { api } from "../host/api.ts";
import { showInTaskbar } from "../tasks/taskbar.ts";
import { useAction } from "../ui/index.ts";

type Started = { taskId: string };

/** Starts a solve, and goes to the screen that shows it. */
export function useSolve<Input>(start: (input: Input) => Promise<Started>): UseMutationResult<Started, Error, Input> {
  const [, navigate] = useLocation();
  return useAction(start, {
    onSuccess: ({ taskId }) => {
      showInTaskbar("busy");
      navigate(`/plans/solving/${taskId}`);
    },
  });
}

export function useStartPlanning(): UseMutationResult<Started, Error, PlanRequest> {
  return useSolve((request: PlanRequest) => api.planning.start(request));
}
