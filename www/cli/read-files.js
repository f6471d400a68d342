// The instances in the files of a command line.

import { createReadStream } from "node:fs";
import { readdir, readFile, stat } from "node:fs/promises";
import { fileTooLarge, isWorkbook, MAX_FILE_BYTES } from "../api/calls/files.js";
import { joined } from "../api/calls/pairs.js";
import { causeOf } from "./file-errors.js";
import { RULE_FLAGS } from "./rules.js";
import { wholeFlag } from "./terminal.js";

/** @import { Client } from "../api/client.js" */
/** @import { ParseOptions } from "../api/index.js" */
/** @import { Contents } from "../api/internal.js" */
/** @typedef {{ file: string, parsed?: Contents, error?: unknown }} Source */

/** The flags that say how a file is read, and what bins go with a list of items. */
export const READING_FLAGS = /** @type {const} */ ({
  pick: { type: "string" },
  decimal: { type: "string" },
  encoding: { type: "string" },
  size: { type: "string" },
  count: { type: "string" },
  label: { type: "string" },
  group: { type: "string" },
  apart: { type: "string" },
  columns: { type: "string" },
  keep: { type: "string" },
  skip: { type: "string" },
  demand: { type: "string" },
  revenue: { type: "string" },
  ...RULE_FLAGS,
});

/**
 * One source for each file, except that a file of bins next to a file of items makes one.
 * @param {Client} client
 * @param {string[]} files paths, or "-" for standard input
 * @param {ParseOptions} hints
 * @param {import("../api/internal.js").Told} told
 * @returns {AsyncGenerator<Source & { several: boolean }>}
 */
export async function* readFiles(client, files, hints, told) {
  /** @type {(file: string) => Promise<Source>} */
  async function read(file) {
    try {
      const bytes = await readBytes(file);
      /** @param {ParseOptions["pick"]} pick */
      const readAs = (pick) => client.read(bytes, { ...hints, pick, name: file }, told);
      // Among several files, a pick is meant for those that have sheets or problems.
      const isPlain = files.length > 1 && hints.pick !== undefined && !isWorkbook(bytes);
      const parsed = isPlain && (await readAs(undefined));
      if (parsed && parsed.choices.length === 0) return { file, parsed };
      return { file, parsed: await readAs(hints.pick) };
    } catch (error) {
      return { file, error };
    }
  }

  /** @type {Source | undefined} */
  let next;
  for (let index = 0; index < files.length; index += 1) {
    const source = next ?? (await read(files[index]));
    next =
      source.parsed?.only && index + 1 < files.length ? await read(files[index + 1]) : undefined;
    const pair = next && (await paired(client, source, next));
    if (pair) {
      index += 1;
      next = undefined;
      yield { ...pair, several: files.length > 2 };
    } else {
      yield { ...source, several: files.length > 1 };
    }
  }
}

/** @type {(client: Client, one: Source, other: Source) => Promise<Source | undefined>} */
async function paired(client, one, other) {
  const file = `${one.file} + ${other.file}`;
  try {
    const parsed = one.parsed && other.parsed && (await joined(client, one.parsed, other.parsed));
    return parsed && { file, parsed };
  } catch (error) {
    return { file, error };
  }
}

/** @param {string} file */
export async function readBytes(file) {
  const chunks = [];
  let length = 0;
  try {
    const about = file === "-" ? undefined : await stat(file);
    if (about && about.size > MAX_FILE_BYTES) throw fileTooLarge();
    if (about?.isDirectory()) {
      const isEmpty = (await readdir(file)).every((name) => name.startsWith("."));
      throw new Error(isEmpty ? "This folder is empty." : "This is a folder, not a file.");
    }
    if (about?.isFile()) return await readFile(file);
    // A pipe does not tell its size.
    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
      chunks.push(chunk);
      length += chunk.length;
      if (length > MAX_FILE_BYTES) throw fileTooLarge();
    }
  } catch (error) {
    throw new Error(causeOf(error));
  }
  return Buffer.concat(chunks);
}

/** @param {import("./solve.js").Flags} flags */
export function hintsOf({
  pick,
  decimal,
  encoding,
  size,
  count,
  label,
  group,
  apart,
  columns,
  keep,
  skip,
}) {
  const mark = { point: ".", comma: "," }[decimal ?? ""] ?? decimal;
  return /** @type {ParseOptions} */ ({
    pick,
    decimal: mark,
    encoding,
    size,
    count,
    label,
    group,
    apart,
    columns: columns?.split(",").map((role) => role.trim() || "ignore"),
    keep: keep?.split(",").map((row) => wholeFlag("keep", row)),
    skip: skip?.split(",").map((row) => wholeFlag("skip", row)),
  });
}
