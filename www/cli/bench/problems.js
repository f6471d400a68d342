// Every problem in the files of a command line.

import { createHash } from "node:crypto";
import { decoded } from "../../classroom/record.js";
import { readBytes, readFiles } from "../read-files.js";

/** @import { Client } from "../../api/client.js" */
/** @import { Instance } from "../../api/index.js" */

/**
 * @typedef {object} Problem It is read again when its turn comes, so that few are in memory at once.
 * @property {string} file
 * @property {string} name in its file, if that may hold several
 * @property {string} [checksum] of its file or its line, so that a change is noticed
 * @property {(client: Client) => Promise<{ instance: Instance, warnings: { message: string }[] }>} read
 */

/** @param {string | Uint8Array} content */
const checksumOf = (content) => createHash("sha256").update(content).digest("hex").slice(0, 12);

/** @type {(client: Client, files: string[], signal: AbortSignal) => Promise<Problem[]>} */
export async function problemsIn(client, files, signal) {
  /** @type {Problem[][]} */
  const found = [];
  for (const file of files) {
    if (signal.aborted) break;
    const listing = /\.jsonl$/i.test(file) ? linesOf(file) : choicesOf(client, file);
    found.push(
      await listing.catch((error) => [{ file, name: "", read: () => Promise.reject(error) }]),
    );
  }
  return found.flat();
}

/** @type {(client: Client, file: string, pick?: number) => Promise<import("../../api/internal.js").Contents>} */
async function contentsOf(client, file, pick) {
  const { value } = await readFiles(client, [file], { pick }, {}).next();
  if (!value.parsed) throw value.error;
  return value.parsed;
}

/** @type {(client: Client, file: string) => Promise<Problem[]>} */
async function choicesOf(client, file) {
  const { format, choices } = await contentsOf(client, file);
  const names = format === "or-library" && choices.length > 0 ? choices : [""];
  const checksum = checksumOf(await readBytes(file));
  return distinct(names).map((name, index) => ({
    file,
    name,
    checksum,
    async read(reader) {
      const contents = await contentsOf(reader, file, name ? index + 1 : undefined);
      if (contents.only)
        throw new Error(`It has only ${contents.only}, which is half an instance.`);
      return contents;
    },
  }));
}

/**
 * Each line is an instance, or `{ name, instance }`.
 * @type {(file: string) => Promise<Problem[]>}
 */
async function linesOf(file) {
  const lines = decoded(await readBytes(file))
    .split("\n")
    .map((text, index) => ({ text, label: `line ${index + 1}` }))
    .filter(({ text }) => text.trim());
  /** @param {(typeof lines)[number]} line */
  function nameOf({ text, label }) {
    try {
      return String(JSON.parse(text).name ?? label);
    } catch {
      return label;
    }
  }
  return distinct(lines.map(nameOf)).map((name, index) => ({
    file,
    name,
    checksum: checksumOf(lines[index].text.trim()),
    async read(reader) {
      const entry = JSON.parse(lines[index].text);
      const instance = entry?.instance ?? entry;
      return { instance, warnings: (await reader.describe(instance)).warnings };
    },
  }));
}

/**
 * A name that came before gets its position too, so that each has a row of its own.
 * @param {string[]} names
 */
function distinct(names) {
  const seen = new Set();
  return names.map((name, index) => {
    const own = seen.has(name) ? `${name} (${index + 1})` : name;
    seen.add(name);
    return own;
  });
}
