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
    padding-left: 5ch;
    text-indent: -5ch;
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
    return html`<li aria-current=${from + index === lit ? "step" : nothing}>${[number, text]}</li>`;
  }
  return html`<ol class="listing" aria-label="The code">
    ${lines.slice(from, Math.min(length, from + most)).map(row)}
  </ol>`;
}
