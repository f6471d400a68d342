// `bincover solve`: a result for each file. A bad file does not stop the rest.

import { messageOf } from "../api/errors.js";
import { readInstance } from "./read-instance.js";
import { solutionText } from "./solution-text.js";
import {
  choiceFlag,
  numberFlag,
  printable,
  printError,
  UsageError,
  wholeFlag,
} from "./terminal.js";

/** @import { BincoverError, SolveOptions } from "../api/index.js" */
/** @import { Client } from "../api/client.js" */

export const SOLVE_FLAGS = /** @type {const} */ ({
  algorithm: { type: "string" },
  "time-limit": { type: "string" },
  format: { type: "string" },
  fill: { type: "string" },
  first: { type: "string" },
  seed: { type: "string" },
});

/** @typedef {Partial<Record<keyof typeof SOLVE_FLAGS, string>>} Flags */

/**
 * @param {Client} client
 * @param {string[]} files
 * @param {Flags} flags
 */
export async function solveFiles(client, files, flags) {
  const format = choiceFlag("format", flags.format, ["text", "json"]);
  if (files.length === 0) throw new UsageError("Name a file to solve, or - for standard input.");
  const options = solveOptions(flags);
  const several = files.length > 1;

  for (const file of files) {
    const prefix = `${file === "-" ? "standard input" : file}: `;
    try {
      const { instance, warnings } = await readInstance(file);
      const solution = await client.solve(instance, options);
      solution.warnings.unshift(...warnings);
      for (const warning of solution.warnings) printError(warning, `${prefix}warning: `);
      if (format === "json") {
        console.log(JSON.stringify(several ? { file, ...solution } : solution));
      } else {
        const text = solutionText(await client.describe(instance), solution);
        console.log(several ? `== ${printable(file)}\n${text}\n` : text);
      }
    } catch (error) {
      if (/** @type {BincoverError} */ (error).code === "invalid-option")
        throw new UsageError(messageOf(error));
      printError(messageOf(error), prefix);
      process.exitCode = 1;
    }
  }
}

/** @param {Flags} flags */
function solveOptions({ algorithm, fill, first, seed, "time-limit": seconds }) {
  const options = /** @type {SolveOptions} */ ({
    algorithm,
    fill,
    first,
    seed: wholeFlag("seed", seed),
  });
  if (seconds !== undefined) {
    options.timeLimitMs =
      1000 * numberFlag("time-limit", seconds, "a number of seconds", () => true);
  }
  return options;
}
