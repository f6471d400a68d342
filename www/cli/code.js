// --code: a user's own algorithm, from a file.

import { faultOf, messageOf } from "../api/errors.js";
import { decoded } from "../classroom/record.js";
import { readBytes } from "./read-files.js";
import { UsageError } from "./terminal.js";

/** @param {string | undefined} file */
export async function codeIn(file) {
  if (file === undefined) return undefined;
  try {
    return decoded(await readBytes(file));
  } catch (cause) {
    throw new UsageError(`--code ${file}: ${messageOf(cause)}`);
  }
}

/**
 * An error's message. One of the code names the code's file, so that its line is looked for there.
 * @type {(error: unknown, file: string | undefined) => string}
 */
export function blamed(error, file) {
  const { code, message, details } = faultOf(error);
  if (code !== "code-failed") return message;
  const { logs = [] } = details ?? {};
  return `${file}: ${message}${logs.length > 0 ? ` It last printed: ${logs.join(" | ")}` : ""}`;
}
