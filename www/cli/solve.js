// `bincover solve`: a result for each file. A bad file does not stop the rest.

import { CODE, DEFAULT_ALGORITHM } from "../api/algorithms.js";
import { MAX_OPEN_BINS, MAX_SEARCH_WORKERS } from "../api/calls/options.js";
import { ownWarnings } from "../api/calls/pairs.js";
import { messageOf } from "../api/errors.js";
import { FORMATS, PINNED_FORMATS } from "../export/formats.js";
import { shortfallText } from "../render/text/what-if.js";
import { checkCertifiable, withCertificate } from "./certificate.js";
import { blamed, codeIn } from "./code.js";
import { toFolder, toTerminal } from "./deliveries.js";
import { binOf, wholeInstance } from "./demand.js";
import { bestSoFar, onInterrupt } from "./interruption.js";
import { filesOf } from "./operands.js";
import { pinsOf } from "./pins.js";
import { hintsOf, READING_FLAGS, readFiles } from "./read-files.js";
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
/** @import { Format, Subject } from "../export/formats.js" */

export const SOLVE_FLAGS = /** @type {const} */ ({
  algorithm: { type: "string" },
  code: { type: "string" },
  "time-limit": { type: "string" },
  format: { type: "string" },
  output: { type: "string" },
  fill: { type: "string" },
  first: { type: "string" },
  "open-bins": { type: "string" },
  seed: { type: "string" },
  workers: { type: "string" },
  "minimize-load": { type: "boolean" },
  "no-minimize-load": { type: "boolean" },
  cover: { type: "string", multiple: true },
  place: { type: "string", multiple: true },
  shortfall: { type: "boolean" },
  certificate: { type: "string" },
  ...READING_FLAGS,
});

/** @typedef {ReturnType<typeof import("node:util").parseArgs<{ options: typeof SOLVE_FLAGS }>>["values"]} Flags */

/** @type {Record<string, Format>} */
const OUTPUTS = { text: { suffix: ".solution.txt", write: asText }, ...FORMATS };

/** @type {Record<string, Format["write"]>} */
const WITH_SHORTFALL = {
  text: (subject) => asText(subject, true),
  async json({ client, instance, options, solve, warn, file }) {
    const { solution } = await solve();
    const shortfall = await unlessStopped(client.shortfall(instance, options), options, warn);
    return `${JSON.stringify({ file, ...solution, shortfall })}\n`;
  },
};

/**
 * The solution is still worth printing if the search for its shortfall is stopped, or does not apply.
 * @type {<T>(search: Promise<T>, options: SolveOptions, warn: Subject["warn"]) => Promise<T | undefined>}
 */
const unlessStopped = (search, { signal, algorithm = DEFAULT_ALGORITHM }, warn) =>
  search.catch((error) => {
    const isOfRules = error.code === "not-applicable" && algorithm === DEFAULT_ALGORITHM;
    if (isOfRules) warn?.(error.message);
    return signal?.aborted || isOfRules ? undefined : Promise.reject(error);
  });

/** @param {Subject} subject */
async function asText({ client, instance, options, solve, warn, file }, withShortfall = false) {
  const answer = await solve();
  const summary = await client.describe(instance);
  const asking = withShortfall && client.lack(instance, options);
  const lack =
    asking &&
    (await unlessStopped(
      asking.then((found) => shortfallText(summary, found)),
      options,
      warn,
    ));
  const how = {
    pinned: options.cover !== undefined,
    interrupted: Boolean(options.signal?.aborted),
  };
  const text = solutionText(summary, answer, how) + (lack ? `\n\n${lack}` : "");
  return file ? `== ${printable(file)}\n${text}\n\n` : `${text}\n`;
}

/**
 * @param {Client} client
 * @param {string[]} operands
 * @param {Flags} flags
 */
export async function solveFiles(client, operands, flags) {
  const format = choiceFlag("format", flags.format, Object.keys(OUTPUTS));
  if (operands.length === 0) throw new UsageError("Name a file to solve, or - for standard input.");
  const settings = { ...solveOptions(flags), code: await codeIn(flags.code) };
  if (flags.code !== undefined) settings.algorithm ??= CODE.id;
  const pinned = Boolean(flags.cover || flags.place);
  if (pinned && format !== "text" && !PINNED_FORMATS.includes(format))
    throw new UsageError(
      `--cover and --place go with these formats: text, ${PINNED_FORMATS.join(", ")}.`,
    );
  if (flags.shortfall && !(format in WITH_SHORTFALL))
    throw new UsageError("--shortfall goes with the formats text and json.");
  if (flags.shortfall && flags.code !== undefined)
    throw new UsageError("Give --shortfall or --code, not both.");
  const bin = await binOf(client, flags);
  const write = flags.shortfall ? WITH_SHORTFALL[format] : OUTPUTS[format].write;
  const delivery =
    flags.output === undefined
      ? toTerminal(format)
      : toFolder(flags.output, OUTPUTS[format].suffix);

  const files = filesOf(operands);
  checkCertifiable(flags, format);
  const inFolder = files.some(({ folder }) => folder !== undefined);
  const sources = readFiles(
    client,
    files.map(({ path }) => path),
    hintsOf(flags),
    { hasDemand: Boolean(bin), keepsPercent: flags.demand?.includes("%") },
  );
  /** @type {AbortSignal | undefined} */
  let signal;

  for await (const { file, parsed, error, several } of sources) {
    // Until a file has been read there is nothing to print, and standard input may never end.
    signal ??= onInterrupt();
    if (signal.aborted) break;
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
        signal,
        ...(pinned && pinsOf(await client.describe(instance), flags)),
      };
      if (flags.certificate !== undefined && several)
        throw new UsageError("--certificate takes one instance. For many, use bincover bench.");
      const solve = async () => {
        const answer = await (flags.certificate === undefined
          ? bestSoFar(client, instance, options)
          : withCertificate(client, instance, options, flags.certificate));
        return { ...answer, solution: { ...answer.solution, warnings } };
      };
      const label = (several || inFolder) && flags.output === undefined ? file : undefined;
      await delivery.add(
        await write({ client, instance, options, solve, warn, file: label }),
        file,
      );
    } catch (thrown) {
      if (thrown instanceof UsageError) throw thrown;
      if (/** @type {BincoverError} */ (thrown).code === "invalid-option")
        throw new UsageError(messageOf(thrown));
      printError(blamed(thrown, flags.code), prefix);
      process.exitCode = 1;
    }
    if (signal.aborted) break;
  }
  await delivery.end?.();
}

/** @param {Flags} flags */
export function solveOptions({ algorithm, fill, first, seed, "time-limit": seconds, ...flags }) {
  const wanted = flags["minimize-load"];
  const unwanted = flags["no-minimize-load"];
  if (wanted && unwanted)
    throw new UsageError("Give --minimize-load or --no-minimize-load, not both.");
  const options = /** @type {SolveOptions} */ ({
    algorithm,
    fill,
    first,
    openBins: wholeFlag("open-bins", flags["open-bins"], 1, MAX_OPEN_BINS),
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
