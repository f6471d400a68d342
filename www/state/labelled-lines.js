// An item's labels at the end of its line in the form: `Milk 3.49 [groceries] [apart: chilled]`.

/** @import { Labels } from "./draft.js" */

const LAST_LABEL = /\[(apart:|group:)?((?:[^[\]\\]|\\.)*)\]\s*$/i;
/** No line is searched further back than this, so that a long one takes no longer. */
const MAX_LABEL = 500;
/** @type {Partial<Record<string, string>>} what would break a line or make a column, by its escape */
const BLANKS = { n: "\n", r: "\r", t: "\t" };

/**
 * Brackets are a label only after a size. In `[4, 5]`, they hold a list.
 * @type {(line: string) => Labels & { text: string }}
 */
export function labelsIn(line) {
  /** @type {Labels} */
  const labels = {};
  let text = line;
  for (;;) {
    const [whole = "", key, label = ""] = LAST_LABEL.exec(text.slice(-MAX_LABEL)) ?? [];
    const field = key?.toLowerCase() === "apart:" ? "apart" : "group";
    const before = text.slice(0, text.length - whole.length);
    if (!whole || field in labels || !/\p{N}/u.test(before)) return { ...labels, text };
    labels[field] = label.replace(/\\(.)/g, (_, char) => BLANKS[char] ?? char).trim();
    text = before.trimEnd();
  }
}

/** @type {(text: string, labels: Labels) => string} */
export function withLabels(text, { group, apart }) {
  /** @param {string} label */
  const written = (label) =>
    label
      .trim()
      .replace(/[[\]\\]/g, "\\$&")
      .replace(/[\n\r\t]/g, (blank) => JSON.stringify(blank).slice(1, -1));
  const key = /^\s*(apart|group):/i.test(group ?? "") ? "group: " : "";
  return [
    text,
    group?.trim() && `[${key}${written(group)}]`,
    apart?.trim() && `[apart: ${written(apart)}]`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** @type {(lines: string, indices: number[], apart: string | undefined) => string} */
export function keepingLinesApart(lines, indices, apart) {
  const meant = new Set(indices);
  /** @type {(line: string, index: number) => string} */
  function changed(line, index) {
    if (!meant.has(index)) return line;
    const { text, group } = labelsIn(line);
    return withLabels(text, { group, apart });
  }
  return lines.split("\n").map(changed).join("\n");
}
