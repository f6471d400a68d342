// Ctrl+C ends a search, and the command then prints the best so far. A second Ctrl+C ends it at once.

/** @import { Client } from "../api/client.js" */
/** @import { Instance, SolveOptions } from "../api/index.js" */
/** @import { Answer } from "../api/internal.js" */

/** The exit status of a program that Ctrl+C ended. */
const INTERRUPTED = 130;
/** A terminal signals `npx` and the command, and `npx` passes its own on. Those two are one. */
const ECHO_MS = 500;

/** @returns {AbortSignal} */
export function onInterrupt() {
  const stop = new AbortController();
  let first = 0;
  process.on("SIGINT", () => {
    if (stop.signal.aborted && performance.now() - first > ECHO_MS) process.exit(INTERRUPTED);
    if (stop.signal.aborted) return;
    first = performance.now();
    stop.abort();
    process.once("exit", () => (process.exitCode = INTERRUPTED));
  });
  return stop.signal;
}

/**
 * Like `client.answer`, but an abort gives the last answer that was reported.
 * @type {(client: Client, instance: Instance, options: SolveOptions) => Promise<Answer>}
 */
export async function bestSoFar(client, instance, options) {
  /** @type {Answer | undefined} */
  let best;
  try {
    return await client.answer(instance, options, (answer) => (best = answer));
  } catch (error) {
    if (!options.signal?.aborted) throw error;
    // With no work at all, a search still has its first solution.
    best ??= await client.answer(instance, { ...options, signal: undefined, workBudget: 0 });
    return { ...best, solution: { ...best.solution, stopped: true } };
  }
}
