import { css, html, nothing } from "lit";

export const pseudocodeStyles = css`
  .code {
    margin: 0;
    padding: 0.375rem;
    border-radius: 8px;
    background: var(--ground);
    list-style: none;
    font-size: 0.8125rem;
  }
  .code li {
    padding: 0.125rem 0.25rem 0.125rem 1rem;
    border-radius: 4px;
    text-indent: -0.5rem;
  }
  .code .inner {
    padding-left: 1.5rem;
  }
  .code [aria-current] {
    background: var(--note-wash);
    box-shadow: inset 3px 0 var(--ink);
  }
`;

/**
 * @param {string[]} lines
 * @param {number | null | undefined} lit the line of the step on show
 */
export function pseudocode(lines, lit) {
  return html`
    <ol class="code ${Number.isInteger(lit) ? "lit" : ""}" aria-label="Pseudocode">
      ${lines.map(
        (line, index) =>
          html`<li
            class=${line.startsWith(" ") ? "inner" : ""}
            aria-current=${index === lit ? "step" : nothing}
          >
            ${line}
          </li>`,
      )}
    </ol>
  `;
}
