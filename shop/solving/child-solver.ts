import { fork } from "node:child_process";
import type { SolverReply, StartSolver } from "./protocol.ts";

const entry = new URL(import.meta.url.endsWith(".ts") ? "solver-process.ts" : "solver-process.js", import.meta.url);

/** Starts the solver as a child process of Node. Electron has its own way. */
export function childSolver(execPath = process.execPath): StartSolver {
  return (listener) => {
    const child = fork(entry, { execPath, execArgv: [], stdio: ["ignore", "ignore", "inherit", "ipc"] });
    child.on("message", (reply) => listener.onReply(reply as SolverReply));
    child.on("error", (error) => listener.onEnd(error.message));
    child.on("close", (code, signal) => listener.onEnd(signal ? `signal ${signal}` : `exit code ${code}`));
    return {
      // A failed send means that the child is gone, which `close` reports with the cause.
      send: (request) => child.send(request, () => {}),
      kill: () => child.kill("SIGKILL"),
    };
  };
}
