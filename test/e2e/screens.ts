import type { Locator, Page } from "@playwright/test";
import type { ServedShop } from "./serve.ts";

/** Goes to a screen without reloading the app, and waits until it has all that it shows. */
export async function openScreen(page: Page, address: string) {
  await page.evaluate((hash) => (location.hash = hash), address);
  await page.waitForFunction(
    (path) => document.body.dataset.path === path && !document.querySelector(".loading"),
    address.split("?")[0],
  );
}

export const CM = 10_000_000;

/** An empty shop in English, centimetres and euros, open at `address`. */
export async function startShop(page: Page, app: ServedShop, address = "/") {
  await app.api.app.open({ sample: false, settings: { language: "en", unit: "cm", currency: "EUR" } });
  await page.goto(`${app.url}#${address}`);
}

/** A cell, by the start of its column's title and its row from 1. Of two grids, the one in a dialog. */
export function cell(page: Page, column: string, row: number) {
  return page.getByLabel(new RegExp(`^${column}.*, row ${row}$`)).last();
}

/** The grid takes the click itself, so the cell's input lets the pointer through. */
export async function goToCell(page: Page, column: string, row: number) {
  await cell(page, column, row).locator("..").click();
}

/** Types from that cell on, with Tab between the cells. */
export async function typeCells(page: Page, column: string, row: number, texts: string[]) {
  await goToCell(page, column, row);
  for (const text of texts) {
    await page.keyboard.type(text);
    await page.keyboard.press("Tab");
  }
}

export async function pasteCells(page: Page, column: string, row: number, rows: string[][]) {
  await goToCell(page, column, row);
  await page.evaluate(
    (text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      document.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
    },
    rows.map((cells) => cells.join("\t")).join("\r\n"),
  );
}

export async function fillFields(scope: Page | Locator, fields: Record<string, string>) {
  for (const [label, text] of Object.entries(fields)) {
    await scope
      .getByLabel(new RegExp(`^${label}( \\*)?$`))
      .and(scope.locator("input"))
      .fill(text);
  }
}

export async function choose(page: Page, label: string, option: string | RegExp) {
  await page.getByLabel(label, { exact: true }).and(page.locator("input")).click();
  await page.getByRole("option", { name: option }).click();
}

export async function press(scope: Page | Locator, name: string) {
  await scope
    .getByRole("button", { name, exact: true })
    .or(scope.getByRole("link", { name, exact: true }))
    .first()
    .click();
}

/** Fills the open dialog, presses its button, and waits for it to close. */
export async function submitDialog(page: Page, action: string, fields: Record<string, string> = {}) {
  const dialog = page.getByRole("dialog");
  await fillFields(dialog, fields);
  await press(dialog, action);
  await dialog.waitFor({ state: "hidden" });
}
