// --certificate: a proof of the solution's bound, in a file of its own.

import { readFile } from "node:fs/promises";
import { messageOf } from "../api/errors.js";
import { PINNED_FORMATS } from "../export/formats.js";
import { save } from "./deliveries.js";
import { bestSoFar } from "./interruption.js";
import { printError, UsageError } from "./terminal.js";

/** @import { Client } from "../api/client.js" */
/** @import { Instance, SolveOptions } from "../api/index.js" */
/** @import { Answer } from "../api/internal.js" */

/** @type {(flags: import("./solve.js").Flags, format: string) => void} */
export function checkCertifiable({ certificate, code }, format) {
  if (certificate === undefined) return;
  const formats = ["text", ...PINNED_FORMATS];
  if (!formats.includes(format))
    throw new UsageError(`--certificate goes with these formats: ${formats.join(", ")}.`);
  if (certificate === "-") throw new UsageError("--certificate needs the name of a file.");
  if (code !== undefined) throw new UsageError("Give --certificate or --code, not both.");
}

/**
 * Solves, and saves a certificate that the checker has accepted. Without one, the answer is still given.
 * @type {(client: Client, instance: Instance, options: SolveOptions, path: string) => Promise<Answer>}
 */
export async function withCertificate(client, instance, options, path) {
  const old = await readFile(path, "utf8").catch(() => "");
  if (old.trim() && !old.includes('"steps"'))
    throw new Error(`${path} is not a certificate, so it was left as it is.`);
  /** @type {Answer | undefined} */
  let found;
  /** @param {SolveOptions} given */
  async function solve(given) {
    found = await bestSoFar(client, instance, given);
    return found;
  }
  try {
    const { best, certificate } = await client.certified(instance, options, solve);
    if (!certificate) throw new Error("None was found in time. Try a longer --time-limit.");
    await client.verifyTyped(instance, certificate);
    await save(path, `${JSON.stringify(certificate)}\n`);
    return best;
  } catch (error) {
    if (!found) throw error;
    printError(`No certificate was written. ${messageOf(error)}`, "bincover: ");
    process.exitCode = 1;
    return found;
  }
}
