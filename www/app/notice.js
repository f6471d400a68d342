// The line above the playground's result: an error, else a warning, else the rules of the game.

import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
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
 * @param {unknown} offer stands beside whatever is said
 */
export function notice(session, draft, remedies, offer) {
  const { tone, role, content } = said(session, draft, remedies);
  return html`
    <div class="notice ${tone}">
      ${keyed(tone, html`<div class="said" role=${role ?? nothing}>${content}</div>`)} ${offer}
    </div>
  `;
}

/**
 * @type {(session: Parameters<typeof notice>[0], draft: Parameters<typeof notice>[1], remedies:
 *   Remedies) => { tone: string, role?: string, content: unknown }}
 */
function said({ board, error }, draft, remedies) {
  if (error) {
    const stale = board ? html`<b>Out of date.</b>` : nothing;
    return { tone: "error", role: "alert", content: errorNotice(error, stale, draft, remedies) };
  }
  const [warning, ...others] = board?.summary.warnings ?? [];
  if (warning) {
    const more = others.length > 0 ? " There are more like it." : "";
    return { tone: "warning", role: "status", content: html`<p>${warning.brief}${more}</p>` };
  }
  if (!board) return { tone: "calm", content: html`<p>Loading the solver…</p>` };
  const rules = html`
    <p>
      Stack the items to earn the most: a bin pays once they reach its dashed line.<span
        class="wide"
      >
        Each item can be used once.</span
      >
    </p>
    <b class="working">Solving…</b>
  `;
  return { tone: "calm", content: rules };
}

/**
 * @type {(error: BincoverError, stale: unknown, draft: Parameters<typeof notice>[1], remedies:
 *   Remedies) => unknown}
 */
function errorNotice({ code, message, problems: [problem] }, stale, draft, { retry, reveal }) {
  if (code !== "invalid-instance") {
    const advice =
      code === "load-failed"
        ? html`<br />The page needs WebAssembly and all of its files. If you run it yourself, start
            it with <code>npm start</code> and keep that running.`
        : nothing;
    return html`<p>${stale} ${message}${advice}</p>
      <button class="plain" @click=${retry}>Try again</button>`;
  }
  if (problem?.index === undefined) return html`<p>${stale} ${message}</p>`;
  const entry =
    problem.list === "bins"
      ? `bin ${draft.bins[problem.index]?.name.trim() || letters(problem.index)}`
      : `item ${problem.index + 1}`;
  return html`<p>${stale} Fix the ${problem.field} of ${entry} to solve again.</p>
    <button class="plain" @click=${() => reveal(problem)}>Show me</button>`;
}
