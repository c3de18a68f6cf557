import { isUtf8 } from "node:buffer";
import { CHINESE } from "../vocabulary/text.ts";
import { TITLES, WORDS, wordsOf } from "../vocabulary/vocabulary.ts";
import { UnreadableFile } from "./sheet.ts";

const SAMPLE_BYTES = 64 * 1024;

/** The letters of "CSV (MS-DOS)" in Turkey, from byte 0x80. TextDecoder lacks it; western code page 850 mostly agrees. */
const CODE_PAGE_857 = "ÇüéâäàåçêëèïîıÄÅÉæÆôöòûùİÖÜø£ØŞşáíóúñÑĞğ¿®¬½¼";

/** Windows-1254 is the western code page with Turkish letters in place of Icelandic, so it serves all our Latin languages. */
const LATIN_CODE_PAGES = ["windows-1254", "ibm857", "macintosh", "windows-1250"];

const CHINESE_CODE_PAGES = ["gb18030", "big5"];

const USUAL = /[çğıİöşüâîûàèéìòùáíóúãõêôñäëïß€£²³¼½¾×°ºª–—‘’“”…\u00a0]/iu;
const CENTRAL_EUROPEAN = /[ąćčďęěłńňőřśšťůűźżž]/iu;
/** What a wrong code page leaves: a sign inside a word, or a capital after a small letter. */
const GARBLED = /\p{L}[€£²³¼½¾“”…]\p{L}|\p{L}{2}[ºª]\p{Ll}|[€£³¼½¾”]\p{Ll}{2}|\p{Ll}[À-ÖØ-Þ]/gu;

function decodeAs(bytes: Uint8Array, codePage: string): string {
  if (codePage !== "ibm857") return new TextDecoder(codePage).decode(bytes);
  return Buffer.from(bytes)
    .toString("latin1")
    .replace(/[\x80-\xff]/g, (byte) => CODE_PAGE_857[byte.charCodeAt(0) - 0x80] ?? "\ufffd");
}

function likelihood(text: string): number {
  let score = -2 * (text.match(GARBLED)?.length ?? 0);
  for (const character of text.replace(/\p{ASCII}/gu, "")) {
    if (USUAL.test(character)) score += 1;
    else score += CENTRAL_EUROPEAN.test(character) ? 0.5 : -1;
  }
  return score;
}

/** Latin text seldom has four accented letters running. Other scripts' code pages cannot be told apart on a few names. */
function isOtherScript(text: string): boolean {
  const runs = text.match(/\P{ASCII}{4,}|(?:[\p{Lu}--\p{ASCII}][!-~]){4}/gv) ?? [];
  return runs.some((run) => !/^(?:[çğıİöşü\p{ASCII}]+|(.)\1+)$/iu.test(run));
}

/** Most bytes make some Chinese character, but only the right code page makes the words of a list. */
function readsAsChinese(text: string): boolean {
  const isKnown = (word: string): boolean => CHINESE.test(word) && (TITLES.has(word) || WORDS.count.has(word));
  return !text.slice(0, -1).includes("\ufffd") && wordsOf(text.slice(0, 4000)).filter(isKnown).length >= 2;
}

function guessCodePage(sample: Uint8Array): string {
  const texts = LATIN_CODE_PAGES.map((codePage) => decodeAs(sample, codePage));
  const scores = texts.map(likelihood);
  const best = scores.indexOf(Math.max(...scores));
  if (isOtherScript(texts[best])) throw new UnreadableFile("unknownEncoding");
  return LATIN_CODE_PAGES[best];
}

function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 400);
  const zeros = (parity: number): number => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > start.length / 4) return "utf-16le";
  return zeros(0) > start.length / 4 ? "utf-16be" : undefined;
}

/** UTF-8 into which an older program has written a few bytes of its own, or undefined if it is not that. */
function decodeMixed(bytes: Uint8Array): string | undefined {
  let sound = 0;
  let stray = 0;
  const text = Buffer.from(bytes)
    .toString("latin1")
    .replace(/[\x80-\xff]+/g, (run) => {
      const runBytes = Buffer.from(run, "latin1");
      const isSound = isUtf8(runBytes);
      if (isSound) sound += 1;
      else stray += 1;
      return isSound ? runBytes.toString("utf8") : decodeAs(runBytes, LATIN_CODE_PAGES[0]);
    });
  return sound >= stray ? text : undefined;
}

/** The text of a file, and the code page that was taken if it does not say its own encoding. */
export function decodeText(bytes: Uint8Array): { text: string; codePage?: string } {
  const utf16 = utf16Order(bytes);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes) };
  if (isUtf8(bytes)) return { text: new TextDecoder().decode(bytes) };
  const firstForeign = bytes.findIndex((byte) => byte >= 0x80);
  const sample = bytes.subarray(Math.max(0, firstForeign - 10), firstForeign + SAMPLE_BYTES);
  const chinese = CHINESE_CODE_PAGES.find((each) => readsAsChinese(decodeAs(sample, each)));
  if (chinese) return { text: decodeAs(bytes, chinese), codePage: chinese };
  if (decodeMixed(sample) !== undefined) {
    const text = decodeMixed(bytes);
    if (text !== undefined) return { text, codePage: `utf-8 + ${LATIN_CODE_PAGES[0]}` };
  }
  const codePage = guessCodePage(sample);
  return { text: decodeAs(bytes, codePage), codePage };
}
