import { readWhole } from "../render/text/whole.js";

/** The command line itself is wrong. The command exits with status 2. */
export class UsageError extends Error {}

/**
 * Spells out control characters, so that a name from a file cannot steer the terminal.
 * @param {string} text
 */
export function printable(text) {
  return text.replace(
    /\p{Cc}/gu,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

/**
 * @param {string} message
 * @param {string} [prefix] goes before each of its lines
 */
export function printError(message, prefix = "") {
  for (const line of message.split("\n")) console.error(printable(prefix + line));
}

/**
 * @param {string} flag
 * @param {string} text
 * @param {string} expected completes "must be …"
 * @param {(value: number) => boolean} accepts
 */
export function numberFlag(flag, text, expected, accepts) {
  const value = text.trim() === "" ? Number.NaN : Number(text);
  if (!(value >= 0 && accepts(value)))
    throw new UsageError(`--${flag} must be ${expected}, not "${text}".`);
  return value;
}

/**
 * @param {string} flag
 * @param {string | undefined} text
 */
export function wholeFlag(flag, text, least = 0, most = Infinity) {
  if (text === undefined) return undefined;
  /** @param {number} value */
  const accepts = (value) => Number.isSafeInteger(value) && value >= least && value <= most;
  const range = most === Infinity ? `of ${least} or more` : `from ${least} to ${most}`;
  // A flag also takes a number as a program writes it, such as 1e5.
  const digits = String(readWhole(text) ?? text);
  return numberFlag(flag, digits, `a whole number ${range}`, accepts);
}

/**
 * @param {string} flag
 * @param {string | undefined} text
 * @param {string[]} choices the first is the default
 */
export function choiceFlag(flag, text, choices) {
  if (text === undefined || choices.includes(text)) return text ?? choices[0];
  throw new UsageError(
    `--${flag} must be ${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}, not "${text}".`,
  );
}

/**
 * Writes to standard output, and waits if its reader is slow.
 * @param {string} text
 */
export async function print(text) {
  if (!process.stdout.write(text))
    await new Promise((resolve) => process.stdout.once("drain", resolve));
}
