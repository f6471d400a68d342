// --demand and --revenue: the bins for a file that has only items.

import { faultOf } from "../api/errors.js";
import { amongGroups, flagOf, hasRules, rulesOf } from "./rules.js";
import { UsageError } from "./terminal.js";

/** @import { Client } from "../api/client.js" */
/** @import { Bin } from "../api/index.js" */

/** @param {import("../api/index.js").Quantity} length */
const isBare = (length) => /^[\d.,/ ]+$/.test(String(length));

/** @type {(client: Client, flags: { demand?: string, revenue?: string } & import("./rules.js").RuleFlags) => Promise<Bin | undefined>} */
export async function binOf(client, flags) {
  const { demand, revenue } = flags;
  const rules = rulesOf(flags);
  if (demand === undefined && revenue !== undefined)
    throw new UsageError("--revenue goes with --demand.");
  if (demand === undefined) return undefined;
  const bin = { demand, revenue, count: "unlimited", ...rules };
  // A bare number may be in the file's unit, so it is compared with the others only beside that.
  const lengths = [demand, rules.maxLoad, rules.jointLoss].flatMap((length) => length ?? []);
  const areAlike = new Set(lengths.map((length) => isBare(length))).size === 1;
  const known = areAlike ? bin : { ...bin, maxLoad: undefined, jointLoss: undefined };
  await client.describe({ typed: true, bins: [known], items: [] }).catch((thrown) => {
    const [problem] = faultOf(thrown).problems;
    throw problem
      ? new UsageError(`${flagOf(problem.field ?? "demand")}: ${problem.cause}`)
      : thrown;
  });
  return bin;
}

/**
 * Throws if the file and the flags do not make one instance.
 * @param {Client} client
 * @param {import("../api/internal.js").Contents} contents
 * @param {Bin | undefined} bin
 */
export async function wholeInstance(client, { instance: read, only, format, unit }, bin) {
  if (bin && read.bins.length > 0)
    throw new Error("It has bins of its own, and --demand is for a file of items alone.");
  if (only && !bin) {
    const lack =
      only === "bins"
        ? 'Add the items, under the header "size"'
        : 'Give --demand, or add the bins under the header "demand"';
    throw new Error(`This is half an instance. ${lack}, or name a file of them next to this one.`);
  }
  const ruled = bin && amongGroups(bin, read.items);
  // A list without rules is version 1, under which those of the flags would be ignored.
  const version = bin && hasRules(bin) ? 2 : read.version;
  const instance = ruled ? { ...read, version, typed: true, bins: [ruled.bin] } : read;
  // A JSON file's warnings have all been given.
  if (!instance.typed || (!bin && format === "json")) return { instance, conversions: [] };
  const { warnings, sizeStyle, rules } = await client.describe(instance);
  const told = warnings.filter(({ code }) => code === "converted" || code === "guessed");
  const doubts = ruled?.doubts.length ? ruled.doubts : (rules?.doubt ?? []);
  const conversions = told.map(({ brief }) => brief).concat(doubts);
  if (bin && sizeStyle.unit && !unit && !read.sizeFormat && format !== "json")
    conversions.push(`The file gives no unit, so its sizes were taken as "${sizeStyle.unit}".`);
  if (bin && unit && isBare(bin.demand))
    conversions.push(`--demand gives no unit, so it was taken as "${unit}".`);
  return { instance, conversions };
}
