import { api } from "../host/api.ts";
import { host } from "../host/host.ts";

const CHECK_MILLISECONDS = 700;
let watching = false;

/** Shows progress in the taskbar until the shop has no task running, whichever screen is open by then. */
export function showInTaskbar(progress: number | "busy"): void {
  host.setProgress(progress);
  if (!watching) void clearWhenIdle();
}

async function clearWhenIdle(): Promise<void> {
  watching = true;
  do await new Promise((resolve) => setTimeout(resolve, CHECK_MILLISECONDS));
  while ((await api.tasks.running().catch(() => [])).length > 0);
  watching = false;
  host.setProgress(null);
}
