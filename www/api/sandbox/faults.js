// Why a user's code failed, in plain words and with its line.

import { MEMORY_MB } from "./limits.js";

/** @typedef {{ name?: unknown, message?: unknown, line?: unknown, column?: unknown }} Thrown as the sandbox tells it */

const OUTSIDE =
  /^(Date|document|window|self|fetch|XMLHttpRequest|localStorage|require|module|exports|process|performance|setTimeout|alert)$/;

/** @type {[RegExp, (...found: string[]) => string][]} for the messages of QuickJS */
const PLAIN_WORDS = [
  [/^SyntaxError: .*in expression: ''$/, () => "The code ends too early. A } or a ) is missing."],
  [/^SyntaxError: .*keyword: (export|import)/, (word) => `The code stands alone, with no ${word}.`],
  [/^SyntaxError: unexpected token.*: '(.+)'/, (token) => `“${token}” was not expected here.`],
  [/^SyntaxError: expecting ';'/, () => "Something is missing here, or is one too many."],
  [/^SyntaxError: expecting '(.+)'/, (token) => `A “${token}” was expected here.`],
  [/^SyntaxError: unexpected end of string/, () => "A closing quote is missing."],
  [/^SyntaxError: .*(redefinition|redeclaration)/, () => "This name is declared twice."],
  [/^\w+Error: stack overflow/, () => "A function calls itself without end, or too deeply."],
  [/^SyntaxError: (.*)/, (message) => `This cannot be read as JavaScript: ${message}.`],
  [
    /^ReferenceError: '?(.+?)'? is not defined/,
    (name) =>
      OUTSIDE.test(name)
        ? `There is no “${name}” here. The code has only what its function is given.`
        : `“${name}” is not defined. Check its spelling, or declare it with const or let.`,
  ],
  [
    /^ReferenceError: '?(.+?)'? is not initialized/,
    (name) => `“${name}” is used before it is set.`,
  ],
  [
    /^TypeError: .*(not iterable|Symbol\.iterator)/,
    () => "This loops over something that is not a list.",
  ],
  [
    /^TypeError: cannot (convert to object|\w+ property of)/,
    () =>
      "This looks into something that is undefined. A list may have run out, or a value was not passed.",
  ],
  [
    /^TypeError: cannot \w+ property '(.*)' of (\w+)/,
    (key, value) =>
      `This uses “${key}” of something that is ${value}. A list may have run out, or a search found nothing.`,
  ],
  [/^TypeError: .*not a function/, () => "This calls something that is not a function."],
  [/^TypeError: '(.+)' is read-only/, (name) => `“${name}” is a const. To change it, use let.`],
  [/^Misuse: (.*)/, (message) => message],
];

/** @param {string} code */
export const linesOf = (code) => code.split(/\r\n?|\n/);

/**
 * @param {string} brief
 * @param {number} [line]
 * @returns {import("../internal.js").Failure}
 */
export const codeFailure = (brief, line) => ({
  code: "code-failed",
  message: line ? `Line ${line}: ${brief}` : brief,
  brief,
  line,
});

/**
 * @param {string} code
 * @param {Thrown} thrown
 * @param {{ steps?: number, memory?: boolean }} spent the limit that it ran into, if any
 */
export function failureOf(code, { name, message, line: told, column }, { steps, memory }) {
  const lines = linesOf(code);
  const isKnown = Number.isInteger(told) && Number(told) >= 1;
  const line = isKnown ? Math.min(Number(told), lines.length) : undefined;
  const bare = lines.map((text) => text.replace(/\/\/.*/, ""));
  if (steps)
    return codeFailure(
      `The code was stopped after ${steps.toLocaleString("en")} steps. A loop here may never end.`,
      loopNear(bare, line ?? 1),
    );
  if (memory || message === "string too long")
    return codeFailure(`The code needs more than ${MEMORY_MB} MB of memory.`, line);

  const text = `${name === undefined ? "" : `${name}: `}${message}`.slice(0, 300);
  const callee = line && /not a function/.test(text) && calleeAt(lines[line - 1], Number(column));
  if (callee) return codeFailure(`“${callee}” is not a function.`, line);
  for (const [pattern, words] of PLAIN_WORDS) {
    const [whole, ...found] = pattern.exec(text) ?? [];
    if (whole)
      return codeFailure(words(...found), line ?? lineWith(lines, /\b(cover|place)\s*[(=]/) ?? 1);
  }
  // Only an Error knows where it was thrown.
  return codeFailure(`The code threw “${text}”.`, line ?? lineWith(lines, /\bthrow (?!new )/));
}

/** @type {(lines: string[], pattern: RegExp, from?: number) => number | undefined} */
const lineWith = (lines, pattern, from = 1) =>
  lines.findIndex((text, index) => index + 1 >= from && pattern.test(text)) + 1 || undefined;

/** @type {(text: string, column: number) => string | undefined} The column is that of the call's bracket. */
const calleeAt = (text, column) => /([\w$][\w$.[\]]{0,60})\($/.exec(text.slice(0, column))?.[1];

/**
 * QuickJS knows only the line of the last call. In a loop with none, that is a line before the loop.
 * A loop over a list nearly always ends, so the other kinds are suspected first.
 * @type {(lines: string[], line: number) => number}
 */
function loopNear(lines, line) {
  const around = linesAround(lines, line);
  for (const loop of [/\b(while|do)\b|\bfor\b[^)]*;/, /\bfor\b/]) {
    const found = around.find((one) => loop.test(lines[one - 1])) ?? lineWith(lines, loop, line);
    if (found) return found;
  }
  return line;
}

/**
 * A line, and those that enclose it by their indentation, from the inside out.
 * @type {(lines: string[], line: number) => number[]}
 */
function linesAround(lines, line) {
  const around = [];
  let depth = Infinity;
  for (let number = line; number >= 1; number -= 1) {
    const indent = lines[number - 1].search(/\S/);
    if (indent < 0 || indent >= depth) continue;
    around.push(number);
    depth = indent;
  }
  return around;
}
