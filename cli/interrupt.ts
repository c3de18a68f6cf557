/**
 * Aborts on Ctrl-C or a request to end. Later signals are ignored, because one Ctrl-C arrives twice when an older Node
 * or npm passes it on.
 */
export function interruptSignal(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => controller.abort());
  return controller.signal;
}
