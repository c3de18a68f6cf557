// Draws resources/icons/icon.png from the SVG. electron-builder makes each system's own format from the PNG.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchBrowser } from "../test/e2e/browser.ts";

const folder = join(import.meta.dirname, "../resources/icons");
const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 1024, height: 1024 } });
await page.goto(pathToFileURL(join(folder, "icon.svg")).href);
await page.screenshot({ path: join(folder, "icon.png"), omitBackground: true });
await browser.close();
