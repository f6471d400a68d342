// <bincover-search-tree>: the decisions of branch and bound up to a step, each with its bound, and
// why a branch was cut. A figure in someone else's page does not load it.

import { css, html, LitElement, nothing, svg } from "lit";
import { fitted, TYPE, widthOf } from "../../render/drawing/label-widths.js";
import { placesOf, treeOf } from "../../render/drawing/tree.js";
import { countOf } from "../../render/text/numbers.js";
import { define } from "../common/dom.js";
import { controls } from "../common/theme.js";

/** @import { TreeNode } from "../../render/drawing/tree.js" */

/** In the units of the picture, whose type is 11 high. A box is as wide as the longest label needs. */
const BOX = { least: 50, most: 116, height: 27 };
const GAP = { across: 10, down: 5 };
/** Some fonts are this much wider than the estimate. */
const WIDE_FONT = 1.12;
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
      p {
        margin-block: 0.375rem 0.25rem;
      }
      svg {
        display: block;
        max-width: 100%;
      }
      path {
        fill: none;
        stroke: var(--wall);
      }
      rect {
        fill: var(--panel);
        stroke: var(--line);
      }
      .open rect {
        stroke: var(--ink);
      }
      .open path {
        stroke: var(--ink);
        stroke-width: 2;
      }
      .current rect {
        fill: var(--note-wash);
        stroke-width: 2;
      }
      text {
        fill: var(--ink);
        font-size: 11px;
        text-anchor: middle;
      }
      .decision,
      .note {
        font-weight: 700;
      }
      .note {
        text-anchor: start;
      }
      .cut {
        fill: var(--bad);
      }
      .best {
        fill: var(--good);
      }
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

  firstUpdated() {
    // Its width is known only once its own styles apply.
    requestAnimationFrame(() => this.requestUpdate());
  }

  render() {
    const { steps = [], position } = this;
    const whole = position === undefined ? [] : treeOf(steps);
    if (position === undefined || whole.length < 2) return nothing;
    // The whole tree sets the size, so that nothing jumps from step to step.
    const em = Number.parseFloat(getComputedStyle(this).fontSize);
    const longest = Math.max(
      ...whole
        .flatMap(({ decision, bound }) => [decision, `≤ ${bound}`])
        .map((text) => widthOf(text, TYPE.small)),
    );
    const boxWidth = Math.min(BOX.most, Math.max(BOX.least, WIDE_FONT * longest + 8));
    const notes = whole.flatMap(notesOf).map(({ text }) => widthOf(text, TYPE.small));
    const noteWidth = WIDE_FONT * Math.max(24, ...notes);
    const cell = { width: boxWidth + GAP.across, height: BOX.height + GAP.down };
    const room = Math.floor(((this.clientWidth / em) * UNITS_PER_EM - noteWidth) / cell.width);
    const columns = Math.min(
      Math.max(2, room || 0),
      1 + Math.max(...whole.map(({ depth }) => depth)),
    );
    const rows = Math.min(this.rows, whole[whole.length - 1].row + 1);
    const width = columns * cell.width + noteWidth;
    const height = rows * cell.height;

    const nodes = treeOf(steps.slice(0, position + 1));
    const earlier = (nodes.at(-1)?.row ?? 0) + 1 - rows;
    const places = placesOf(nodes, rows, columns);
    /** @type {TreeNode[]} */
    const path = [];
    for (let node = nodes.at(-1); node; node = node.parent) path.unshift(node);
    const words = path.map(
      ({ decision, bound, cut }) => `${decision}, at most ${bound}${cut ? `, cut: ${cut}` : ""}`,
    );
    return html`
      <p class="muted">
        Each box is a decision, with the most that it can lead to.
        ${earlier > 0 ? html`<b>${countOf(earlier, "earlier row")} not shown.</b>` : nothing}
      </p>
      <svg
        width="${width / UNITS_PER_EM}em"
        viewBox="0 0 ${width} ${height}"
        role="img"
        aria-label="The branch in hand: ${words.join("; ")}."
      >
        ${[...places].map(([node, { row, column }]) => {
          if (column < 0 || column > columns) return nothing;
          const up = (node.parent ? row - (places.get(node.parent)?.row ?? 0) : 0) * cell.height;
          const kind = node === path.at(-1) ? "open current" : path.includes(node) ? "open" : "";
          return svg`<g class=${kind} transform="translate(${column * cell.width + 2} ${row * cell.height + 2})">
            ${node.parent ? link(up) : nothing}${column < columns ? box(node, boxWidth) : svg`<text x="8" y="17">…</text>`}
          </g>`;
        })}
      </svg>
    `;
  }
}

/** @param {number} up how far above it the parent is */
function link(up) {
  const gap = GAP.across;
  const middle = BOX.height / 2;
  return svg`<path d="M0 ${middle} h${-gap / 2} v${-up} h${-gap / 2}" />`;
}

/** @param {TreeNode} node */
const notesOf = ({ best, cut }) => [
  ...(best ? [{ kind: "best", text: `★ new best: ${best}`, y: cut ? 11 : 17 }] : []),
  ...(cut ? [{ kind: "cut", text: `✗ ${cut}`, y: best ? 24 : 17 }] : []),
];

/** @type {(node: TreeNode, width: number) => unknown} */
function box(node, width) {
  const { decision, bound } = node;
  /** @param {string} text */
  const short = (text) => fitted(text, TYPE.small, (width - 7) / WIDE_FONT);
  const middle = width / 2;
  const beside = width + 5;
  return svg`
    <title>${decision}, at most ${bound}</title>
    <rect width=${width} height=${BOX.height} rx="4" />
    <text class="decision" x=${middle} y="12">${short(decision)}</text>
    <text x=${middle} y="23.5">${short(`≤ ${bound}`)}</text>
    ${notesOf(node).map(
      ({ kind, text, y }) => svg`<text class="note ${kind}" x=${beside} y=${y}>${text}</text>`,
    )}`;
}

define("bincover-search-tree", SearchTree);
