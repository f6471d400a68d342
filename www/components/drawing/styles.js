import { css } from "lit";

/** The drawing is laid out for type of this size, and grows with larger type. */
export const TYPE_SIZE = 14;
/** The scrolling window is as tall as the screen less a margin, but no shorter than `least`.
 * An embedded figure fixes its height with `--window`. */
export const WINDOW = { least: 420, margin: 336 };

export const drawingStyles = css`
  :host {
    font-size: var(--drawing-type);
  }
  .window {
    height: var(--window, auto);
    max-height: var(
      --window,
      max(${WINDOW.least / TYPE_SIZE}em, 100vh - ${WINDOW.margin / TYPE_SIZE}em)
    );
    overflow: hidden auto;
  }
  .window.long {
    scrollbar-gutter: stable;
    border-block: 1px solid var(--line);
  }
  svg {
    display: block;
  }
  g:focus {
    outline: none;
  }
  g.active > .body,
  g.active > .inside {
    stroke: var(--accent);
    stroke-width: 3;
  }
  g.active > .wall {
    stroke: var(--accent);
  }
  g.chosen > .body {
    stroke: var(--ink);
    stroke-width: 3.5;
    stroke-dasharray: 6 3;
  }
  g.chosen.active > .body {
    stroke: var(--accent);
  }
  :host([interactive]) svg {
    -webkit-user-select: none;
    user-select: none;
  }
  :host([interactive]) [data-item],
  :host([interactive]) [data-item] text {
    cursor: grab;
  }
  :host([on-line]) svg * {
    cursor: ns-resize !important;
  }
  .lifted {
    opacity: 0.3;
  }
  .carried {
    opacity: 0.85;
    pointer-events: none;
  }
  footer {
    display: var(--details, flex);
    align-items: start;
    gap: 0.5rem;
    margin-top: 0.25rem;
  }
  footer button {
    flex: none;
    min-height: var(--target, 1.5rem);
    font-size: 0.8125rem;
  }
  .details {
    flex: 1;
    min-height: 2.8em;
    overflow-wrap: anywhere;
    font-size: 0.8125rem;
  }
  .details.idle {
    color: var(--muted);
  }
  .table {
    max-height: 20rem;
    margin-bottom: 0.5rem;
    overflow: auto;
    font-size: 0.8125rem;
  }
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th,
  td {
    padding: 0.2rem 0.4rem;
    border-top: 1px solid var(--line);
    text-align: left;
  }
  @media (max-width: 600px) {
    .details {
      min-height: 4.2em;
    }
  }
  @media print {
    .window {
      height: auto;
      max-height: none;
      overflow: visible;
    }
    svg {
      max-width: 100%;
      height: auto;
    }
    footer {
      display: none;
    }
  }
`;
