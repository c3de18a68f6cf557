// The records of an Excel 97 to 2003 workbook, as [MS-XLS] specifies them.
import { UnreadableFile } from "../sheet.ts";

export const RECORD = {
  formula: 0x06,
  end: 0x0a,
  date1904: 0x22,
  password: 0x2f,
  font: 0x31,
  continued: 0x3c,
  column: 0x7d,
  sheet: 0x85,
  packedNumbers: 0xbd,
  richLabel: 0xd6,
  style: 0xe0,
  merges: 0xe5,
  sharedStrings: 0xfc,
  sharedLabel: 0xfd,
  number: 0x203,
  label: 0x204,
  truthOrError: 0x205,
  formulaText: 0x207,
  row: 0x208,
  packedNumber: 0x27e,
  format: 0x41e,
  begin: 0x809,
} as const;

export interface BiffRecord {
  type: number;
  offset: number;
  data: Buffer;
  /** What did not fit in the 8 kB of one record. */
  continuations: Buffer[];
}

export function* recordsIn(stream: Buffer): Generator<BiffRecord> {
  let record: BiffRecord | undefined;
  for (let offset = 0; offset + 4 <= stream.length;) {
    const type = stream.readUInt16LE(offset);
    const end = offset + 4 + stream.readUInt16LE(offset + 2);
    const data = stream.subarray(offset + 4, end);
    if (record && type === RECORD.continued) record.continuations.push(data);
    else {
      if (record) yield record;
      record = { type, offset, data, continuations: [] };
    }
    offset = end;
  }
  if (record) yield record;
}

/** A text, and the places in it where another font begins. */
export interface BiffText {
  text: string;
  fonts: { from: number; font: number }[];
}

const TEXT_FLAGS = { wide: 1, phonetic: 4, rich: 8 };

/** Reads on through a record and its continuations. */
export class RecordReader {
  readonly #parts: Buffer[];
  #part = 0;
  #offset: number;

  constructor({ data, continuations }: BiffRecord, offset: number) {
    this.#parts = [data, ...continuations];
    this.#offset = offset;
  }

  get isAtEnd(): boolean {
    return this.#part === this.#parts.length - 1 && this.#left === 0;
  }

  number(bytes: number): number {
    let value = 0;
    for (let place = 0; place < bytes; place++) {
      while (this.#left === 0) this.#nextPart();
      value += this.#parts[this.#part][this.#offset++] * 256 ** place;
    }
    return value;
  }

  text(lengthBytes: 1 | 2 = 2): BiffText {
    const length = this.number(lengthBytes);
    const flags = this.number(1);
    const runs = flags & TEXT_FLAGS.rich ? this.number(2) : 0;
    const phoneticBytes = flags & TEXT_FLAGS.phonetic ? this.number(4) : 0;
    const text = this.#characters(length, flags);
    const fonts = Array.from({ length: runs }, () => ({ from: this.number(2), font: this.number(2) }));
    for (let skipped = 0; skipped < phoneticBytes; skipped++) this.number(1);
    return { text, fonts };
  }

  get #left(): number {
    return Math.max(0, this.#parts[this.#part].length - this.#offset);
  }

  #nextPart(): void {
    if (++this.#part >= this.#parts.length) throw new UnreadableFile("damaged");
    this.#offset = 0;
  }

  /** Each continuation says afresh whether its characters take one byte or two. */
  #characters(length: number, firstFlags: number): string {
    let text = "";
    for (let flags = firstFlags; ; flags = this.number(1)) {
      const width = flags & TEXT_FLAGS.wide ? 2 : 1;
      const end = this.#offset + width * Math.min(length - text.length, Math.floor(this.#left / width));
      text += this.#parts[this.#part].toString(width === 2 ? "utf16le" : "latin1", this.#offset, end);
      this.#offset = end;
      if (text.length === length) return text;
      this.#nextPart();
    }
  }
}
