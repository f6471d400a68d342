// What is known of the answer's load, and the offer of a lighter one.

import { html, nothing } from "lit";
import { loadText } from "../../render/text/load.js";
import { amountsOf } from "../../render/text/numbers.js";

/** @param {import("../playground/screen.js").Screen} screen */
export function aboutTheLoad({ shown, view, workspace, session }) {
  const { board, answer, standIn } = shown;
  const text = board && answer && shown.obeysPins && loadText(board.summary, answer);
  if (!text) return nothing;
  const { isLightening, lighter } =
    (standIn ? undefined : board.results.get(shown.algorithm)) ?? {};
  const lookFor = () => workspace.look({ settings: { ...view.settings, minimizeLoad: true } });
  let offer = html`<button class="plain" @click=${lookFor}>Look for it</button>`;
  if (lighter)
    offer = html`<button class="plain" @click=${() => session.showLighter()}>
      Show one that uses ${amountsOf(board.summary).size(answer.load - lighter.load)} less
    </button>`;
  else if (isLightening) offer = html`Still looking…`;
  const isSettled = answer.solution.leastLoad || view.settings.minimizeLoad;
  return html`<p class="muted load">${text} ${isSettled ? nothing : offer}</p>`;
}
