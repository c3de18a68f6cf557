import { useEffect, useEffectEvent } from "react";
import type { Paper } from "../host/contract.ts";
import { host } from "../host/host.ts";

const preparations = new Set<() => Promise<void>>();

/** For what must be fetched before the screen goes on paper: `beforeprint` cannot wait. */
export function useBeforePrinting(prepare: () => Promise<void>): void {
  const prepareLatest = useEffectEvent(prepare);
  useEffect(() => {
    const preparation = (): Promise<void> => prepareLatest();
    preparations.add(preparation);
    return () => void preparations.delete(preparation);
  }, []);
}

/** Prints the screen that is open, or saves it as a PDF if that is given a name. */
export async function printScreen(paper: Paper, pdfName?: string): Promise<void> {
  await Promise.allSettled([...preparations].map((prepare) => prepare()));
  await (pdfName === undefined ? host.print(paper) : host.savePdf(`${pdfName}.pdf`, paper));
}
