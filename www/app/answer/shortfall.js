// The question of the smallest extra item that would earn more, and its answer.

import { css, html, nothing } from "lit";
import { shortfallText, sizeToAdd } from "../../render/text/what-if.js";

export const shortfallStyles = css`
  .shortfall {
    display: grid;
    justify-items: start;
    gap: 0.375rem;
  }
  .shortfall .plain {
    margin-left: -0.25rem;
  }
  .lack {
    padding: 0.5rem;
    border-radius: 8px;
    background: var(--good-wash);
    color: var(--ink);
    overflow-wrap: anywhere;
  }
  .lack:empty {
    display: none;
  }
`;

/** @param {import("../playground/screen.js").Screen} screen */
export function shortfall({ shown, answers, isPlain }) {
  const summary = shown.board?.summary;
  const { trial, shown: pinned, shortfall: asked } = shown.findings;
  // The question is about the best answer that obeys the pins, so it is offered only beside that.
  if (!summary || !shown.obeysPins || trial || (pinned?.result && !pinned.result.best))
    return nothing;
  const { state, lack, error } = asked;
  let text = error?.message;
  if (state === "running") text = "Looking for the smallest item that would earn more…";
  if (state === "done") text = shortfallText(summary, lack, isPlain);
  const { whatIf } = answers;
  const ask = () => (state === "idle" ? whatIf.askShortfall() : whatIf.closeShortfall());
  const question = isPlain
    ? "What must I add for one more group?"
    : "What extra item would earn more?";
  return html`
    <div class="shortfall">
      <button class="plain" aria-expanded=${Boolean(text)} @click=${ask}>${question}</button>
      <p class="lack" role="status">${text ?? nothing}</p>
      ${
        lack
          ? html`<button @click=${() => answers.addItem(sizeToAdd(summary, lack))}>
              Add that item
            </button>`
          : nothing
      }
    </div>
  `;
}
