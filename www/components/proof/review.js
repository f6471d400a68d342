// Someone's solution beside the optimum, with each of its faults.

import { html, nothing } from "lit";
import { faultText, verdictText } from "../../render/text/faults.js";
import { amountsOf, formatNumber } from "../../render/text/numbers.js";
import { revenueOf } from "../../render/totals.js";
import { besideTheBest } from "../games/sides.js";

/** @import { SolutionFault } from "../../api/index.js" */
/** @import { Outcome } from "../../state/online/rounds.js" */

const MOST_FAULTS = 100;

/** @type {import("../games/game.js").GameKind<{ outcome: Outcome, faults: SolutionFault[] }>} */
export const review = {
  async work(client, { instance, known, solution }, remember) {
    const { faults, picture } = await client.review(instance, solution);
    const summary = await client.describe(instance);
    const best =
      known ?? (await remember([instance], (signal) => client.answer(instance, { signal })));
    return { faults, outcome: { summary, solution: picture, best } };
  },

  view({ solution }, round, { fault }) {
    if (!round) return html`<p class="cause" role="alert">${fault}</p>`;
    const { outcome, faults } = round;
    const { revenue } = amountsOf(outcome.summary);
    const earned = revenueOf(outcome.summary, outcome.solution);
    const isValid = faults.length === 0;
    const unseen = faults.length - MOST_FAULTS;
    return html`
      <p class="say" role="status">
        <b>${solution?.name ?? "The pasted text"}:</b> ${verdictText(faults.length, revenue(earned))}
        ${isValid ? standing(outcome, earned) : "It was checked against the instance that is open."}
      </p>
      <ul class="faults cause" tabindex="0" aria-label="Faults" ?hidden=${isValid}>
        ${faults.slice(0, MOST_FAULTS).map((one) => html`<li>${faultText(one)}</li>`)}
        ${unseen > 0 ? html`<li>There are ${formatNumber(unseen)} more.</li>` : nothing}
      </ul>
      ${besideTheBest(isValid ? "This solution" : "Its sound part", outcome, {})}
    `;
  },
};

/** @type {(outcome: Outcome, earned: bigint) => unknown} */
function standing({ summary, best }, earned) {
  const { revenue } = amountsOf(summary);
  if (earned >= best.bound) return html`<span class="won">✓ It is optimal.</span>`;
  if (best.solution.provenOptimal)
    return `The optimum earns ${revenue(best.revenue - earned)} more.`;
  return `The optimum is not proved. It earns at most ${revenue(best.bound - earned)} more.`;
}
