/** The thread's entry: this folder's source file, or its bundle beside the others. */
export function workerUrl(): URL {
  const file = import.meta.url.endsWith(".ts") ? "./worker.ts" : "./solver-worker.js";
  return new URL(file, import.meta.url);
}
