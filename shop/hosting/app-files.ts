import { readFile } from "node:fs/promises";
import { extname, join } from "node:path";

const CONTENT_TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
};

export const SECURITY_HEADERS = {
  "content-security-policy":
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; " +
    "object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  "cross-origin-resource-policy": "same-origin",
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
};

/** The names that the bundler writes. With no `..`, `%`, `:` or backslash, a path cannot leave its folder on any system. */
const PLAIN_PATH = /^(\/[\w-]+(\.[\w-]+)*)+$/;

export interface AppFile {
  body: Uint8Array<ArrayBuffer>;
  headers: Record<string, string>;
}

/** The renderer's file at an address's path, for both hosts. Nothing outside `folder` is ever read. */
export async function readAppFile(folder: string, pathname: string): Promise<AppFile | undefined> {
  const path = pathname === "/" ? "/index.html" : pathname;
  const contentType = CONTENT_TYPES[extname(path)];
  if (!contentType || !PLAIN_PATH.test(path)) return undefined;
  const body = await readFile(join(folder, path)).catch(() => undefined);
  // An asset's name carries a hash of its content.
  const cacheControl = path.startsWith("/assets/") ? "max-age=31536000, immutable" : "no-cache";
  return body && { body, headers: { ...SECURITY_HEADERS, "content-type": contentType, "cache-control": cacheControl } };
}
