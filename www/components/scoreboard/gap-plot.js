// <bincover-gap-plot>: a search's best revenue and its bound, closing in over time.

import { css, html, LitElement, nothing, svg } from "lit";
import { formatsOf } from "../../render/text/numbers.js";
import { define } from "../common/dom.js";
import { controls } from "../common/theme.js";

/** @import { Moment } from "../../state/search.js" */

const WIDTH = 260;
const HEIGHT = 112;
const TOP = 16;
const BOTTOM = 80;
const RIGHT = 256;
const SHORTEST_MS = 500;
const TICKS = {
  "1 ms": 1,
  "10 ms": 10,
  "0.1 s": 100,
  "1 s": 1e3,
  "10 s": 1e4,
  "100 s": 1e5,
  "1000 s": 1e6,
};

/**
 * A search that ends at once, or has not moved, has no story to tell. A slow start is none either.
 * @param {readonly Moment[]} history
 */
export function hasStory(history) {
  const [first] = history;
  const last = history.at(-1);
  if (!last || last.ms - first.ms < SHORTEST_MS) return false;
  return first.revenue !== last.revenue || first.bound !== last.bound;
}

export class GapPlot extends LitElement {
  static properties = {
    summary: { attribute: false },
    history: { attribute: false },
  };

  static styles = [
    controls,
    css`
      .heading {
        margin-top: 0.25rem;
      }
      svg {
        display: block;
        width: 100%;
        max-width: 24rem;
        margin-top: 0.25rem;
      }
      path {
        fill: none;
        stroke-width: 2;
        stroke-linejoin: round;
      }
      .best {
        stroke: var(--accent);
      }
      .bound {
        stroke: var(--muted);
        stroke-dasharray: 4 3;
      }
      line {
        stroke: var(--line);
      }
      text {
        font-size: 11px;
        fill: var(--muted);
        paint-order: stroke;
        stroke: var(--panel);
        stroke-width: 4px;
      }
    `,
  ];

  constructor() {
    super();
    /** @type {import("../../api/internal.js").Summary | undefined} */
    this.summary = undefined;
    /** @type {readonly Moment[]} */
    this.history = [];
  }

  render() {
    const { history, summary } = this;
    const first = history[0];
    const last = history.at(-1);
    if (!summary || !last || !hasStory(history)) return nothing;
    const format = formatsOf(summary).revenue;

    // Most of the gain comes in the first moments, so time is on a logarithmic scale.
    const x = (/** @type {number} */ ms) =>
      2 +
      ((RIGHT - 2) * Math.log((1 + ms) / (1 + first.ms))) /
        Math.log((2 + last.ms) / (1 + first.ms));
    // So is the distance from the last bound, where that passes the gap. A small gap is then seen.
    const unit = Number(last.bound - last.revenue) || Number(first.bound - first.revenue);
    const depth = (/** @type {bigint} */ value) => Math.asinh(Number(last.bound - value) / unit);
    const top = depth(first.bound);
    const bottom = depth(first.revenue);
    const y = (/** @type {bigint} */ value) =>
      TOP + ((BOTTOM - TOP) * (depth(value) - top)) / (bottom - top);
    /** @param {"revenue" | "bound"} key */
    const stairs = (key) =>
      `M${x(first.ms)} ${y(first[key])}${history.map((moment) => `H${x(moment.ms)}V${y(moment[key])}`).join("")}`;
    const ticks = Object.entries(TICKS).filter(([, ms]) => x(ms) > 14 && x(ms) < RIGHT - 14);
    const story = `The best revenue rose from ${format(first.revenue)} to ${format(last.revenue)}, and the bound went from ${format(first.bound)} to ${format(last.bound)}.`;

    return html`
      <div class="heading">
        <h2>The search</h2>
        <span class="muted">gap ${format(last.bound - last.revenue)}</span>
      </div>
      <svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label=${story}>
        ${ticks.map(
          ([label, ms]) => svg`
          <line x1=${x(ms)} x2=${x(ms)} y1=${TOP} y2=${BOTTOM + 18} />
          <text x=${x(ms)} y=${HEIGHT - 2} text-anchor="middle">${label}</text>`,
        )}
        <path class="bound" d=${stairs("bound")} />
        <path class="best" d=${stairs("revenue")} />
        <text x=${RIGHT} y=${TOP - 6} text-anchor="end">bound ${format(last.bound)}</text>
        <text x=${RIGHT} y=${BOTTOM + 14} text-anchor="end">best ${format(last.revenue)}</text>
        <text x="2" y=${BOTTOM + 14}>from ${format(first.revenue)}</text>
      </svg>
    `;
  }
}

define("bincover-gap-plot", GapPlot);
