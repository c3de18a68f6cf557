import { forgetUnsavedEdits, hasUnsavedEdits } from "./unsaved.ts";

// wouter's own hash hook keeps the query outside the hash, where it outlives its screen, and cannot refuse to leave.

const readHash = (): string => `/${location.hash.replace(/^#?\/?/, "")}`;
export const pathOf = (address: string): string => address.split("?")[0];

type Listener = (address: string, previous: string) => void;

let shown = readHash();
let mayLeave = (): Promise<boolean> => Promise.resolve(true);
const listeners = new Set<Listener>();

export function setLeaveQuestion(ask: () => Promise<boolean>): void {
  mayLeave = ask;
}

function show(address: string, replace: boolean): void {
  history[replace || address === shown ? "replaceState" : "pushState"](null, "", `#${address}`);
  const previous = shown;
  shown = address;
  for (const listener of listeners) listener(address, previous);
}

const losesEdits = (address: string): boolean => hasUnsavedEdits() && pathOf(address) !== pathOf(shown);

export function navigate(address: string, { replace = false }: { replace?: boolean } = {}): void {
  if (!losesEdits(address)) return show(address, replace);
  void mayLeave().then((agreed) => {
    if (!agreed) return;
    forgetUnsavedEdits();
    show(address, replace);
  });
}

addEventListener("hashchange", () => {
  const address = readHash();
  if (!losesEdits(address)) return show(address, true);
  // Back and Forward have already moved: return to the form while the question is open.
  history.pushState(null, "", `#${shown}`);
  navigate(address);
});

export function currentAddress(): string {
  return shown;
}

export function onAddressChange(listener: Listener): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
