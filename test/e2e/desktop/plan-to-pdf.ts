import { expect, type Page } from "@playwright/test";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** From the Plans screen of the sample shop, in English: plans, stops at the first plan, and saves its sheets in `folder`. */
export async function planAndSavePdf(page: Page, folder: string) {
  await page.getByRole("button", { name: "Plan now" }).first().click();
  const print = page.getByRole("link", { name: /^Print/ });
  const found = page.getByText(/the best possible/i).first();
  await expect(found.or(print).first()).toBeVisible({ timeout: 60_000 });
  // A quick machine may have finished already.
  await Promise.any([page.getByRole("button", { name: /^Stop/ }).click(), print.waitFor()]);
  await print.click({ timeout: 60_000 });
  await page.getByRole("button", { name: "Save PDF" }).click();

  function savedPdf() {
    const name = readdirSync(folder).find((file) => file.endsWith(".pdf"));
    return name ? readFileSync(join(folder, name), "latin1") : "";
  }
  await expect.poll(() => savedPdf().includes("%%EOF"), { timeout: 60_000 }).toBe(true);
  expect(savedPdf().match(/\/Type \/Page\b/g)!.length).toBeGreaterThan(2);
}
