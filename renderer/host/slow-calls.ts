const SLOW_MILLISECONDS = 500;

let slowCalls = 0;
const listeners = new Set<() => void>();

function count(change: number): void {
  slowCalls += change;
  for (const listener of listeners) listener();
}

/** Wraps each call to the shop. */
export async function noteIfSlow<Result>({ next }: { next: () => Promise<Result> }): Promise<Result> {
  let isSlow = false;
  const timer = setTimeout(() => {
    isSlow = true;
    count(1);
  }, SLOW_MILLISECONDS);
  try {
    return await next();
  } finally {
    clearTimeout(timer);
    if (isSlow) count(-1);
  }
}

export function hasSlowCall(): boolean {
  return slowCalls > 0;
}

export function watchSlowCalls(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
