import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { MARMARA, serveShop, type ServedShop } from "../e2e/serve.ts";
import { scratchFolder } from "../scratch-folder.ts";

let app: ServedShop;
let port: string;
beforeAll(async () => {
  app = await serveShop();
  ({ port } = new URL(app.url));
});
afterAll(() => app.stop());

/** Unlike `fetch`, this sends the path and the headers as they are. It reaches only the test's own server. */
function statusOf(path, headers = {}, method = "GET") {
  return new Promise((resolve, reject) => {
    request({ host: "127.0.0.1", port, path, method, headers }, (response) => resolve(response.resume().statusCode))
      .on("error", reject)
      .end();
  });
}

test("the page comes with a content security policy, and its script is served", async () => {
  const page = await fetch(app.url);
  expect(page.headers.get("content-security-policy")).toMatch(/^default-src 'self';.*frame-ancestors 'none'/);
  const script = await fetch(new URL(/src="([^"]+\.js)"/.exec(await page.text())![1], app.url));
  expect([script.status, script.headers.get("content-type")]).toEqual([200, "text/javascript; charset=utf-8"]);
});

test("the API and the About data answer, and the page's errors reach the log", async () => {
  expect(await app.api.app.status()).toMatchObject({ state: "first-run" });
  const about = await (await fetch(`${app.url}host/about`)).json();
  expect(about).toMatchObject({ dataFolder: app.dataDir, backupFolder: join(app.dataDir, "backups") });
  await fetch(`${app.url}host/log`, { method: "POST", body: "Şişli broke" });
  expect(readFileSync(about.logFile, "utf8")).toContain("Şişli broke");
});

test("only its own names are taken as Host", async () => {
  const hosts = [
    `localhost:${port}`,
    `127.0.0.1:${port}`,
    `example.test:${port}`,
    `localhost.example.test:${port}`,
    "localhost",
  ];
  expect(await Promise.all(hosts.map((host) => statusOf("/", { host })))).toEqual([200, 200, 403, 403, 403]);
});

test("only its own pages may call the API, and never by GET", async () => {
  const origins = [`http://127.0.0.1:${port}`, "http://example.test", "null", "http://127.0.0.1"];
  const statuses = await Promise.all(origins.map((origin) => statusOf("/rpc/app/status", { origin }, "POST")));
  expect(statuses).toEqual([200, 403, 403, 403]);
  expect(await statusOf("/rpc/app/status")).toBe(404);
});

test.each([
  "/../node/cli.js",
  "/assets/../../node/cli.js",
  "/%2e%2e/node/cli.js",
  "/..\\node\\cli.js",
  "/..%2fnode%2fcli.js",
  "/%00.js",
  "/%",
  "/assets",
  "/none.js",
  `/${MARMARA}`,
])("%s is not served", async (path) => expect(await statusOf(path)).toBe(404));

test("it listens on loopback, and a port in use is bad input", () => {
  expect(app.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const second = spawnSync(process.execPath, [MARMARA, "serve", "--data", scratchFolder(), "--port", port], {
    encoding: "utf8",
  });
  expect([second.status, second.stderr]).toEqual([2, `marmara: --port: ${port} is in use. Choose another.\n`]);
});
