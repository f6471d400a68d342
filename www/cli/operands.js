// From the operands of a command line to paths of files. A folder stands for the files in it, and a
// pattern such as `*.json` is expanded here, because the shells of Windows leave that to the program.

import { readdirSync, statSync } from "node:fs";
import { countOf } from "../render/text/numbers.js";
import { printError } from "./terminal.js";

/** @typedef {{ path: string, folder?: string }} Operand It has a folder if it was found in one that was named. */

const inNaturalOrder = new Intl.Collator("en", { numeric: true }).compare;

/**
 * An operand that gives no file stays as it is, so that reading it says what is wrong.
 * @param {string[]} operands
 * @returns {Operand[]}
 */
export const expanded = (operands) =>
  operands.flatMap(matches).flatMap((path) => {
    const folder = path.replace(process.platform === "win32" ? /[\\/]+$/ : /\/+$/, "");
    const files = path !== "-" && about(path)?.isDirectory() ? filesIn(folder) : [];
    return files.length > 0 ? files.map((file) => ({ path: file, folder })) : { path };
  });

/** @param {string} path */
function about(path) {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/**
 * Hidden files and macOS's own are left out.
 * @param {string} folder
 */
function entriesOf(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "__MACOSX")
    .sort((one, other) => inNaturalOrder(one.name, other.name));
}

/**
 * A link to a folder is not followed, because it may lead in a circle.
 * @type {(folder: string) => string[]}
 */
function filesIn(folder) {
  try {
    return entriesOf(`${folder}/`).flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      if (entry.isDirectory()) return filesIn(path);
      return about(path)?.isFile() ? path : [];
    });
  } catch {
    return [`${folder}/`];
  }
}

/**
 * `*` stands for any part of a name, and `?` for one character.
 * @param {string} pattern
 */
function matches(pattern) {
  if (!/[*?]/.test(pattern) || about(pattern)) return [pattern];
  const parts = pattern.split(process.platform === "win32" ? /[\\/]/ : "/");
  let starts = [""];
  for (const [index, part] of parts.entries()) {
    const end = index + 1 < parts.length ? "/" : "";
    starts = starts.flatMap((start) => namesLike(part, start).map((name) => start + name + end));
  }
  const found = starts.filter(about);
  return found.length > 0 ? found : [pattern];
}

/** @type {(part: string, folder: string) => string[]} */
function namesLike(part, folder) {
  if (!/[*?]/.test(part)) return [part];
  const source = part
    .replace(/[.+^${}()|[\]\\]/g, "\\$&")
    .replaceAll("?", ".")
    .replace(/\*+/g, ".*");
  const like = new RegExp(`^${source}$`, process.platform === "win32" ? "isu" : "su");
  try {
    return entriesOf(folder || ".").flatMap(({ name }) => (like.test(name) ? name : []));
  } catch {
    return [];
  }
}

const NO_INSTANCE =
  /\.(solution\.\w+|certificate\.json|md|pdf|docx?|png|jpe?g|svg|html?|lp|zip|gz|db|ini)$|\/readme[^/]*$/i;

/**
 * The files of the operands. A folder may hold other things too, such as our own results.
 * @param {string[]} operands
 */
export function filesOf(operands) {
  const all = expanded(operands);
  const others = all.filter(({ path, folder }) => folder !== undefined && NO_INSTANCE.test(path));
  if (others.length > 0)
    printError(
      `Passed over ${countOf(others.length, "file")} with no instance, such as ${others[0].path}.`,
      "note: ",
    );
  if (others.length === all.length) throw new Error("There is no file to solve.");
  const skipped = new Set(others);
  return all.filter((one) => !skipped.has(one));
}
