// What an algorithm is reasoning about at a step: lists, and the bipartite graph.

import { css, html, svg } from "lit";
import { sketchOf } from "../../render/drawing/sketch.js";

/** @import { GraphPanel, ListPanel, Step } from "../../api/index.js" */

export const panelStyles = css`
  .panels {
    display: grid;
    gap: 0.375rem;
    margin-top: 0.25rem;
    font-size: 0.8125rem;
  }
  .panel {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0.25rem 0.5rem;
  }
  .panel > .muted {
    min-width: 7.5rem;
  }
  .panel ol {
    display: flex;
    flex: 1 0 12rem;
    flex-wrap: wrap;
    gap: 0.25rem;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .panel li {
    padding: 0.125rem 0.5rem;
    border: 1px solid var(--line);
    border-radius: 8px;
    overflow-wrap: anywhere;
  }
  .panel .current {
    border-color: var(--ink);
    background: var(--note-wash);
  }
  .panel .won {
    border-color: var(--good);
    background: var(--good-wash);
  }
  .panel .lost {
    color: var(--muted);
  }
  .graph {
    align-items: center;
  }
  .graph svg {
    max-width: 100%;
  }
  .graph line {
    stroke: var(--wall);
    opacity: 0.6;
  }
  .graph line:not([class=""]) {
    stroke: var(--good);
    stroke-width: 3;
    opacity: 1;
  }
  .graph svg line[class="left"] {
    stroke: var(--bad);
    stroke-dasharray: 4 3;
  }
  .graph svg line[class="entered"] {
    stroke: var(--accent);
    marker-end: url(#arrow);
  }
  marker {
    fill: var(--accent);
  }
  .graph text {
    fill: var(--ink);
    font-size: 12px;
    font-weight: 700;
    text-anchor: middle;
  }
`;

const SIGNS = { plain: "", current: "▸ ", won: "✓ ", lost: "✗ " };

/** @param {Step | undefined} step */
export function panelsOf(step) {
  const path = sketchOf(step).path ?? [];
  return html`<div class="panels">
    ${step?.panels.map((panel) => (panel.kind === "list" ? list(panel) : graph(panel, path)))}
  </div>`;
}

/** @param {ListPanel} panel */
function list({ title, entries }) {
  return html`
    <div class="panel">
      <span class="muted">${title}</span>
      ${
        entries.length === 0
          ? html`<span class="muted">none</span>`
          : html`<ol aria-label=${title}>
              ${entries.map(
                ({ label, value, mark }) =>
                  html`<li class=${mark}>${SIGNS[mark]}<b>${label}</b> ${value}</li>`,
              )}
            </ol>`
      }
    </div>
  `;
}

/**
 * @param {GraphPanel} panel
 * @param {GraphPanel["edges"]} path the edges that have just entered the matching, or left it
 */
function graph({ title, items, bins, edges }, path) {
  /** @param {string[]} labels */
  const widthOf = (labels) =>
    labels.length * Math.min(48, 16 + 8 * Math.max(0, ...labels.map(({ length }) => length)));
  const width = Math.max(88, widthOf(items), widthOf(bins));
  /** @type {(labels: string[], index: number) => number} */
  const x = (labels, index) => ((index + 0.5) * width) / labels.length;
  /** @type {(labels: string[], y: number) => unknown} */
  const row = (labels, y) =>
    labels.map(
      (label, index) =>
        svg`<text x=${x(labels, index)} y=${y}>${label.length > 6 ? `${label.slice(0, 5)}…` : label}</text>`,
    );
  /** @type {(edges: GraphPanel["edges"], off: string, on: string) => unknown} */
  const lines = (edges, off, on) =>
    edges.map(
      ([item, bin, isOn]) =>
        svg`<line class=${isOn ? on : off} x1=${x(items, item)} y1="18" x2=${x(bins, bin)} y2="74" />`,
    );
  const matched = edges
    .filter((edge) => edge[2])
    .map(([item, bin]) => `${items[item]} with ${bins[bin]}`);
  return html`
    <div class="panel graph">
      <span class="muted"
        >${title}${path.length > 0 ? html`<br />Arrow: just matched` : ""}${
          path.some((edge) => !edge[2]) ? html`<br />Dashed: taken back` : ""
        }</span
      >
      <svg
        width="${width / 13}em"
        viewBox="0 0 ${width} 92"
        role="img"
        aria-label="${edges.length} edges. Matched: ${matched.join(", ") || "none"}."
      >
        <marker id="arrow" refX="2.5" refY="1.5" orient="auto"><path d="M0 0 3 1.5 0 3" /></marker>
        ${lines(edges, "", "matched")}${lines(path, "left", "entered")}
        ${row(items, 13)}${row(bins, 88)}
      </svg>
    </div>
  `;
}
