import { randomUUID } from "node:crypto";
import type { Db } from "../../db/db.ts";
import { translator, type Language } from "../../language/strings.ts";
import { ShopError } from "../errors.ts";
import type { ImportKind } from "./columns/fields.ts";
import { checkFileSize, openSpreadsheet } from "./file/open-spreadsheet.ts";
import { UnreadableFile, type Spreadsheet } from "./file/sheet.ts";
import { fileStrings } from "./file/strings.ts";
import { readList } from "./read-list.ts";
import type { Choices, Reading } from "./reading.ts";
import { recallFields } from "./store/column-matches.ts";
import { digestOf, type Source } from "./store/import-list.ts";
import { refusal } from "./store/strings.ts";

/** Enough for a few windows. A file whose window was closed leaves when others push it out. */
const MOST_OPEN = 4;

function inShopLanguage(error: unknown): unknown {
  if (!(error instanceof UnreadableFile)) return error;
  return new ShopError((language) => translator(fileStrings, language)(error.fault, error.values));
}

/** A file that is open for preview. It stays here, so that a window holds only the page of rows that it shows. */
export class Upload implements Source {
  readonly name: string;
  readonly digest: string;
  readonly #spreadsheet: Spreadsheet;
  #last: { key: string; reading: Reading } | undefined;

  constructor(name: string, digest: string, spreadsheet: Spreadsheet) {
    this.name = name;
    this.digest = digest;
    this.#spreadsheet = spreadsheet;
  }

  read(db: Db, kind: ImportKind, choices: Choices, language: Language): Reading {
    const key = JSON.stringify([kind, choices, language]);
    try {
      if (this.#last?.key !== key) {
        const reading = readList(this.#spreadsheet, {
          kind,
          choices,
          language,
          recall: (titles) => recallFields(db, kind, titles),
        });
        this.#last = { key, reading };
      }
      return this.#last.reading;
    } catch (error) {
      throw inShopLanguage(error);
    }
  }
}

const uploadsOf = new WeakMap<Db, Map<string, Upload>>();

/** Returns the id by which the file is previewed and imported. */
export async function openUpload(db: Db, file: Blob, name: string): Promise<string> {
  try {
    checkFileSize(file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const upload = new Upload(name, digestOf(bytes), openSpreadsheet(bytes));
    const id = randomUUID();
    uploadsOf.set(db, new Map([...(uploadsOf.get(db) ?? []), [id, upload] as const].slice(-MOST_OPEN)));
    return id;
  } catch (error) {
    throw inShopLanguage(error);
  }
}

export function getUpload(db: Db, id: string): Upload {
  const upload = uploadsOf.get(db)?.get(id);
  if (!upload) throw refusal("uploadGone", {}, { code: "NOT_FOUND" });
  return upload;
}

export function closeUpload(db: Db, id: string): void {
  uploadsOf.get(db)?.delete(id);
}
