import type { Command } from "commander";
import { allMethods } from "../../solver/catalogue.ts";

export function define(command: Command): void {
  command
    .description("list the methods for `solve --method`, with their options' values, the default first")
    .action(list);
}

async function list(): Promise<void> {
  const methods = await allMethods();
  const width = Math.max(...methods.map(({ name }) => name.length));
  for (const { name, summary, options } of methods) {
    const choices = Object.entries(options).map(([option, values]) => ` [${option}=${values.join("|")}]`);
    console.log(`${name.padEnd(width)}  ${summary}${choices.join("")}`);
  }
}
