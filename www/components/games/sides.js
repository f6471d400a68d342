// A result beside the optimum.

import { html, nothing } from "lit";
import { alikeTogether } from "../../render/drawing/arrange.js";
import { stacksInWords } from "../../render/teach/adversary.js";
import { amountsOf, countOf } from "../../render/text/numbers.js";
import { revenueOf } from "../../render/totals.js";
import { PARTS } from "../common/theme.js";
import "../drawing/drawing.js";

/** @import { Outcome } from "../../state/online/rounds.js" */

/**
 * @param {string} who
 * @param {Outcome} outcome
 * @param {{ verb?: string, optimum?: Outcome["solution"], beside?: unknown }} how
 */
export function besideTheBest(who, { summary, solution, best }, how) {
  const { verb = "earns", optimum = best.solution, beside } = how;
  const isCounted = summary.bins.every(({ revenue }) => revenue === summary.revenueScale);
  // Items this small cannot be seen to scale, and the tricks depend on them.
  const hasSpecks =
    summary.items.length <= 3 &&
    summary.items.some(({ size }) => 15n * size < summary.bins[0]?.demand);
  /** @type {(name: string, earns: string, picture: Outcome["solution"]) => unknown} */
  const side = (name, earns, picture) => html`
    <div>
      <h3>
        ${name}
        <span>
          ${isCounted ? earns.replace("earn", "cover") : earns}
          <b>${
            isCounted
              ? countOf(picture.bins.length, "bin")
              : amountsOf(summary).revenue(revenueOf(summary, picture))
          }</b>
        </span>
      </h3>
      <bincover-drawing
        snug
        ?brief=${isCounted && summary.bins.length === 1}
        exportparts=${PARTS}
        .summary=${summary}
        .picture=${picture}
        .peer=${picture === solution ? optimum : solution}
        .arrange=${alikeTogether(summary)}
      ></bincover-drawing>
      ${hasSpecks ? html`<p class="muted">${stacksInWords(summary, picture)}</p>` : nothing}
    </div>
  `;
  const rival = best.solution.provenOptimal ? "The optimum" : "The best found";
  return html`
    <div class="outcome ${beside ? "explained" : ""}">
      <div class="sides">${side(who, verb, solution)} ${side(rival, "earns", optimum)}</div>
      ${beside ? html`<div class="beside">${beside}</div>` : nothing}
    </div>
  `;
}
