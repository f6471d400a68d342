// `bincover check`: whether a solution is valid, and whether a certificate proves it optimal.

import { ownWarnings } from "../api/calls/pairs.js";
import { messageOf } from "../api/errors.js";
import { decoded } from "../classroom/record.js";
import { faultText, verdictText } from "../render/text/faults.js";
import { amountsOf, withUnit } from "../render/text/numbers.js";
import { revenueOf } from "../render/totals.js";
import { binOf, wholeInstance } from "./demand.js";
import { hintsOf, READING_FLAGS, readBytes, readFiles } from "./read-files.js";
import { choiceFlag, print, printable, printError, UsageError } from "./terminal.js";

/** @import { Client } from "../api/client.js" */
/** @import { Instance } from "../api/index.js" */
/** @import { Flags } from "./solve.js" */

export const CHECK_FLAGS = /** @type {const} */ ({
  certificate: { type: "string" },
  format: { type: "string" },
  ...READING_FLAGS,
});

/** @type {(client: Client, operands: string[], flags: Flags) => Promise<void>} */
export async function checkSolution(client, operands, flags) {
  const format = choiceFlag("format", flags.format, ["text", "json"]);
  if (operands.length < 2 || operands.length > 3)
    throw new UsageError("Name an instance and then a solution: bincover check INSTANCE SOLUTION");
  const instance = await instanceIn(client, operands.slice(0, -1), flags);
  const { faults, picture } = await client.review(instance, await jsonIn(String(operands.at(-1))));
  const summary = await client.describe(instance);
  const earned = revenueOf(summary, picture);
  const valid = faults.length === 0;
  const lines = [verdictText(faults.length, amountsOf(summary).revenue(earned))];
  lines.push(...faults.slice(0, 1000).map((fault) => `  ${faultText(fault)}`));
  if (faults.length > 1000) lines.push("  … For all the faults, use --format json.");

  /** @type {{ valid: boolean, upperBound?: number, provesOptimal?: boolean, error?: string } | undefined} */
  let certificate;
  if (flags.certificate !== undefined) {
    try {
      const given = await jsonIn(flags.certificate);
      const { upperBound } = await client.verifyTyped(instance, given);
      // Two huge amounts may share a float. The checker is then asked about the exact revenue.
      const exact = { ...given, bound: `${earned}/${summary.revenueScale}` };
      const isExact = earned < 2n ** 50n || (await accepts(client, instance, exact));
      const provesOptimal = valid && upperBound === picture.revenue && isExact;
      certificate = { valid: true, upperBound, provesOptimal };
      const bound = withUnit(String(given.bound), summary.revenueStyle);
      lines.push(`The certificate is valid: nothing earns more than ${bound}.`);
      if (provesOptimal) lines.push("So the solution is optimal.");
    } catch (error) {
      certificate = { valid: false, error: messageOf(error) };
      lines.push(messageOf(error));
    }
  }
  const json = JSON.stringify({ valid, revenue: picture.revenue, faults, certificate });
  await print(`${format === "json" ? json : lines.map(printable).join("\n")}\n`);
  if (!valid || certificate?.valid === false) process.exitCode = 1;
}

/** @type {(client: Client, instance: Instance, certificate: unknown) => Promise<boolean>} */
const accepts = (client, instance, certificate) =>
  client.verifyTyped(instance, certificate).then(Boolean, () => false);

/**
 * The instance in a file, or in a file of bins and a file of items.
 * @type {(client: Client, files: string[], flags: Flags) => Promise<Instance>}
 */
async function instanceIn(client, files, flags) {
  const bin = await binOf(client, flags);
  const told = { hasDemand: Boolean(bin), keepsPercent: flags.demand?.includes("%") };
  const { value } = await readFiles(client, files, hintsOf(flags), told).next();
  const { file, parsed, error, several } = value;
  if (several) throw new UsageError("Name one instance and one solution.");
  try {
    if (!parsed) throw error;
    // A rule that was ignored would let a wrong solution pass.
    for (const { message } of bin ? ownWarnings(parsed) : parsed.warnings)
      printError(message, `${file}: warning: `);
    return (await wholeInstance(client, parsed, bin)).instance;
  } catch (cause) {
    throw new Error(`${file}: ${messageOf(cause)}`, { cause });
  }
}

/** @param {string} file */
async function jsonIn(file) {
  const bytes = await readBytes(file).catch((cause) => {
    throw new Error(`${file}: ${messageOf(cause)}`, { cause });
  });
  try {
    return JSON.parse(decoded(bytes));
  } catch (cause) {
    throw new Error(`${file}: This is not JSON. ${messageOf(cause)}`, { cause });
  }
}
