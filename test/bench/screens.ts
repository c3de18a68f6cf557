// Usage: node test/bench/screens.ts [DATA_FOLDER]   (after a build)
// Times each screen of a large shop in a browser, from the change of address to the frame that shows its data.
// Without a folder it builds the shop of large-shop.ts in a temporary one.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { launchBrowser, VIEWPORT } from "../e2e/browser.ts";
import { openScreen } from "../e2e/screens.ts";
import { serveShop } from "../e2e/serve.ts";
import { buildLargeShop } from "./large-shop.ts";

const RUNS = 3;
const TARGET_MILLISECONDS = 300;
const RESTING_PLACE = "/settings/about";

/** Runs in the page. */
async function timeOpening(address: string) {
  const nextFrame = () => new Promise(requestAnimationFrame);
  const start = performance.now();
  location.hash = address;
  do await nextFrame();
  while (document.body.dataset.path !== address.split("?")[0] || document.querySelector(".loading"));
  await nextFrame();
  if (document.querySelector(".load-problem")) throw new Error(`${address} could not be shown`);
  return Math.round(performance.now() - start);
}

const [givenFolder] = process.argv.slice(2);
const dataDir = givenFolder ?? mkdtempSync(join(tmpdir(), "marmara-bench-"));
if (!givenFolder) buildLargeShop(dataDir);
const app = await serveShop({ dataDir });
const browser = await launchBrowser();
try {
  const first = { limit: 1 };
  const { rows: panels, total: panelCount } = await app.api.panels.list(first);
  const { rows: orders, total: orderCount } = await app.api.orders.list(first);
  const addresses = [
    "/",
    "/orders",
    "/orders?state=all&sort=-value",
    "/orders/customers",
    "/stock",
    "/stock?text=7&sort=rack",
    "/stock/add",
    "/stock/blocks",
    "/stock/ledger",
    "/plans",
    "/plans/new",
    "/saw",
    "/advice",
    "/import",
    ...["profit", "yield", "stock", "blocks", "orders"].map((report) => `/reports/${report}`),
    "/settings/stones",
    ...orders.map(({ id }) => `/orders/${id}`),
    ...panels.map(({ id }) => `/stock/panel/${id}`),
    ...(await app.api.blocks.list(first)).rows.map(({ id }) => `/stock/block/${id}`),
    ...(await app.api.plans.list(first)).rows.map(({ id }) => `/plans/${id}`),
  ];
  const page = await browser.newPage({ viewport: VIEWPORT });
  await page.goto(`${app.url}#${RESTING_PLACE}`);
  const table = {};
  for (const address of addresses) {
    const times: number[] = [];
    for (let run = 0; run < RUNS; run++) {
      // A reload drops what was read and loaded, so every run is a first visit.
      await openScreen(page, RESTING_PLACE);
      await page.reload();
      await openScreen(page, RESTING_PLACE);
      times.push(await page.evaluate(timeOpening, address));
    }
    const median = times.toSorted((a, b) => a - b)[Math.floor(RUNS / 2)];
    table[address] = {
      "median ms": median,
      "slowest ms": Math.max(...times),
      "within target": median <= TARGET_MILLISECONDS,
    };
  }
  console.log(`${panelCount} panels in stock, ${orderCount} orders; first visits, ${RUNS} runs each`);
  console.table(table);
} finally {
  await browser.close();
  await app.stop();
  if (!givenFolder) rmSync(dataDir, { recursive: true, force: true });
}
