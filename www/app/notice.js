// The line above the playground's result: an error, else a warning, else the rules of the game.

import { html, nothing } from "lit";
import { letters } from "../render/text/names.js";

/** @import { BincoverError, Problem } from "../api/index.js" */

/**
 * @typedef {object} Remedies
 * @property {() => void} retry
 * @property {(problem: Problem) => void} reveal
 */

/**
 * @param {import("../state/session.js").Session} session
 * @param {import("../state/draft.js").Draft} draft
 * @param {Remedies} remedies
 * @param {unknown} offer stands beside the rules
 */
export function notice({ board, error }, draft, remedies, offer) {
  if (error) {
    const stale = board ? html`<b>Out of date.</b>` : nothing;
    return html`<div class="notice error" role="alert">${errorNotice(error, stale, draft, remedies)}</div>`;
  }
  const [warning, ...others] = board?.summary.warnings ?? [];
  if (warning)
    return html`<div class="notice warning" role="status"><p>${warning.brief}${others.length > 0 ? " There are more like it." : ""}</p></div>`;
  if (!board) return html`<div class="notice calm"><p>Loading the solver…</p></div>`;
  return html`<div class="notice calm">
    <p>Stack the items to earn the most: a bin pays once they reach its dashed line.<span class="wide"> Each item can be used once.</span></p><b class="working">Solving…</b>${offer}
  </div>`;
}

/** @type {(error: BincoverError, stale: unknown, draft: Parameters<typeof notice>[1], remedies: Remedies) => unknown} */
function errorNotice({ code, message, problems: [problem] }, stale, draft, { retry, reveal }) {
  if (code !== "invalid-instance") {
    const advice =
      code === "load-failed"
        ? html`<br />The page needs WebAssembly and all of its files. If you run it yourself, start it with <code>npm start</code> and keep that running.`
        : nothing;
    return html`<p>${stale} ${message}${advice}</p><button class="plain" @click=${retry}>Try again</button>`;
  }
  if (problem?.index === undefined) return html`<p>${stale} ${message}</p>`;
  const entry =
    problem.list === "bins"
      ? `bin ${draft.bins[problem.index]?.name.trim() || letters(problem.index)}`
      : `item ${problem.index + 1}`;
  return html`<p>${stale} Fix the ${problem.field} of ${entry} to solve again.</p>
    <button class="plain" @click=${() => reveal(problem)}>Show me</button>`;
}
