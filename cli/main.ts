import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { InputError } from "../solver/format/input-error.ts";

const EXIT_FAILED = 1;
const EXIT_BAD_INPUT = 2;

const commandFiles = import.meta.glob<{ define: (command: Command) => void }>("./commands/*.ts");
const commandNames = Object.keys(commandFiles).map((file) => file.slice("./commands/".length, -".ts".length));

/** Loads only the command that was asked for, so that `solve` starts without SQLite or React. */
async function buildProgram(asked: string): Promise<Command> {
  const program = new Command("marmara")
    .description(manifest.description)
    .version(manifest.version)
    .addHelpText("after", "\nExit status: 0 done, 1 no plan or a failed check, 2 bad input.")
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, "marmara:")) })
    .exitOverride();
  for (const name of commandNames.includes(asked) ? [asked] : commandNames) {
    const { define } = await commandFiles[`./commands/${name}.ts`]();
    define(program.command(name));
  }
  return program;
}

function reportFailure(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  console.error(`marmara: ${error instanceof Error ? error.message : String(error)}`);
  return error instanceof InputError ? EXIT_BAD_INPUT : EXIT_FAILED;
}

// A reader that leaves early, such as `head`, is no fault.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}

buildProgram(process.argv[2])
  .then((program) => program.parseAsync())
  .catch((error: unknown) => {
    process.exitCode = reportFailure(error);
  });
