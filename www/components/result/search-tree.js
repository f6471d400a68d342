// <bincover-search-tree>: the decisions of branch and bound up to a step, each with its bound, and
// why a branch was cut. A figure in someone else's page does not load it.

import { css, html, LitElement, nothing, svg } from "lit";
import { fitted, TYPE } from "../../render/drawing/label-widths.js";
import { placesOf, treeOf } from "../../render/drawing/tree.js";
import { define } from "../common/dom.js";
import { controls } from "../common/theme.js";

/** @import { TreeNode } from "../../render/drawing/tree.js" */

/** In the units of the picture, whose type is 11 high. */
const BOX = { width: 62, height: 27 };
const CELL = { width: 72, height: 32 };
const NOTE_WIDTH = 104;
const UNITS_PER_EM = 13;

export class SearchTree extends LitElement {
  static properties = {
    steps: { attribute: false },
    position: { attribute: false },
    rows: { type: Number },
  };

  static styles = [
    controls,
    css`
      p { margin-block: 0.4rem 0.2rem; }
      svg { display: block; max-width: 100%; }
      path { fill: none; stroke: var(--wall); }
      rect { fill: var(--panel); stroke: var(--line); }
      .open rect { stroke: var(--ink); }
      .open path { stroke: var(--ink); stroke-width: 2; }
      .current rect { fill: var(--note-wash); stroke-width: 2; }
      text { fill: var(--ink); font-size: 11px; text-anchor: middle; }
      .decision, .note { font-weight: 700; }
      .note { text-anchor: start; }
      .cut { fill: var(--bad); }
      .best { fill: var(--good); }
    `,
  ];

  constructor() {
    super();
    /** @type {import("../../api/index.js").Step[] | undefined} */
    this.steps = undefined;
    /** @type {number | undefined} */
    this.position = undefined;
    this.rows = 4;
  }

  render() {
    const { steps = [], position } = this;
    const whole = position === undefined ? [] : treeOf(steps);
    if (position === undefined || whole.length < 2) return nothing;
    // The whole tree sets the size, so that nothing jumps from step to step.
    const em = Number.parseFloat(getComputedStyle(this).fontSize);
    const room = Math.floor(((this.clientWidth / em) * UNITS_PER_EM - NOTE_WIDTH) / CELL.width);
    const columns = Math.min(
      Math.max(2, room || 0),
      1 + Math.max(...whole.map(({ depth }) => depth)),
    );
    const rows = Math.min(this.rows, whole[whole.length - 1].row + 1);
    const [width, height] = [columns * CELL.width + NOTE_WIDTH, rows * CELL.height];

    const nodes = treeOf(steps.slice(0, position + 1));
    const places = placesOf(nodes, rows, columns);
    /** @type {TreeNode[]} */
    const path = [];
    for (let node = nodes.at(-1); node; node = node.parent) path.unshift(node);
    const words = path.map(
      ({ decision, bound, cut }) => `${decision}, at most ${bound}${cut ? `, cut: ${cut}` : ""}`,
    );
    return html`
      <p class="muted">The search tree: each box is a decision, with the most that it can lead to.</p>
      <svg width="${width / UNITS_PER_EM}em" viewBox="0 0 ${width} ${height}" role="img" aria-label="The branch in hand: ${words.join("; ")}.">
        ${[...places].map(([node, { row, column }]) => {
          if (column < 0) return nothing;
          const up = (node.parent ? row - (places.get(node.parent)?.row ?? 0) : 0) * CELL.height;
          const kind = node === path.at(-1) ? "open current" : path.includes(node) ? "open" : "";
          return svg`<g class=${kind} transform="translate(${column * CELL.width + 2} ${row * CELL.height + 2})">
            ${node.parent ? link(up) : nothing}${column < columns ? box(node) : svg`<text x="8" y="17">…</text>`}
          </g>`;
        })}
      </svg>`;
  }
}

/** @param {number} up how far above it the parent is */
function link(up) {
  const [gap, middle] = [CELL.width - BOX.width, BOX.height / 2];
  return svg`<path d="M0 ${middle} h${-gap / 2} v${-up} h${-gap / 2}" />`;
}

/** @param {TreeNode} node */
function box({ decision, bound, cut, best }) {
  /** @param {string} text */
  const short = (text) => fitted(text, TYPE.small, BOX.width - 6);
  const [middle, beside] = [BOX.width / 2, BOX.width + 5];
  return svg`
    <title>${decision}, at most ${bound}</title>
    <rect width=${BOX.width} height=${BOX.height} rx="4" />
    <text class="decision" x=${middle} y="12">${short(decision)}</text>
    <text x=${middle} y="23.5">${short(`≤ ${bound}`)}</text>
    ${best ? svg`<text class="note best" x=${beside} y=${cut ? 11 : 17}>★ new best: ${best}</text>` : nothing}
    ${cut ? svg`<text class="note cut" x=${beside} y=${best ? 24 : 17}>✗ ${cut}</text>` : nothing}`;
}

define("bincover-search-tree", SearchTree);
