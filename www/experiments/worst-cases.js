// The instances where an algorithm did worst, each a click away from Compare.

import { css, html } from "lit";
import { DEFAULT_ALGORITHM } from "../api/client.js";
import { formatNumber } from "../text/numbers.js";

/** @import { Client } from "../api/client.js" */
/** @import { GenerateOptions, SolveOptions } from "../api/index.js" */
/** @import { WorstCase } from "../lab/own-tables.js" */

export const worstStyles = css`
  .cases { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 17rem), 1fr)); gap: 0.4rem; margin: 0; padding: 0; list-style: none; }
  .cases button { width: 100%; height: 100%; padding: 0.4rem 0.6rem; text-align: left; white-space: normal; }
  .cases b { color: var(--accent); }
  .cases .muted { display: block; }
`;

/**
 * @template {WorstCase & { where?: string }} Case
 * @param {Case[]} cases
 * @param {(id: string) => string} nameOf
 * @param {(worst: Case) => void} open
 */
export function caseList(cases, nameOf, open) {
  if (cases.length === 0) return html`<p class="muted">No algorithm has fallen behind another.</p>`;
  return html`
    <p class="muted">Select one to open it in Compare.</p>
    <ul class="cases" aria-label="Worst cases">
      ${cases.map((worst) => {
        const { algorithm, rival, revenue, best, proved, ratio, index, where } = worst;
        return html`<li><button @click=${() => open(worst)}>
          <b>${nameOf(algorithm)}: ${proved ? "α =" : "α ≥"} ${ratio === Infinity ? "∞" : (Math.floor(ratio * 1000) / 1000).toFixed(3)}</b>
          <span class="muted">${formatNumber(revenue)} against ${proved ? "the optimum" : `${nameOf(rival)}’s`} ${formatNumber(best)}</span>
          <span class="muted">Instance ${formatNumber(index + 1)}${where ? ` of ${where}` : ""}</span>
        </button></li>`;
      })}
    </ul>`;
}

/**
 * Draws the instance again, and sets the playground up to repeat both runs.
 * @param {Client} client
 * @param {WorstCase} worst
 * @param {GenerateOptions} ranges
 */
export async function sceneOf(client, { seed, algorithm, rival }, ranges) {
  const contenders = await client.contenders();
  const [one, other] = [algorithm, rival].flatMap((id) =>
    contenders.filter((contender) => contender.id === id),
  );
  const stacking = [one, other].filter((side) => side.algorithm.options.includes("fill"));
  // Compare has one reading of Figure 2 for both sides. Where they need two, the search stands in.
  const clash = stacking.length === 2 && one.largest !== other.largest;
  return {
    instance: await client.generate({ ...ranges, seed }),
    mode: "compare",
    algorithm: one.algorithm.id,
    rival: clash ? DEFAULT_ALGORITHM : other.algorithm.id,
    settings: /** @type {SolveOptions} */ ({
      seed,
      fill: stacking[0]?.largest ? "largest" : undefined,
    }),
  };
}
