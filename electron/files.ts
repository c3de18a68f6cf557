import { app, dialog, shell as desktop } from "electron";
import { existsSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { writeWhole } from "../disk/whole-file.ts";
import type { Paper, Place } from "../renderer/host/contract.ts";
import { safeFileName } from "./file-name.ts";
import type { Shell } from "./shell.ts";

let lastFolder: string | undefined;

/** An error would reach the page only as Electron's own wording of it, so it is told here. */
async function showFailure({ window, log }: Shell, message: string, advice: string, cause: unknown): Promise<void> {
  log(message, cause);
  const detail = `${advice}\n\n${cause instanceof Error ? cause.message : String(cause)}`;
  await dialog.showMessageBox(window, { type: "error", title: "Marmara", message, detail });
}

export async function saveAs(shell: Shell, name: string, content: () => Promise<Uint8Array>): Promise<boolean> {
  const fileName = safeFileName(name);
  const extension = extname(fileName).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(shell.window, {
    defaultPath: join(lastFolder ?? app.getPath("documents"), fileName),
    filters: extension ? [{ name: extension.toUpperCase(), extensions: [extension] }] : [],
    properties: ["createDirectory", "showOverwriteConfirmation"],
  });
  if (canceled) return false;
  try {
    await writeWhole(filePath, await content());
    lastFolder = dirname(filePath);
    return true;
  } catch (error) {
    await showFailure(shell, shell.t("saveFailed"), shell.t("saveFailedDetail"), error);
    return false;
  }
}

/** Left alone, `printToPDF` uses Letter, drops backgrounds and ignores the page size in the styles. */
export function savePdf(shell: Shell, name: string, paper: Paper): Promise<boolean> {
  return saveAs(shell, `${name.replace(/\.pdf$/i, "")}.pdf`, () =>
    shell.window.webContents.printToPDF({ pageSize: paper, printBackground: true, preferCSSPageSize: true }),
  );
}

export async function print(shell: Shell, paper: Paper): Promise<void> {
  const failure = await new Promise<string | undefined>((resolve) => {
    shell.window.webContents.print({ pageSize: paper, printBackground: true }, (printed, reason) =>
      resolve(printed ? undefined : reason),
    );
  });
  // Electron reports a cancel as a failure.
  if (failure === undefined || /cancel/i.test(failure)) return;
  await showFailure(shell, shell.t("printFailed"), shell.t("printFailedDetail"), failure);
}

export function reveal({ about }: Shell, place: Place): void {
  if (place === "logFile") return desktop.showItemInFolder(about.logFile);
  // A new shop has no backup folder yet.
  const hasBackups = place === "backupFolder" && existsSync(about.backupFolder);
  void desktop.openPath(hasBackups ? about.backupFolder : about.dataFolder);
}
