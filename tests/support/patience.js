import { setTimeout as pause } from "node:timers/promises";

export const PATIENCE_MS = Number(process.env.PATIENCE_MS ?? 30_000);

/** Repeats a check until it passes. Once patience runs out, its failure is the test's. */
export async function eventually(check) {
  const deadline = performance.now() + PATIENCE_MS;
  while (performance.now() < deadline) {
    try {
      return await check();
    } catch {
      await pause(50);
    }
  }
  return check();
}
