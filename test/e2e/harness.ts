import { test as base, expect, type Page } from "@playwright/test";
import { rmSync } from "node:fs";
import { temporaryFolder } from "../temporary-folder.ts";
import { seriousFindings } from "./axe.ts";
import { serveShop, type ServedShop } from "./serve.ts";

export { expect };

/**
 * Each test gets a shop of its own as `app`, and `page.goto("/#/stock")` opens it. `test.use({ sample: true })` makes
 * it the sample shop. An uncaught error in the page, or a breach of its content security policy, fails the test.
 */
export const test = base.extend<{ sample: boolean; region: string; app: ServedShop }>({
  sample: [false, { option: true }],
  region: ["C", { option: true }],
  app: async ({ sample, region }, provide) => {
    const dataDir = temporaryFolder();
    const app = await serveShop({ sample, region, dataDir });
    await provide(app);
    await app.stop();
    rmSync(dataDir, { recursive: true, force: true });
  },
  baseURL: ({ app }, provide) => provide(app.url),
  page: async ({ page }, provide) => {
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
    page.on("console", (message) => {
      if (message.text().includes("Content Security Policy")) errors.push(message.text());
    });
    await provide(page);
    expect(errors).toEqual([]);
  },
});

export async function expectAccessible(page: Page) {
  expect(await seriousFindings(page)).toEqual([]);
}
