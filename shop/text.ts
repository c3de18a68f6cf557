/** A name as it is compared: whatever its case or spacing. Every i is one letter, so Turkish and English agree. */
export function nameKey(text: string): string {
  return text.normalize("NFC").replaceAll(/[İIı]/g, "i").toLowerCase().replaceAll(/\s+/g, " ").trim();
}

/** A name as it is searched: without its accents too, so `sisli` finds Şişli. */
export function fold(text: string): string {
  return nameKey(text).normalize("NFKD").replaceAll(/\p{M}/gu, "");
}

export function searchText(...parts: string[]): string {
  return fold(parts.join(" "));
}

export function searchWords(text: string): string[] {
  return fold(text).split(" ").filter(Boolean).slice(0, 8);
}

const AFTER: Record<string, string> = { ç: "c~", ğ: "g~", ö: "o~", ş: "s~", ü: "u~" };

/** Orders numbers and references as people count: B2 before B10, and Ç after C. */
export function sortKey(text: string): string {
  const lettered = nameKey(text).replaceAll(/[çğöşü]/g, (letter) => AFTER[letter]);
  return fold(lettered).replaceAll(/0*(\d+)/g, (_, digits: string) => String(digits.length).padStart(2, "0") + digits);
}
