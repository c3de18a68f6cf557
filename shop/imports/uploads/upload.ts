import type { Db } from "../../../db/db.ts";
import type { Language } from "../../../language/languages.ts";
import { translator } from "../../../language/strings.ts";
import { ShopError, refusals } from "../../errors.ts";
import { readSettings } from "../../settings/settings.ts";
import type { ImportKind } from "../columns/fields.ts";
import { openSpreadsheet } from "../open-spreadsheet.ts";
import { UnreadableFile, type Spreadsheet } from "../file/sheet.ts";
import { previewOf, type Preview, type RowPage } from "../preview.ts";
import { readList } from "../read-list.ts";
import type { Choices, Reading } from "../reading.ts";
import { recallFields, rememberFields } from "../store/column-matches.ts";
import { digestOf, propose, storeProposal, type Imported, type Proposal, type Source } from "../store/import-list.ts";
import type { Details } from "../store/review.ts";

const refusal = refusals("shop/imports-store");

export interface ImportRequest {
  kind: ImportKind;
  choices: Choices;
  details: Details;
}

/** Turns an unreadable file into a refusal in the shop's language. */
export function refusingUnreadable<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    throw new ShopError((language) => translator("shop/imports-file", language)(error.fault, error.values));
  }
}

/** A file that is open for preview. It stays here, so that a window holds only the page of rows that it shows. */
export class Upload {
  readonly #source: Source;
  readonly #spreadsheet: Spreadsheet;
  #last: { key: string; reading: Reading } | undefined;
  #isStored = false;

  constructor(name: string, bytes: Uint8Array) {
    this.#source = { name, digest: digestOf(bytes) };
    this.#spreadsheet = refusingUnreadable(() => openSpreadsheet(bytes));
  }

  preview(db: Db, request: ImportRequest & RowPage): Preview {
    const { reading, proposal } = db.snapshot(() => this.#examine(db, request));
    return previewOf(reading, proposal, request);
  }

  commit(db: Db, request: ImportRequest): Imported {
    const imported = db.transaction(() => {
      const { reading, proposal } = this.#examine(db, request);
      if (request.choices.fields) rememberFields(db, reading);
      return storeProposal(db, proposal, this.#source);
    });
    this.#isStored = true;
    return imported;
  }

  #examine(db: Db, request: ImportRequest): { reading: Reading; proposal: Proposal } {
    // A second click on Import must not add the list twice.
    if (this.#isStored) throw refusal("uploadGone", {}, { code: "NOT_FOUND" });
    const { language } = readSettings(db);
    const reading = this.#read(db, request, language);
    return { reading, proposal: propose(db, reading, this.#source, request.details, language) };
  }

  #read(db: Db, { kind, choices }: ImportRequest, language: Language): Reading {
    const key = JSON.stringify([kind, choices, language]);
    if (this.#last?.key !== key) {
      const reading = refusingUnreadable(() =>
        readList(this.#spreadsheet, { kind, choices, language, recall: (titles) => recallFields(db, kind, titles) }),
      );
      this.#last = { key, reading };
    }
    return this.#last.reading;
  }
}
