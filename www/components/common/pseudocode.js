import { css, html, nothing } from "lit";

export const pseudocodeStyles = css`
  .code {
    margin: 0;
    padding: 0.35rem;
    border-radius: 6px;
    background: var(--ground);
    list-style: none;
    font-size: 0.8125rem;
  }
  .code li {
    padding: 0.1rem 0.2rem 0.1rem 1.15rem;
    border-radius: 4px;
    text-indent: -0.75rem;
  }
  .code .inner {
    padding-left: 1.8rem;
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
