import { type Font, LINE, oneLine, textWidth, wrap } from "../text/measure-text.ts";
import type { TextProps } from "../text/text.tsx";
import { dotted } from "../wording.ts";
import { centredOn, centreOf, holds, type Rect, type TextSpace } from "./text-space.ts";

/** What a piece or a remnant says of itself. As room runs out the name goes, then the size, and last the key. */
export interface CaptionWords {
  key: string;
  /** Starts with the key. */
  name: string;
  order?: string;
  size: string;
  /** A word after the size. */
  remark?: string;
}

interface Caption {
  lines: (Font & { text: string })[];
  w: number;
  h: number;
  upright: boolean;
  says: "all" | "size" | "key";
}

const SIZES = [11, 9.5, 8, 7];
const SMALLEST = 6;
const SIDE_PADDING = 2;
/** A shortened name that is narrower than this many ems says nothing. */
const SHORTEST_NAME = 5;

type Lines = [text: string | undefined, bold: boolean][];

function wordings(words: CaptionWords, size: number, room: number, says: Caption["says"] | "most"): Lines[] {
  const { key, name } = words;
  const order = says === "most" && words.order ? wrap(words.order, { size }, room, 1)[0] : words.order;
  const font = { size, bold: true };
  const measures = dotted(words.size, words.remark);
  const oneToALine = (names: string[]): Lines => [
    ...names.map((line): Lines[0] => [line, true]),
    [order, false],
    [words.size, true],
  ];
  switch (says) {
    case "all": {
      const names = wrap(name, font, room);
      const keepsWords = names.length <= 3 && names.join(" ") === oneLine(name);
      return [
        ...(keepsWords ? [[...oneToALine(names), [words.remark, false]] as Lines, oneToALine(names)] : []),
        [
          [name, true],
          [dotted(order, measures), false],
        ],
        [[dotted(name, order, measures), false]],
      ];
    }
    case "most": {
      if (room < SHORTEST_NAME * size) return [];
      const rest = dotted(order, words.size);
      const left = room - textWidth(` · ${rest}`, { size });
      return [
        ...[3, 2, 1].map((lines) => oneToALine(wrap(name, font, room, lines))),
        [
          [wrap(name, font, room, 1)[0], true],
          [rest, false],
        ],
        ...(left > SHORTEST_NAME * size ? [[[dotted(wrap(name, { size }, left, 1)[0], rest), false]] as Lines] : []),
      ];
    }
    case "size":
      return [
        [
          [key, true],
          [words.size, false],
        ],
        [[dotted(key, words.size), false]],
      ];
    case "key":
      return [[[key, true]]];
  }
}

/** The captions that fit a rectangle, from the fullest and largest down. */
function* captionsFor(words: CaptionWords, w: number, h: number): Generator<Caption> {
  for (const says of ["all", "most", "size", "key"] as const) {
    const sizes = says === "all" ? SIZES : says === "key" ? [9.5, 8, 7, SMALLEST] : [7, SMALLEST];
    for (const size of sizes) {
      for (const upright of h > w && says !== "key" ? [false, true] : [false]) {
        const [long, high] = upright ? [h - 2 * SIDE_PADDING, w] : [w - 2 * SIDE_PADDING, h];
        if (high < size * LINE || long < size / 2) continue;
        for (const wording of wordings(words, size, long, says)) {
          const lines = wording.flatMap(([text, bold]) => (text ? [{ text: oneLine(text), bold, size }] : []));
          const width = Math.max(...lines.map((line) => textWidth(line.text, line)));
          const height = lines.length * size * LINE;
          if (width > long || height > high) continue;
          const box = upright ? { w: height, h: width + 1 } : { w: width + 1, h: height };
          yield { lines, ...box, upright, says: says === "most" ? "all" : says };
        }
      }
    }
  }
}

/** The middle of a rectangle, then places towards its edges, to get clear of the cuts' numbers. */
function* placesWithin(rect: Rect, w: number, h: number): Generator<Rect> {
  const { x, y } = centreOf(rect);
  const spareX = Math.max(0, (rect.w - w) / 2 - 1);
  const spareY = (rect.h - h) / 2;
  for (const [right, down] of [
    [0, 0],
    [0, -0.5],
    [0, -1],
    [0.5, 0],
    [-0.5, 0],
    [0, 1],
    [1, 0],
    [-1, 0],
    [1, -1],
    [-1, -1],
  ]) {
    const place = centredOn({ x: x + right * spareX, y: y + down * spareY }, w, h);
    if (holds(rect, place)) yield place;
  }
}

export interface PlacedCaption {
  place: Rect;
  texts: TextProps[];
  says: Caption["says"];
}

export function placeCaption(words: CaptionWords, rect: Rect, room: TextSpace): PlacedCaption | undefined {
  for (const { lines, w, h, upright, says } of captionsFor(words, rect.w, rect.h)) {
    const place = room.takeFirst(placesWithin(rect, w, h));
    if (!place) continue;
    const centre = centreOf(place);
    const texts = lines.map((line, n): TextProps => {
      const offset = (n - (lines.length - 1) / 2) * line.size * LINE;
      const at = upright ? { x: centre.x + offset, y: centre.y } : { x: centre.x, y: centre.y + offset };
      return { ...line, ...at, align: "middle", upright };
    });
    return { place, texts, says };
  }
  return undefined;
}
