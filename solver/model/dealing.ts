import { minBy } from "./lists.ts";

/** Some strips or panels that are cut alike. */
interface Alike {
  count: number;
}

/**
 * Deals strips out to the `slots` of panels, using both up, and yields runs of panels that get the same strips. A slot
 * whose supply has run out stays empty.
 */
export function* dealStrips<Slot, Strip extends Alike>(
  panels: Alike,
  slots: Slot[],
  supplyOf: (slot: Slot) => Strip[],
): Generator<{ count: number; strips: Strip[] }> {
  while (panels.count > 0) {
    const strips = slots.flatMap((slot) => {
      const strip = supplyOf(slot).find(({ count }) => count > 0);
      if (strip) strip.count--;
      return strip ? [strip] : [];
    });
    const again = minBy(
      Map.groupBy(strips, (strip) => strip),
      ([strip, { length }]) => Math.floor(strip.count / length),
      panels.count - 1,
    );
    for (const strip of strips) strip.count -= again;
    panels.count -= 1 + again;
    yield { count: 1 + again, strips };
  }
}
