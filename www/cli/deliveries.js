// Where the results of `bincover solve` go.

import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join, parse } from "node:path";
import { causeOf } from "./file-errors.js";
import { print, printable } from "./terminal.js";

/**
 * @typedef {object} Delivery
 * @property {(text: string, file: string) => Promise<void>} add
 * @property {() => Promise<void>} [end] is called after the last
 */

/** @param {string} text */
const show = (text) =>
  print(process.stdout.isTTY ? text.split("\n").map(printable).join("\n") : text);

/** @type {(format: string) => Delivery} */
export function toTerminal(format) {
  if (format === "csv") return asOneTable();
  let count = 0;
  return {
    async add(text) {
      count += 1;
      if (count === 2 && !["text", "json"].includes(format))
        console.error("The results follow one another. For a file each, use --output FOLDER.");
      await show(text);
    },
  };
}

/**
 * Only a solution with units has columns for them, so the header waits for the last.
 * @returns {Delivery}
 */
function asOneTable() {
  /** @type {{ header: string, rows: string }[]} */
  const tables = [];
  /** @param {string} header */
  const widthOf = (header) => header.split(",").length;
  return {
    async add(text) {
      const end = text.indexOf("\n") + 1;
      tables.push({ header: text.slice(0, end), rows: text.slice(end) });
    },
    async end() {
      const [widest = ""] = tables.map(({ header }) => header).sort((a, b) => b.length - a.length);
      await show(widest);
      for (const { header, rows } of tables) {
        const padding = ",".repeat(widthOf(widest) - widthOf(header));
        await show(rows.replace(/"[^"]*"|\n/g, (part) => (part === "\n" ? `${padding}\n` : part)));
      }
    },
  };
}

/** @type {(folder: string, suffix: string) => Delivery} */
export function toFolder(folder, suffix) {
  const pathFor = pathsIn(folder, suffix);
  return {
    async add(text, file) {
      const path = pathFor(file === "-" ? "input" : parse(file).name);
      await save(path, text);
      console.log(printable(path));
    },
  };
}

/**
 * Gives each stem a path in the folder that no earlier one has had.
 * @type {(folder: string, suffix: string) => (stem: string) => string}
 */
export function pathsIn(folder, suffix) {
  /** @type {Set<string>} */
  const taken = new Set();
  return (stem) => {
    let path = join(folder, stem + suffix);
    for (let copy = 2; taken.has(path); copy += 1) path = join(folder, `${stem}-${copy}${suffix}`);
    taken.add(path);
    return path;
  };
}

/** @type {(path: string, text: string, flag?: "w" | "a") => Promise<void>} */
export async function save(path, text, flag = "w") {
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, text, { flag });
  } catch (cause) {
    throw new Error(`Could not write ${path}. ${causeOf(cause)}`, { cause });
  }
}
