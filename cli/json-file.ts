import { readFileSync } from "node:fs";
import { InputError } from "../solver/format/input-error.ts";
import { describeFileError } from "./file-error.ts";

/** Notepad writes a byte-order mark, and PowerShell's `>` writes UTF-16. */
function decode(bytes: Buffer): string {
  const mark = bytes.toString("hex", 0, 2);
  const encoding = mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new InputError("not JSON: it is not UTF-8 text");
  }
}

function readJson(file: string): unknown {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    throw new InputError(`cannot be read: ${describeFileError(error)}`);
  }
  const text = decode(bytes);
  if (text.trim() === "") throw new InputError("not JSON: the file is empty");
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`not JSON: ${(error as Error).message.replaceAll(/\s+/g, " ")}`);
  }
}

/** Reads a job or a plan. Whatever is wrong with it, the message starts with the file's name. */
export function readJsonFile<Parsed>(file: string, parse: (data: unknown) => Parsed): Parsed {
  try {
    return parse(readJson(file));
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file}: ${error.message}`) : error;
  }
}
