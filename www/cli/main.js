#!/usr/bin/env node
// The `bincover` command: reads the arguments and hands over to a subcommand.

import { parseArgs } from "node:util";
import { createClient } from "../api/client.js";
import { messageOf } from "../api/errors.js";
import { platform } from "../api/platform/node.js";
import { BENCH_FLAGS, bench } from "./bench/bench.js";
import { CHECK_FLAGS, checkSolution } from "./check.js";
import { EXPERIMENT_FLAGS, runExperiment } from "./experiment.js";
import { exportSite } from "./export.js";
import { causeOf } from "./file-errors.js";
import { help } from "./help.js";
import { MARK_FLAGS, markRecords } from "./mark.js";
import { SERVE_FLAGS, serve } from "./serve.js";
import { SOLVE_FLAGS, solveFiles } from "./solve.js";
import { printError, UsageError } from "./terminal.js";
import { version } from "./version.js";

const FLAGS = /** @type {const} */ ({
  ...SERVE_FLAGS,
  ...SOLVE_FLAGS,
  ...EXPERIMENT_FLAGS,
  ...BENCH_FLAGS,
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
});

function readArguments() {
  try {
    return parseArgs({ options: FLAGS, allowPositionals: true });
  } catch (error) {
    const [sentence] = messageOf(error).split(/(?<=\.)\s/);
    throw new UsageError(
      sentence.replace("argument is ambiguous", "needs a value that does not start with -"),
    );
  }
}

/**
 * @param {string} command
 * @param {object} given
 * @param {object} allowed
 */
function refuseOtherFlags(command, given, allowed) {
  const stray = Object.keys(given).find((flag) => !(flag in allowed));
  if (stray) throw new UsageError(`--${stray} is not an option of "bincover ${command}".`);
}

/** @type {(command: string, operands: string[]) => void} */
function refuseOperands(command, [stray]) {
  if (stray !== undefined) throw new UsageError(`"bincover ${command}" does not take "${stray}".`);
}

async function main() {
  const { values, positionals } = readArguments();
  const [command = "serve", ...operands] = positionals;
  const client = createClient(platform);

  if (values.help || command === "help") {
    console.log(help());
  } else if (values.version) {
    console.log(version());
  } else if (command === "solve") {
    refuseOtherFlags(command, values, SOLVE_FLAGS);
    await solveFiles(client, operands, values);
  } else if (command === "check") {
    refuseOtherFlags(command, values, CHECK_FLAGS);
    await checkSolution(client, operands, values);
  } else if (command === "bench") {
    refuseOtherFlags(command, values, BENCH_FLAGS);
    await bench(client, operands, values);
  } else if (command === "experiment") {
    refuseOtherFlags(command, values, EXPERIMENT_FLAGS);
    refuseOperands(command, operands);
    await runExperiment(client, values);
  } else if (command === "mark") {
    refuseOtherFlags(command, values, MARK_FLAGS);
    await markRecords(client, operands, values);
  } else if (command === "export") {
    refuseOtherFlags(command, values, {});
    await exportSite(operands);
  } else if (command === "serve") {
    refuseOtherFlags(command, values, SERVE_FLAGS);
    refuseOperands(command, operands);
    await serve(values);
  } else {
    throw new UsageError(`There is no command "${command}". To solve a file: bincover solve FILE`);
  }
}

// A reader such as `head` may close the pipe early. That is no failure.
process.stdout.on("error", (/** @type {NodeJS.ErrnoException} */ error) => {
  if (error.code === "EPIPE") process.exit();
  printError(`bincover: Could not write the output. ${causeOf(error)}`);
  process.exit(1);
});

try {
  await main();
} catch (error) {
  printError(`bincover: ${messageOf(error)}`);
  if (error instanceof UsageError) printError('Run "bincover --help" for the usage.');
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
