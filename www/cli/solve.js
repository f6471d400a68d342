// `bincover solve`: a result for each file. A bad file does not stop the rest.

import { mkdir, writeFile } from "node:fs/promises";
import { join, parse } from "node:path";
import { messageOf } from "../api/errors.js";
import { MAX_SEARCH_WORKERS } from "../api/options.js";
import { ownWarnings } from "../api/pairs.js";
import { FORMATS, PINNED_FORMATS } from "../render/output/formats.js";
import { shortfallText } from "../render/text/what-if.js";
import { binOf, wholeInstance } from "./demand.js";
import { pinsOf } from "./pins.js";
import { readFiles } from "./read-files.js";
import { solutionText } from "./solution-text.js";
import {
  choiceFlag,
  numberFlag,
  print,
  printable,
  printError,
  UsageError,
  wholeFlag,
} from "./terminal.js";

/** @import { BincoverError, ParseOptions, SolveOptions } from "../api/index.js" */
/** @import { Client } from "../api/client.js" */
/** @import { Format, Subject } from "../render/output/formats.js" */

export const SOLVE_FLAGS = /** @type {const} */ ({
  algorithm: { type: "string" },
  "time-limit": { type: "string" },
  format: { type: "string" },
  output: { type: "string" },
  fill: { type: "string" },
  first: { type: "string" },
  seed: { type: "string" },
  workers: { type: "string" },
  "minimize-load": { type: "boolean" },
  "no-minimize-load": { type: "boolean" },
  cover: { type: "string", multiple: true },
  place: { type: "string", multiple: true },
  shortfall: { type: "boolean" },
  pick: { type: "string" },
  decimal: { type: "string" },
  encoding: { type: "string" },
  columns: { type: "string" },
  keep: { type: "string" },
  skip: { type: "string" },
  demand: { type: "string" },
  revenue: { type: "string" },
});

/** @typedef {ReturnType<typeof import("node:util").parseArgs<{ options: typeof SOLVE_FLAGS }>>["values"]} Flags */

/** @type {Record<string, Format>} */
const OUTPUTS = { text: { suffix: ".solution.txt", write: asText }, ...FORMATS };

/** @type {Record<string, Format["write"]>} */
const WITH_SHORTFALL = {
  text: (subject) => asText(subject, true),
  async json({ client, instance, options, solve, file }) {
    const [{ solution }, shortfall] = [await solve(), await client.shortfall(instance, options)];
    return `${JSON.stringify({ file, ...solution, shortfall })}\n`;
  },
};

/** @param {Subject} subject */
async function asText({ client, instance, options, solve, file }, withShortfall = false) {
  const [answer, summary] = [await solve(), await client.describe(instance)];
  const lack = withShortfall
    ? `\n\n${shortfallText(summary, await client.lack(instance, options))}`
    : "";
  const text = solutionText(summary, answer, options.cover !== undefined) + lack;
  return file ? `== ${printable(file)}\n${text}\n\n` : `${text}\n`;
}

/**
 * @param {Client} client
 * @param {string[]} files
 * @param {Flags} flags
 */
export async function solveFiles(client, files, flags) {
  const format = choiceFlag("format", flags.format, Object.keys(OUTPUTS));
  if (files.length === 0) throw new UsageError("Name a file to solve, or - for standard input.");
  const [settings, pinned] = [solveOptions(flags), Boolean(flags.cover || flags.place)];
  if (pinned && format !== "text" && !PINNED_FORMATS.includes(format))
    throw new UsageError(
      `--cover and --place go with these formats: text, ${PINNED_FORMATS.join(", ")}.`,
    );
  if (flags.shortfall && !(format in WITH_SHORTFALL))
    throw new UsageError("--shortfall goes with the formats text and json.");
  const bin = await binOf(client, flags);
  const write = flags.shortfall ? WITH_SHORTFALL[format] : OUTPUTS[format].write;
  const deliver =
    flags.output === undefined
      ? toTerminal(format)
      : toFolder(flags.output, OUTPUTS[format].suffix);

  for await (const { file, parsed, error, several } of readFiles(client, files, hintsOf(flags))) {
    const prefix = `${file === "-" ? "standard input" : file}: `;
    try {
      if (!parsed) throw error;
      const warn = (/** @type {string} */ warning) => printError(warning, `${prefix}warning: `);
      const own = (bin ? ownWarnings(parsed) : parsed.warnings).map(({ message }) => message);
      own.forEach(warn);
      const { instance, conversions } = await wholeInstance(client, parsed, bin);
      conversions.forEach(warn);
      const warnings = [...own, ...conversions];
      const options = {
        ...settings,
        ...(pinned && pinsOf(await client.describe(instance), flags)),
      };
      const solve = async () => {
        const answer = await client.answer(instance, options);
        return { ...answer, solution: { ...answer.solution, warnings } };
      };
      const label = several && flags.output === undefined ? file : undefined;
      await deliver(await write({ client, instance, options, solve, warn, file: label }), file);
    } catch (thrown) {
      if (thrown instanceof UsageError) throw thrown;
      if (/** @type {BincoverError} */ (thrown).code === "invalid-option")
        throw new UsageError(messageOf(thrown));
      printError(messageOf(thrown), prefix);
      process.exitCode = 1;
    }
  }
}

/** @typedef {(text: string, file: string) => Promise<void>} Delivery */

/** @type {(format: string) => Delivery} */
function toTerminal(format) {
  let count = 0;
  return async (text) => {
    count += 1;
    if (count === 2 && !["text", "json", "csv"].includes(format))
      console.error("The results follow one another. For a file each, use --output FOLDER.");
    // Several solutions make one table, with one header.
    const rest = format === "csv" && count > 1 ? text.slice(text.indexOf("\n") + 1) : text;
    await print(process.stdout.isTTY ? rest.split("\n").map(printable).join("\n") : rest);
  };
}

/** @type {(folder: string, suffix: string) => Delivery} */
function toFolder(folder, suffix) {
  /** @type {Set<string>} */
  const taken = new Set();
  return async (text, file) => {
    const stem = file === "-" ? "input" : parse(file).name;
    let path = join(folder, stem + suffix);
    for (let copy = 2; taken.has(path); copy += 1) path = join(folder, `${stem}-${copy}${suffix}`);
    taken.add(path);
    await mkdir(folder, { recursive: true });
    await writeFile(path, text);
    console.log(printable(path));
  };
}

/** @param {Flags} flags */
function hintsOf({ pick, decimal, encoding, columns, keep, skip }) {
  const mark = { point: ".", comma: "," }[decimal ?? ""] ?? decimal;
  return /** @type {ParseOptions} */ ({
    pick,
    decimal: mark,
    encoding,
    columns: columns?.split(",").map((role) => role.trim() || "ignore"),
    keep: keep?.split(",").map((row) => wholeFlag("keep", row)),
    skip: skip?.split(",").map((row) => wholeFlag("skip", row)),
  });
}

/** @param {Flags} flags */
function solveOptions({ algorithm, fill, first, seed, "time-limit": seconds, ...flags }) {
  const [wanted, unwanted] = [flags["minimize-load"], flags["no-minimize-load"]];
  if (wanted && unwanted)
    throw new UsageError("Give --minimize-load or --no-minimize-load, not both.");
  const options = /** @type {SolveOptions} */ ({
    algorithm,
    fill,
    first,
    seed: wholeFlag("seed", seed),
    workers: wholeFlag("workers", flags.workers, 1, MAX_SEARCH_WORKERS),
    minimizeLoad: unwanted ? false : wanted,
  });
  if (seconds !== undefined) {
    options.timeLimitMs =
      1000 * numberFlag("time-limit", seconds, "a number of seconds", () => true);
  }
  return options;
}
