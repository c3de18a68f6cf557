import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { findCircles } from "../../build/import-circles.ts";
import { scratchFolder } from "../scratch-folder.ts";

function project(files: Record<string, string>): string {
  const root = scratchFolder();
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  return root;
}

const membersIn = (files) => findCircles(project(files)).map(({ members }) => members);

test.each([
  'import { a } from "./a.ts";',
  'import type { A } from "./a.ts";',
  'import "./a.ts";',
  'export { a } from "./a.ts";',
  'export * from "./a.ts";',
  'const load = () => import("./a.ts");',
  'type A = typeof import("./a.ts");',
])("%s closes a circle", (text) => {
  expect(membersIn({ "a.ts": 'import "./b.tsx";', "b.tsx": text })).toEqual([["a.ts", "b.tsx"]]);
});

test("folders form a circle though no files do, at any depth, and bystanders are left out", () => {
  expect(
    membersIn({
      "shop/api.ts": 'import "./stock/list.ts";',
      "shop/stock/list.ts": 'import "../orders/deep/types.ts"; import "../text.ts";',
      "shop/orders/lines.ts": 'import "../open.ts";',
      "shop/open.ts": 'import "./stock/types.ts";',
      "ui/a.ts": 'import "./ab/x.ts";',
      "ui/ab/x.ts": 'import "../a.ts";',
    }),
  ).toEqual([
    ["shop/open.ts", "shop/orders", "shop/stock"],
    ["ui/a.ts", "ui/ab"],
  ]);
});

test("two ways down, comments, strings and tests are no circle", () => {
  expect(
    membersIn({
      "a.ts": 'import "./b.ts"; import "./c.ts";',
      "b.ts": 'import "./c.ts";',
      "c.ts": `// import "./a.ts";\nexport const text = 'import "./a.ts"';`,
      "test/x.ts": 'import "./y.ts";',
      "test/y.ts": 'import "./x.ts";',
    }),
  ).toEqual([]);
});

test("the command fails on a circle, and names the imports that make it", () => {
  const script = join(import.meta.dirname, "../../build/check-circles.ts");
  const check = (files) => spawnSync(process.execPath, [script, project(files)], { encoding: "utf8" });
  const oneWay = { "a/x.ts": 'import "../b/y.ts";' };
  expect(check(oneWay).status).toBe(0);
  expect(check({ ...oneWay, "b/z.ts": 'import "../a/w.ts";' })).toMatchObject({
    status: 1,
    stderr: "These import each other: a, b. For example:\n  a/x.ts imports b/y.ts\n  b/z.ts imports a/w.ts\n",
  });
});
