// Usage: npm run bench:start [-- DATA-FOLDER]. With no folder, the sample shop.
// Times `marmara serve` from its start to a home screen that shows its figures, in a browser that is already open and
// has nothing cached. The first start is reported apart, because it may create the shop or back it up.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { launchBrowser, VIEWPORT } from "../e2e/browser.ts";
import { openScreen } from "../e2e/screens.ts";
import { serveShop } from "../e2e/serve.ts";

const LATER_STARTS = 5;
const [givenFolder] = process.argv.slice(2);
const dataDir = givenFolder ?? mkdtempSync(join(tmpdir(), "marmara-"));
const browser = await launchBrowser();

async function timeStart() {
  const page = await browser.newPage({ viewport: VIEWPORT });
  const started = performance.now();
  const app = await serveShop({ dataDir, sample: !givenFolder });
  try {
    const listening = performance.now() - started;
    await page.goto(app.url, { waitUntil: "commit" });
    await openScreen(page, "/");
    return { listening, usable: performance.now() - started };
  } finally {
    await page.close();
    await app.stop();
  }
}

try {
  const first = await timeStart();
  const later = [];
  for (let start = 0; start < LATER_STARTS; start++) later.push(await timeStart());
  later.sort((a, b) => a.usable - b.usable);
  const rows = { "first start": first, "later, median": later[LATER_STARTS >> 1], "later, slowest": later.at(-1) };
  for (const [name, { listening, usable }] of Object.entries(rows)) {
    console.log(`${name.padEnd(15)} listening after ${listening.toFixed(0)} ms, usable after ${usable.toFixed(0)} ms`);
  }
} finally {
  await browser.close();
  if (!givenFolder) rmSync(dataDir, { recursive: true });
}
