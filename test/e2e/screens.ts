import type { Page } from "@playwright/test";

/** Goes to a screen without reloading the app, and waits until it has all that it shows. */
export async function openScreen(page: Page, address: string) {
  await page.evaluate((hash) => (location.hash = hash), address);
  await page.waitForFunction(
    (path) => document.querySelector(`main[data-path="${path}"] h1`) && !document.querySelector(".loading"),
    address.split("?")[0],
  );
}
