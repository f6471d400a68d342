// The sentence that goes with a step.

import { html, nothing } from "lit";
import { countOf } from "../../render/text/numbers.js";
import { revenueOf } from "../../render/totals.js";
import { explained } from "../common/terms.js";

/**
 * @param {import("../../api/internal.js").Summary} summary
 * @param {Pick<import("../../state/tracer.js").Tracer, "trace" | "error">} tracer
 * @param {number | undefined} position
 * @param {bigint | undefined} revenue that of the algorithm's result
 * @returns {unknown} undefined if there is no such step
 */
export function narration(summary, { trace, error }, position, revenue) {
  if (error) return html`<span class="cause">The steps could not be made. ${error.message}</span>`;
  const step = trace?.steps[position ?? -1];
  if (!trace || !step) return undefined;
  const gap = html`<span class="muted">${countOf(step.leftOutBefore, "step")} left out.</span>`;
  const isCutShort =
    step === trace.steps.at(-1) && trace.solution.stopped && revenueOf(summary, step) !== revenue;
  const text = isCutShort ? "The steps end here, and the search went on." : explained(step.text);
  return html`${step.leftOutBefore > 0 ? gap : nothing} ${text}`;
}
