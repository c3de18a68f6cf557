import { mkdirSync } from "node:fs";
import { resolve } from "node:path";
import type { Db } from "../../db/db.ts";
import { UnusableDatabase } from "../../db/errors.ts";
import type { Language } from "../../language/languages.ts";
import type { Solve } from "../../solver/format/options.ts";
import { refusals } from "../errors.ts";
import { Uploads } from "../imports/uploads/uploads.ts";
import { openSample } from "../sample/open.ts";
import { readSettings, type SettingsChanges } from "../settings/settings.ts";
import { backUpIfDue } from "../storage/backups.ts";
import { hasShop, openRecords } from "../storage/database.ts";
import { isOnNetworkDrive } from "../storage/network-drive.ts";
import { Tasks } from "../tasks.ts";
import { readPreferences, writePreferences } from "./preferences.ts";

const refusal = refusals("shop/failures");

export interface ShopOptions {
  dataDir: string;
  solve: Solve;
  /** Opens the sample shop, whichever was open last. */
  sample?: boolean;
  /** The script of the thread that imports a large file, if it does not lie beside this one. */
  importWorker?: string;
}

/** `unavailable`: the folder or the file cannot be opened at all, or has been closed. */
export type ShopState = "first-run" | "ready" | "damaged" | "newer" | "unavailable";

const BACKUP_CHECK_MILLISECONDS = 60_000;

/** A data folder, with the real shop or the sample open in it. Opening never throws: `state` says how it went. */
export class Shop {
  readonly dataDir: string;
  readonly solve: Solve;
  readonly tasks = new Tasks(() => this.language());
  readonly uploads: Uploads;
  readonly onNetworkDrive: boolean;
  state: ShopState = "first-run";
  isSample = false;
  /** Why the records would not open. */
  openFailure: unknown;
  /** Why the last automatic backup failed. */
  backupFailure: unknown;
  /** Counts the times that records were opened, so that a window can tell that they are others. */
  openings = 0;
  #db: Db | undefined;
  #language: Language;
  #backupTimer: NodeJS.Timeout | undefined;

  constructor({ dataDir, solve, sample, importWorker }: ShopOptions) {
    this.dataDir = resolve(dataDir);
    this.solve = solve;
    this.uploads = new Uploads(importWorker);
    const preferences = readPreferences(this.dataDir);
    this.#language = preferences.language;
    try {
      mkdirSync(this.dataDir, { recursive: true });
      if (sample || preferences.sample) this.open(true);
      else if (hasShop(this.dataDir)) this.open(false);
    } catch (error) {
      this.#fail(error);
    }
    this.onNetworkDrive = isOnNetworkDrive(this.dataDir);
  }

  get db(): Db {
    if (!this.#db) throw refusal("notOpen");
    return this.#db;
  }

  language(): Language {
    try {
      if (this.#db) this.#language = readSettings(this.#db).language;
    } catch {
      // The failure that is being worded may be that the database cannot be read.
    }
    return this.#language;
  }

  /** Closes what is open, and opens the sample or the real shop. One that does not exist yet starts with `settings`. */
  open(sample: boolean, settings: SettingsChanges = {}): void {
    this.close();
    this.isSample = sample;
    this.openings++;
    try {
      const chosen = { language: this.#language, ...settings };
      this.#db = sample ? openSample(this.dataDir, chosen) : openRecords(this.dataDir, chosen);
      this.state = "ready";
      this.openFailure = undefined;
      this.#backupTimer = setInterval(() => this.#backUp(), BACKUP_CHECK_MILLISECONDS).unref();
    } catch (error) {
      this.#fail(error);
    }
  }

  /** Makes the next start open the same shop, in the same language. */
  remember(): void {
    writePreferences(this.dataDir, { sample: this.isSample, language: this.language() });
  }

  close(): void {
    clearInterval(this.#backupTimer);
    this.tasks.abandon();
    this.uploads.closeAll();
    this.#language = this.language();
    this.#backUp();
    this.#db?.close();
    this.#db = undefined;
    if (this.state === "ready") this.state = "unavailable";
  }

  #fail(error: unknown): void {
    this.state = error instanceof UnusableDatabase ? error.health : "unavailable";
    this.openFailure = error;
  }

  #backUp(): void {
    try {
      if (!this.#db || this.isSample) return;
      backUpIfDue(this.#db, this.dataDir);
      this.backupFailure = undefined;
    } catch (error) {
      this.backupFailure = error;
    }
  }
}

export function openShop(options: ShopOptions): Shop {
  return new Shop(options);
}
