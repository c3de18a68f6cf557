import { sumBy } from "../../../measure/sum.ts";
import { toMillionths } from "../../format/exact.ts";
import { requiredOf, type Job, type JobPiece } from "../../format/job.ts";
import type { Uncut } from "../../format/plan.ts";
import { AREA_SLACK, areaWithKerf, mostOn, posesOf, sizeOf, stonesOf, type Stone } from "./fit.ts";
import { sourcesOf, type Cause, type Sources } from "./sources.ts";

interface Need extends Sources {
  piece: JobPiece;
  required: number;
}

/** The required pieces to blame when there is no plan: those that provably fall short, or else all that might. */
export function explainShortfall(job: Job, proven: boolean): Uncut[] {
  const kerf = toMillionths(job.rules?.kerf ?? 0);
  const stones = stonesOf(job);
  const needs = job.pieces.flatMap((piece): Need[] => {
    const required = requiredOf(job, piece);
    return required > 0 ? [{ piece, required, ...sourcesOf(job, piece, stones) }] : [];
  });

  const causes = new Map<Need, Cause>();
  const blameless = (): Need[] => needs.filter((need) => !causes.has(need));
  const blame = (culprits: Need[], cause: Cause): void => culprits.forEach((need) => causes.set(need, cause));
  for (const need of needs) {
    const cause = need.obstacle ?? tooFewPanels(need, kerf);
    if (cause) causes.set(need, cause);
  }
  blame(outOfArea(blameless(), stones, kerf), {
    reason: "out-of-stock",
    detail: "The required pieces that share its panels cover more area than those panels have.",
  });
  for (const [match, group] of groupBy(blameless(), (need) => need.piece.match)) {
    if (match === undefined || someLotMightHold(group, kerf)) continue;
    blame(group, { reason: "lot", detail: `No one lot can give all the required pieces that match as "${match}".` });
  }
  if (causes.size === 0) blame(suspectsAmong(needs), undecidedCause(job, proven));

  return needs.flatMap((need) => {
    const cause = causes.get(need);
    return cause ? [{ piece: need.piece.id, quantity: need.required, ...cause }] : [];
  });
}

function capacity(piece: JobPiece, stones: Stone[], kerf: number): number {
  const poses = posesOf(piece);
  return sumBy(stones, (stone) => stone.stock * mostOn(stone, poses, kerf));
}

function tooFewPanels({ piece, required, stones }: Need, kerf: number): Cause | undefined {
  const most = capacity(piece, stones, kerf);
  if (most >= required) return undefined;
  return { reason: "out-of-stock", detail: `${required} are required, and the panels in stock hold at most ${most}.` };
}

function areaNeeded(needs: Need[], kerf: number): number {
  return sumBy(needs, ({ piece, required }) => required * areaWithKerf(sizeOf(piece), kerf));
}

function areaOffered(stones: Iterable<Stone>, kerf: number): number {
  return sumBy(stones, ({ stock, usable }) => stock * areaWithKerf(usable, kerf)) * AREA_SLACK;
}

/** Tries the panels of each piece, then of each material, against the pieces that can come from nowhere else. */
function outOfArea(needs: Need[], all: Stone[], kerf: number): Need[] {
  const bits = new Map(all.map((stone, index) => [stone, 1n << BigInt(index)]));
  const maskOf = (stones: Stone[]): bigint => stones.reduce((mask, stone) => mask | (bits.get(stone) ?? 0n), 0n);
  return [...groupBy(needs.filter(isLimited), (need) => need.piece.material).values()].flatMap((sameMaterial) => {
    // BigInt keys hash badly in a Map, so the masks are grouped by their digits.
    const masked = sameMaterial.map((need) => ({ need, mask: maskOf(need.stones) }));
    const kinds = [...groupBy(masked, ({ mask }) => mask.toString(32)).values()].map((alike) => {
      const members = alike.map(({ need }) => need);
      return { members, mask: alike[0].mask, area: areaNeeded(members, kerf) };
    });
    const culprits = new Set<Need>();
    for (const { members, mask } of kinds.toSorted((a, b) => a.members[0].stones.length - b.members[0].stones.length)) {
      const confined = kinds.filter((kind) => (kind.mask | mask) === mask && !culprits.has(kind.members[0]));
      if (sumBy(confined, (kind) => kind.area) <= areaOffered(members[0].stones, kerf)) continue;
      for (const need of confined.flatMap((kind) => kind.members)) culprits.add(need);
    }
    if (culprits.size > 0) return [...culprits];
    const offered = areaOffered(new Set(sameMaterial.flatMap((need) => need.stones)), kerf);
    return areaNeeded(sameMaterial, kerf) > offered ? sameMaterial : [];
  });
}

function someLotMightHold(group: Need[], kerf: number): boolean {
  const byLot = group.map((need) => groupBy(need.stones, (stone) => stone.lot));
  return [...byLot[0].keys()].some((lot) => {
    const inLot = byLot.map((stones) => stones.get(lot) ?? []);
    return (
      group.every((need, index) => capacity(need.piece, inLot[index], kerf) >= need.required) &&
      areaNeeded(group, kerf) <= areaOffered(new Set(inLot.flat()), kerf)
    );
  });
}

function isLimited(need: Need): boolean {
  return need.stones.every((stone) => stone.stock < Infinity);
}

/** A piece with an endless supply of panels and no lot to keep to can always be cut on its own. */
function suspectsAmong(needs: Need[]): Need[] {
  const suspects = needs.filter((need) => isLimited(need) || need.piece.match !== undefined);
  return suspects.length > 0 ? suspects : needs;
}

function undecidedCause({ rules, pieces }: Job, proven: boolean): Cause {
  if (!proven) return { reason: "not-placed", detail: "The search ended before it placed all the required pieces." };
  const limits = [
    pieces.some((piece) => piece.match !== undefined) && "matched pieces from one lot",
    rules?.maxOpenStacks !== undefined && `at most ${rules.maxOpenStacks} open stacks`,
  ].filter(Boolean);
  const within = limits.length > 0 ? `, with ${limits.join(" and ")}` : "";
  return {
    reason: "out-of-stock",
    detail: `The panels in stock cannot hold all the required pieces together${within}.`,
  };
}

/** `Map.groupBy`, which Node 20 lacks. */
function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
