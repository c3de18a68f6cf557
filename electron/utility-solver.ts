import { utilityProcess } from "electron";
import type { Log } from "../shop/hosting/log.ts";
import type { SolverReply, StartSolver } from "../shop/solving/protocol.ts";
import { unpackedScript } from "./unpacked.ts";

/** Starts solvers in utility processes, which is possible only after `ready`. */
export function utilitySolver(log: Log): StartSolver {
  return (listener) => {
    const child = utilityProcess.fork(unpackedScript("solver-process"), [], {
      serviceName: "Marmara solver",
      stdio: "pipe",
    });
    child.stdout?.resume();
    child.stderr?.on("data", (text: Buffer) => log(`The solver wrote: ${text.toString().trimEnd()}`));
    child.on("message", (reply: SolverReply) => listener.onReply(reply));
    // Without a listener this event would throw. `exit` always follows it.
    child.on("error", (type, location) => log(`The solver had a ${type} at ${location}`));
    // Posts to a dead child vanish, so this is the only news of its end.
    child.on("exit", (code) => listener.onEnd(`exit code ${code}`));
    return { send: (request) => child.postMessage(request), kill: () => child.kill() };
  };
}
