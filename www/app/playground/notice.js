// The line under the title: an error, else a warning, else the rules of the game.

import { css, html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { inPlainWords, letters } from "../../render/text/names.js";

/** @import { Problem } from "../../api/index.js" */
/** @import { Fault } from "../../api/internal.js" */
/** @import { Screen } from "./screen.js" */

/**
 * @typedef {object} Remedies
 * @property {() => void} retry
 * @property {(problem: Problem) => void} reveal
 */

export const noticeStyles = css`
  .notice {
    display: flex;
    flex: none;
    align-items: center;
    gap: 0 0.75rem;
    min-height: 2rem;
    border-radius: 8px;
    overflow-wrap: anywhere;
  }
  .notice p {
    flex: 1;
  }
  .notice.calm {
    color: var(--muted);
    font-size: 1rem;
  }
  .notice.warning {
    padding: 0.125rem 0.5rem;
    background: var(--note-wash);
  }
  .notice.error {
    padding: 0.125rem 0.5rem;
    background: var(--bad-wash);
    color: var(--bad);
  }
  .notice button.plain {
    flex: none;
    min-height: var(--target, 1.75rem);
    color: inherit;
    text-decoration: underline;
  }
  .phone .notice {
    min-height: 1.25rem;
    font-size: 0.8125rem;
  }
`;

/** @type {(screen: Screen, remedies: Remedies) => unknown} */
export function notice(screen, remedies) {
  const { tone, role, content } = said(screen, remedies);
  return keyed(tone, html`<div class="notice ${tone}" role=${role ?? nothing}>${content}</div>`);
}

/** @type {(screen: Screen, remedies: Remedies) => { tone: string, role?: string, content: unknown }} */
function said(screen, remedies) {
  const { board, error, isPlain, isPhone, hasTable, activity } = screen;
  if (error) return { tone: "error", role: "alert", content: errorNotice(screen, error, remedies) };
  const [warning, ...others] = board?.summary.warnings ?? [];
  if (warning) {
    const more = others.length > 0 ? " There are more like it." : "";
    return { tone: "warning", role: "status", content: html`<p>${warning.brief}${more}</p>` };
  }
  const doubt = board?.summary.rules?.doubt;
  if (doubt) return { tone: "warning", role: "status", content: html`<p>${doubt}</p>` };
  let text =
    "A bin pays its revenue once its items reach the dashed line. Each item can be used once.";
  if (isPhone || hasTable) text = "A bin pays once its items reach the dashed line.";
  if (isPlain) text = "A group counts once it reaches the dashed line.";
  if (activity === "demand") text = "";
  return { tone: "calm", content: html`<p>${board ? text : "Loading the solver…"}</p>` };
}

/** @type {(screen: Screen, error: Fault, remedies: Remedies) => unknown} */
function errorNotice({ board, workspace }, { code, message, problems: [problem] }, remedies) {
  const stale = board ? html`<b>Out of date.</b>` : nothing;
  if (code !== "invalid-instance") {
    const advice = html`<br />The page needs WebAssembly and all of its files. If you run it
      yourself, start it with <code>npm start</code> and keep that running.`;
    return html`
      <p>${stale} ${message}${code === "load-failed" ? advice : nothing}</p>
      <button class="plain" @click=${remedies.retry}>Try again</button>
    `;
  }
  if (problem?.index === undefined) return html`<p>${stale} ${message}</p>`;
  const { list, index, cause } = problem;
  const name = workspace.draft.bins[index]?.name.trim() || letters(index);
  return html`
    <p>${stale} ${list === "bins" ? `Bin ${name}` : `Item ${index + 1}`}: ${inPlainWords(cause)}</p>
    <button class="plain" @click=${() => remedies.reveal(problem)}>Show me</button>
  `;
}
