// A program to read, with the line of a step lit. It needs no editor.

import { css, html, nothing } from "lit";

export const listingStyles = css`
  .listing {
    margin: 0;
    padding: 0.375rem;
    border-radius: 8px;
    background: var(--ground);
    list-style: none;
    font-family: ui-monospace, Menlo, Consolas, monospace;
    font-size: 0.75rem;
  }
  .listing li {
    padding-left: var(--hang);
    text-indent: calc(-1 * var(--hang));
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  .listing span {
    color: var(--muted);
  }
  .listing [aria-current] {
    background: var(--note-wash);
    box-shadow: inset 3px 0 var(--ink);
  }
`;

/**
 * A long line goes on under its own start, so that the program keeps its shape.
 * @param {string} line
 */
export const hangOf = (line) => Math.min(line.search(/[^ ]|$/) + 2, 16);

/**
 * @param {string[]} lines
 * @param {number | undefined} lit
 * @param {number} [most] Of a longer program, this many lines around the lit one are shown.
 */
export function listing(lines, lit, most = Infinity) {
  const length = lines.findLastIndex((line) => line.trim()) + 1;
  const from = Math.max(0, Math.min((lit ?? 0) - Math.floor(most / 2), length - most));
  /** @type {(text: string, index: number) => unknown} */
  function row(text, index) {
    const number = html`<span>${`${from + index + 1}`.padStart(3).padEnd(4)}</span>`;
    const current = from + index === lit ? "step" : nothing;
    const style = `--hang: ${4 + hangOf(text)}ch`;
    return html`<li aria-current=${current} .style=${style}>${[number, text]}</li>`;
  }
  return html`<ol class="listing" aria-label="The code">
    ${lines.slice(from, Math.min(length, from + most)).map(row)}
  </ol>`;
}
