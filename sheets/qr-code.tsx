import type { ReactElement } from "react";
import { encode } from "uqr";
import { fine } from "./text/text.tsx";

/** The clear margin that a code needs, as a share of its side: four modules, of the 21 that the coarsest code has. */
export const QUIET_ZONE = 4 / 21;

interface QrCodeProps {
  text: string;
  x: number;
  y: number;
  /** Without the `QUIET_ZONE`, which the caller leaves on every side. */
  size: number;
}

export function QrCode({ text, x, y, size }: QrCodeProps): ReactElement {
  const { data } = encode(text, { ecc: "M", boostEcc: true, border: 0 });
  let path = "";
  for (const [row, modules] of data.entries()) {
    for (let start = modules.indexOf(true); start >= 0;) {
      const light = modules.indexOf(false, start);
      const end = light < 0 ? modules.length : light;
      path += `M${start} ${row}h${end - start}v1H${start}z`;
      start = modules.indexOf(true, end);
    }
  }
  return (
    <path className="qr-code" d={path} transform={`translate(${fine(x)} ${fine(y)}) scale(${size / data.length})`} />
  );
}
