import type { Db } from "../../db/db.ts";

/** Does the work, and then takes back all that it wrote. */
export function rehearse<Result>(db: Db, work: () => Result): Result {
  const rehearsed = new Error("Rolls the rehearsal back.");
  let result: Result | undefined;
  try {
    return db.transaction(() => {
      result = work();
      throw rehearsed;
    });
  } catch (error) {
    if (error !== rehearsed) throw error;
    return result as Result;
  }
}
