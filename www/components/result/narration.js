// The sentence that goes with a step.

import { html, nothing } from "lit";
import { countOf } from "../../render/text/numbers.js";
import { loadOf, revenueOf } from "../../render/totals.js";
import { explained } from "../common/terms.js";

/**
 * @param {import("../../api/internal.js").Summary} summary
 * @param {Pick<import("../../state/tracer.js").Tracer, "trace" | "error">} tracer
 * @param {number | undefined} position
 * @param {import("../../api/internal.js").Answer | undefined} best the algorithm's result
 * @returns {unknown} undefined if there is no such step
 */
export function narration(summary, { trace, error }, position, best) {
  if (error) return html`<span class="cause">The steps could not be made. ${error.message}</span>`;
  const step = trace?.steps[position ?? -1];
  if (!trace || !step) return undefined;
  const gap = html`<span class="muted">${countOf(step.leftOutBefore, "step")} left out.</span>`;
  const isLast = step === trace.steps.at(-1);
  const load = summary.totalSize - loadOf(summary, step.unusedItems);
  let text = explained(step.text);
  if (isLast && trace.solution.stopped && revenueOf(summary, step) !== best?.revenue)
    text = "The steps end here, and the search went on.";
  else if (isLast && best?.loadBound !== undefined && best.load < load)
    text = "The steps end here, and the search went on to an answer that uses less.";
  return html`${step.leftOutBefore > 0 ? gap : nothing} ${text}`;
}
