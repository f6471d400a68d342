// What is known of the answer's load, and the offer of a lighter one.

import { html, nothing } from "lit";
import { loadText } from "../../render/text/load.js";
import { amountsOf } from "../../render/text/numbers.js";

/** @import { Answer } from "../../api/internal.js" */
/** @import { Board } from "../../state/board.js" */
/** @import { Screen } from "../playground/screen.js" */

/** @param {Screen} screen */
export function aboutTheLoad(screen) {
  const { board, answer, obeysPins } = screen.shown;
  const text = board && answer && obeysPins && loadText(board.summary, answer);
  if (!text) return nothing;
  const [label, act] = offer(screen, board, answer) ?? [];
  // It is one button whatever it says, so that it keeps the keyboard and its place.
  return html`<p class="muted load">
    ${text} <button class="plain" ?hidden=${!label} @click=${act}>${label}</button>
  </p>`;
}

/** @type {(screen: Screen, board: Board, answer: Answer) => [label: string, act: () => void] | undefined} */
function offer({ shown, view, workspace, session }, { summary, results }, answer) {
  if (answer.solution.leastLoad) return undefined;
  if (shown.standIn || view.settings.minimizeLoad === false) {
    const settings = { ...view.settings, minimizeLoad: true };
    return view.settings.minimizeLoad
      ? undefined
      : ["Look for it", () => workspace.look({ settings })];
  }
  const { state, isLightening, lighter } = results.get(shown.algorithm) ?? {};
  if (lighter) {
    const saving = amountsOf(summary).size(answer.load - lighter.load);
    return [`Show one that uses ${saving} less`, () => session.showLighter()];
  }
  if (state === "running") return undefined;
  return isLightening
    ? ["Stop looking", () => session.keepLightening(false)]
    : ["Keep looking", () => session.keepLightening(true)];
}
