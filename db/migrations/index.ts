import { SHOP } from "./001-shop.ts";
import { IMPORTS } from "./002-imports.ts";

/** A database's `user_version` is how many of these it has had. Once released, one is never changed: add another. */
export const MIGRATIONS: readonly string[] = [SHOP, IMPORTS];
