// Usage: node build/check-circles.ts [ROOT]. Fails if neighbouring folders or files import each other.
import { join } from "node:path";
import { findCircles } from "./import-circles.ts";

const circles = findCircles(process.argv[2] ?? join(import.meta.dirname, ".."));
for (const { members, way } of circles) {
  console.error(`These import each other: ${members.join(", ")}. For example:`);
  for (const { file, target } of way) console.error(`  ${file} imports ${target}`);
}
if (circles.length > 0) process.exitCode = 1;
else console.log("Imports go one way.");
