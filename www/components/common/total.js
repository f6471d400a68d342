// The line above a drawing: the revenue, a sentence on it, and any buttons.

import { css, html } from "lit";
import { formatsOf } from "../../render/text/numbers.js";

export const totalStyles = css`
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 0.25rem 0.5rem;
    min-height: 3rem;
    margin-bottom: 0.5rem;
  }
  header p {
    flex: 1;
    min-width: 11rem;
  }
  .total {
    display: grid;
    overflow-wrap: anywhere;
  }
  .total .muted {
    font-size: 0.75rem;
  }
  .total b {
    font-size: 2rem;
    font-weight: 700;
    line-height: 1;
  }
  .buttons {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.375rem;
  }
  .say {
    min-height: 2.8em;
    margin-top: 0.5rem;
    overflow-wrap: anywhere;
  }
  @media (max-width: 600px) {
    header {
      min-height: 4rem;
    }
  }
`;

/**
 * @param {import("../../api/internal.js").Summary} summary
 * @param {bigint | undefined} revenue
 * @param {string} [label]
 */
export function total(summary, revenue, label = "Earns") {
  const text = revenue === undefined ? "–" : formatsOf(summary).revenue(revenue);
  const { unit, unitFirst } = summary.revenueStyle;
  return html`<span class="total"
    ><span class="muted">${label}</span>
    <b
      >${unitFirst ? unit : ""}<span part="revenue">${text}</span> ${unitFirst ? "" : unit}</b
    ></span
  >`;
}
