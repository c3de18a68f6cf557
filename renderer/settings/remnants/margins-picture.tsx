import "./margins-picture.css";
import { Text } from "@mantine/core";
import { type ReactNode, useId } from "react";
import { lengthFromNumber } from "../../../measure/length.ts";
import { type RemnantMargins, type Size, sizeWithin } from "../../../measure/remnant-cost.ts";
import { useFormat, useStrings } from "../../ui/index.ts";

const EXAMPLES = {
  metric: { length: lengthFromNumber(1500), width: lengthFromNumber(500) },
  inches: { length: lengthFromNumber(60, "in"), width: lengthFromNumber(20, "in") },
};

/** In the drawing's own pixels. */
const DRAWN = { length: 372, width: 124, left: 1, top: 30 };

function shareOf(remnant: Size, margins: RemnantMargins): number {
  const { length, width } = sizeWithin(remnant, margins);
  return (length / remnant.length) * (width / remnant.width);
}

/** A remnant with its margins hatched, and what it and the smallest are worth. */
export function MarginsPicture({ margins, smallest }: { margins: RemnantMargins; smallest: Size | null }): ReactNode {
  const t = useStrings("screens/settings-remnants");
  const format = useFormat();
  const hatching = useId();
  const example = EXAMPLES[format.unit === "in" ? "inches" : "metric"];
  const within = sizeWithin(example, margins);
  const counts = within.length > 0 && within.width > 0;
  const scale = DRAWN.length / example.length;
  const [length, width] = [within.length * scale, within.width * scale];
  const whole = { width: DRAWN.length, height: DRAWN.width };
  const worth = (remnant: Size): Record<string, string> => ({
    size: format.size(remnant.length, remnant.width, "stock"),
    share: format.percent(shareOf(remnant, margins)),
  });
  return (
    <figure className="margins-picture">
      <svg viewBox="0 0 460 156" role="img" aria-label={t("picture")}>
        <pattern id={hatching} width={7} height={7} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
          <path d="M1 0v7" />
        </pattern>
        <g transform={`translate(${DRAWN.left} ${DRAWN.top})`}>
          <rect className="stone" {...whole} />
          <rect fill={`url(#${hatching})`} {...whole} />
          {counts && <rect className="counted" y={DRAWN.width - width} width={length} height={width} />}
          {length > 150 && width > 20 && (
            <text x={length / 2} y={DRAWN.width - width / 2} textAnchor="middle">
              {t("counts", { size: format.size(within.length, within.width, "stock") })}
            </text>
          )}
          <path className="dimension" d={`M${length} -12v8m0 -4H${DRAWN.length}m0 -4v8`} />
          <text x={(length + DRAWN.length) / 2} y={-21} textAnchor="middle">
            {format.lengthWithUnit(margins.lengthMargin, "stock")}
          </text>
          <path className="dimension" d={`M${DRAWN.length + 4} 0h8m-4 0V${DRAWN.width - width}m-4 0h8`} />
          <text x={DRAWN.length + 17} y={(DRAWN.width - width) / 2}>
            {format.lengthWithUnit(margins.widthMargin, "stock")}
          </text>
        </g>
      </svg>
      <Text component="figcaption" size="sm" c="dimmed" mt="xs">
        {t("exampleWorth", worth(example))} {smallest && t("smallestWorth", worth(smallest))}
      </Text>
    </figure>
  );
}
