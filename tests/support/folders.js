import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** An empty folder outside the checkout, which goes when the process ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "bincover-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
