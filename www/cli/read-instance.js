// Reads a JSON instance from a file, however an editor or a shell encoded it.

import { createReadStream } from "node:fs";
import { messageOf } from "../api/errors.js";

const MOST_MEGABYTES = 100;

/** @type {Record<string, string>} */
const FILE_ERRORS = {
  ENOENT: "There is no such file.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "You have no permission to read this file.",
};

/**
 * @param {string} file a path, or "-" for standard input
 * @returns {Promise<{ instance: import("../api/index.js").Instance, warnings: string[] }>}
 */
export async function readInstance(file) {
  const { text, warnings } = decode(await readBytes(file));
  if (text.trim() === "") throw new Error("The file is empty.");
  try {
    return { instance: JSON.parse(text), warnings };
  } catch {
    throw new Error(describeSyntaxError(text));
  }
}

/** @param {string} file */
async function readBytes(file) {
  const chunks = [];
  let length = 0;
  try {
    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
      chunks.push(chunk);
      length += chunk.length;
      if (length > MOST_MEGABYTES * 1e6)
        throw new Error(`The file is past the limit of ${MOST_MEGABYTES} MB.`);
    }
  } catch (error) {
    throw new Error(
      FILE_ERRORS[/** @type {NodeJS.ErrnoException} */ (error).code ?? ""] ?? messageOf(error),
    );
  }
  return Buffer.concat(chunks);
}

/**
 * JSON starts with an ASCII character, so UTF-16 shows in the first two bytes, marked or not.
 * @param {Buffer} bytes
 */
function decode(bytes) {
  const [first, second] = bytes;
  let encoding = "utf-8";
  if ((first === 0xff && second === 0xfe) || second === 0) encoding = "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) encoding = "utf-16be";
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), warnings: [] };
  } catch {
    const warning =
      "The file is not valid Unicode, so it was read as Windows-1252. Check the names.";
    // Some Node releases read this as Latin-1, and lose the euro sign, unless it is streamed.
    return {
      text: new TextDecoder("windows-1252").decode(bytes, { stream: true }),
      warnings: [warning],
    };
  }
}

/**
 * V8 does not always say where JSON goes wrong. The place is the end of the longest beginning of
 * the text that could still be completed.
 * @param {string} text
 */
function describeSyntaxError(text) {
  let [good, bad] = [0, text.length + 1];
  while (bad - good > 1) {
    const middle = Math.floor((good + bad) / 2);
    if (couldBeCompleted(text.slice(0, middle))) good = middle;
    else bad = middle;
  }
  if (good === text.length)
    return "The JSON ends too early. Is a closing bracket or quote missing?";
  const lines = text.slice(0, good).split(/\r\n?|\n/);
  const place = `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
  const found = JSON.stringify(text.slice(good, good + 20).split(/[\r\n]/)[0]);
  const hint =
    /^[\]}]/.test(text.slice(good, good + 1)) && text.slice(0, good).trimEnd().endsWith(",")
      ? " Remove the comma before it."
      : "";
  return `This is not valid JSON: ${found} is unexpected at ${place}.${hint}`;
}

/** @param {string} beginning */
function couldBeCompleted(beginning) {
  try {
    JSON.parse(beginning);
    return true;
  } catch (error) {
    const message = messageOf(error);
    return (
      message.startsWith("Unexpected end") ||
      Number(/JSON at position (\d+)/.exec(message)?.[1]) >= beginning.length
    );
  }
}
