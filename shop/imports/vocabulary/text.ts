/** Small letters and no accents, so that İ, ı, I and i are one. */
export function fold(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("ı", "i").replaceAll("ß", "ss");
}

export const CHINESE = /\p{sc=Han}/u;
const LONGEST_CHINESE_WORD = 6;

/** Chinese has no spaces. Its words are matched from the end, since a compound's last word is its main one. */
function splitChinese(run: string, isWord: (word: string) => boolean): string[] {
  const words: string[] = [];
  for (let end = run.length; end > 0;) {
    let start = Math.max(0, end - LONGEST_CHINESE_WORD);
    while (start < end - 1 && !isWord(run.slice(start, end))) start++;
    words.push(run.slice(start, end));
    end = start;
  }
  return words.reverse();
}

export function splitWords(text: string, isChineseWord: (word: string) => boolean): string[] {
  const folded = fold(text);
  if (!CHINESE.test(folded)) return folded.match(/[\p{L}\p{N}]+|#/gu) ?? [];
  const runs = folded.match(/\p{sc=Han}+|[[\p{L}\p{N}]--\p{sc=Han}]+|#/gv) ?? [];
  return runs.flatMap((run) => (CHINESE.test(run) ? splitChinese(run, isChineseWord) : run));
}
