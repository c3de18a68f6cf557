const MOST_REMEMBERED = 20_000;

/** Gives a function that keeps its answers, as lists repeat their texts. It forgets them all when they grow many. */
export function remembering<Answer>(work: (text: string) => Answer): (text: string) => Answer {
  const answers = new Map<string, Answer>();
  return (text) => {
    if (answers.has(text)) return answers.get(text) as Answer;
    if (answers.size >= MOST_REMEMBERED) answers.clear();
    const answer = work(text);
    answers.set(text, answer);
    return answer;
  };
}

const foldAccents = remembering((text) =>
  text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("ı", "i").replaceAll("ß", "ss"),
);

/** Small letters and no accents, so that İ, ı, I and i are one. */
export function fold(text: string): string {
  return /^[ -~]*$/.test(text) ? text.toLowerCase() : foldAccents(text);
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
