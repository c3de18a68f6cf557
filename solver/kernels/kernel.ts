import { ASSEMBLED } from "./assembled.ts";

export const PAGE_BYTES = 2 ** 16;

/** A new instance of a `.wat` file in this folder. These hold the few loops that gain from SIMD. */
export function loadKernel<Exports>(file: string): Exports {
  return new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(ASSEMBLED[file]))).exports as Exports;
}
