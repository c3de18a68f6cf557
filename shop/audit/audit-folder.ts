import { UnusableDatabase } from "../../db/errors.ts";
import { readRecords } from "../storage/for-commands.ts";
import { auditLedger, damageFault, type Audit } from "./audit.ts";

const UNREAD: Audit = { faults: [], panels: 0, orders: 0, movements: 0 };

/** The ledger may still tell which records the damage has hit. */
function auditDamaged(dataDir: string): Audit {
  try {
    return readRecords(dataDir, auditLedger, { evenIfDamaged: true });
  } catch {
    return UNREAD;
  }
}

export function auditFolder(dataDir: string): Audit {
  try {
    return readRecords(dataDir, auditLedger);
  } catch (error) {
    const { cause } = error as Error;
    if (!(cause instanceof UnusableDatabase) || cause.health !== "damaged") throw error;
    const audit = auditDamaged(dataDir);
    return { ...audit, faults: [damageFault(cause.message), ...audit.faults] };
  }
}
