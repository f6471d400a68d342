// A move of `place` is a `return`, and no stack remembers those. So for a trace, each one is made to
// say its line.

import { linesOf } from "./faults.js";

const DEFINITION = /^\s*(function|const|let|var)\s+place\b/;
/** Comments and strings are matched too, so that they can be left as they are. */
const TOKEN =
  /\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[\s\S]|[^`\\])*`|(?<![.\w$/])return(?:[ \t]*(?=[;}])|[ \t]+(?=[^\s:=/]))/g;

/**
 * The index of the line where `place` begins.
 * @param {string} code
 */
export const lineOfPlace = (code) => linesOf(code).findIndex((line) => DEFINITION.test(line));

/**
 * The same code on the same lines, with a call of the guest's `__returns` in each `return` of `place`.
 * @param {string} code
 */
export function withTellingReturns(code) {
  const lines = linesOf(code);
  const first = lineOfPlace(code);
  if (first < 0) return code;
  const indent = lines[first].search(/\S/);
  const closing = lines.findIndex((line, index) => index > first && line.search(/\S/) === indent);
  const last = closing < 0 ? lines.length : closing;
  const text = lines.join("\n");
  return text.replace(TOKEN, (token, offset) => {
    if (!token.startsWith("return")) return token;
    const line = text.slice(0, offset).split("\n").length - 1;
    if (line < first || line > last) return token;
    const isBare = /[;}]/.test(text[offset + token.length]);
    return `return __returns(${line + 1})${isBare ? "" : ", "}`;
  });
}
