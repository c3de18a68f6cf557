import { Staircase } from "./flawed-staircase.ts";
import type { FlawedStrips } from "./flawed-strips.ts";
import type { StripQuery } from "./strip-search.ts";

const BANDS = 256;

/** How closely a panel with defects is looked at. */
export interface Scrutiny {
  /** The first item of each width of strip that is tried. */
  leads: number[];
  /** Whether narrow items are reckoned to pass beside a defect. */
  passes: boolean;
  /** Gains below this are passed over. */
  grain: number;
}

/** A strip that waits to be judged, and what lies above it. One with no lead only marks where a defect starts. */
interface Waiting {
  lead: number;
  bottom: number;
  top: number;
  above: number;
  hope: number;
  next: Waiting | undefined;
}

/**
 * What a panel is worth from each height up, in layouts that could beat the query's threshold. Strips do not see each
 * other's pieces, so at the closest scrutiny it is a true limit. With its pieces pushed up, a strip starts one piece's
 * width below its own top or below a defect; those starts are tried from the top down, and a lower one is followed
 * only if it is worth more.
 */
export function worthsAbove(query: StripQuery, flawed: FlawedStrips, scrutiny: Scrutiny): Staircase {
  const { strips, panel, length, width, threshold } = query;
  const { leads, grain } = scrutiny;
  const passes = scrutiny.passes && !strips.exact;
  const stairs = new Staircase(width);
  const bands = Array<Waiting | undefined>(BANDS + 1).fill(undefined);
  let toBeat = 0;

  function wait(lead: number, bottom: number, top: number, above: number, hope: number): void {
    const band = Math.floor((bottom * BANDS) / width);
    bands[band] = { lead, bottom, top, above, hope, next: bands[band] };
    flawed.steps += 20;
  }

  function tryStrip(lead: number, bottom: number, top: number, above: number): void {
    flawed.steps += 12;
    const sound = above + strips.best(lead, length);
    if (bottom < 0 || sound <= toBeat) return;
    const hope = passes ? sound : above + flawed.betweenDefects(lead, bottom, top);
    if (hope > toBeat && hope + panel.best(0, bottom) > threshold) wait(lead, bottom, top, above, hope);
  }

  function tryBelow(top: number, above: number): void {
    for (const lead of leads) tryStrip(lead, top - strips.widths[lead], top, above);
    if (!passes) return;
    for (const { y0, y1 } of flawed.defects) {
      let widest = 0;
      for (const passing of leads) {
        if (y0 >= top || strips.widths[passing] <= top - y1) break;
        const bottom = y0 - strips.widths[passing];
        while (strips.widths[widest] > top - bottom) widest++;
        tryStrip(widest, bottom, top, above);
      }
    }
  }

  /** Takes the highest strip out of a band, and drops those that have no hope. */
  function takeHighest(band: number): Waiting | undefined {
    let highest: Waiting | undefined;
    let rest: Waiting | undefined;
    for (let strip = bands[band], next; strip; strip = next) {
      next = strip.next;
      flawed.steps += 4;
      if (strip.hope <= toBeat) continue;
      if (!highest || strip.bottom > highest.bottom) [strip, highest] = [highest, strip];
      if (!strip) continue;
      strip.next = rest;
      rest = strip;
    }
    bands[band] = rest;
    return highest;
  }

  function judge({ lead, bottom, top, above, hope }: Waiting): void {
    if (lead < 0) return tryBelow(bottom, stairs.highest());
    let worth = hope;
    if (passes) {
      const needed = Math.max(toBeat, threshold - panel.best(0, bottom)) - above;
      flawed.takeUp(lead, bottom, top, needed);
      const own = flawed.worth(needed);
      if (own <= needed) return;
      worth = above + own;
    }
    stairs.add(bottom, worth);
    toBeat = worth + grain;
    tryBelow(bottom, worth);
  }

  tryBelow(width, 0);
  if (!passes) for (const { y0 } of flawed.defects) if (y0 > 0 && y0 < width) wait(-1, y0, y0, 0, Infinity);
  for (let band = BANDS; band >= 0; band--)
    for (let strip; flawed.steps <= flawed.mostSteps && (strip = takeHighest(band));) judge(strip);
  return stairs;
}
