import { ASSEMBLED } from "./assembled.ts";

const modules = new Map<string, WebAssembly.Module>();

/** A new instance of a `.wat` file in this folder. These hold the few loops that gain from SIMD. */
export function loadKernel<Exports>(file: string): Exports {
  if (!modules.has(file)) modules.set(file, new WebAssembly.Module(Uint8Array.from(ASSEMBLED[file])));
  return new WebAssembly.Instance(modules.get(file)!).exports as Exports;
}
