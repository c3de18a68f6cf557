import { expect, test, vi } from "vitest";
import { childSolver } from "../../../shop/solving/child-solver.ts";
import { solveInProcess } from "../../../shop/solving/solve-in-process.ts";
import { verify } from "../../../solver/verify/verify.ts";
import { hardJob, smallJob } from "../../cli/jobs.ts";

const solve = solveInProcess(childSolver());

test("a job is solved in another process, which reports its progress", async () => {
  const onProgress = vi.fn();
  const plan = await solve(smallJob, { threads: 1, onProgress });
  expect(plan).toMatchObject({ status: "optimal", value: 220 });
  expect(onProgress).toHaveBeenCalledWith(expect.objectContaining({ value: 220 }));
});

test("a refusal keeps its kind and its words", async () => {
  await expect(solve(smallJob, { method: "guesswork" })).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringContaining("guesswork"),
  });
});

test("a method's refusal keeps its code", async () => {
  await expect(solve(smallJob, { method: "disjunctive" })).rejects.toMatchObject({
    name: "InputError",
    refusal: "lengthOnly",
  });
});

test("a stop resolves with the best plan so far", async () => {
  const stop = new AbortController();
  const plan = await solve(hardJob, {
    time: 600,
    threads: 1,
    signal: stop.signal,
    onProgress: ({ plan }) => plan && stop.abort(),
  });
  expect(plan.status).toBe("feasible");
  expect(verify(hardJob, plan).faults).toEqual([]);
});

test("when the process is killed, the error carries the best plan", async () => {
  let child;
  const watched = solveInProcess((listener) => (child = childSolver()(listener)));
  const error = await watched(hardJob, { time: 600, threads: 1, onProgress: ({ plan }) => plan && child.kill() }).catch(
    (thrown) => thrown,
  );
  expect(error).toMatchObject({ name: "SolverStopped", message: "The solver stopped unexpectedly (signal SIGKILL)." });
  expect(verify(hardJob, error.bestPlan)).toEqual({ faults: [], value: expect.any(Number) });
});

test("a process that cannot start is reported", async () => {
  await expect(solveInProcess(childSolver("/no/such/node"))(smallJob)).rejects.toMatchObject({
    name: "SolverStopped",
    bestPlan: undefined,
  });
});

test("a process that ignores a stop is killed", async () => {
  const deaf = { send() {}, kill: vi.fn() };
  await expect(solveInProcess(() => deaf, 0)(smallJob, { signal: AbortSignal.abort() })).rejects.toThrow(
    "did not answer a stop",
  );
  expect(deaf.kill).toHaveBeenCalledOnce();
});
