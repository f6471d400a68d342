import { css } from "lit";

/** The drawing is laid out for type of this size, and grows with larger type. */
export const TYPE_SIZE = 14;
/** The scrolling window is as tall as the screen less a margin, but no shorter than `least`.
 * An embedded figure fixes its height with `--window`. */
export const WINDOW = { least: 420, margin: 336 };

export const drawingStyles = css`
  :host {
    position: relative;
    display: flex;
    flex-direction: column;
    min-height: 0;
    font-size: var(--drawing-type);
  }
  /* Where the drawing is given more height than this, the window takes it. */
  .window {
    position: relative;
    flex: 1 0 auto;
    height: var(--window, auto);
    overflow: hidden auto;
  }
  .window:not(.fixed) {
    max-height: var(
      --window,
      max(${WINDOW.least / TYPE_SIZE}em, 100vh - ${WINDOW.margin / TYPE_SIZE}em)
    );
  }
  .window.long {
    scrollbar-gutter: stable;
    box-shadow:
      0 1px var(--line),
      0 -1px var(--line);
  }
  svg {
    display: block;
  }
  /* An answer that arrives within the delay replaces the old one without a flicker. */
  :host([dim]) svg {
    opacity: 0.4;
    transition: opacity 0s 0.1s;
  }
  g:focus {
    outline: none;
  }
  g.active > .body,
  g.active > .inside {
    stroke: var(--accent);
    stroke-width: 3;
    stroke-opacity: 1;
  }
  g.active > .wall {
    stroke: var(--accent);
  }
  g.chosen > .body {
    stroke: var(--ink);
    stroke-width: 3.5;
    stroke-dasharray: 6 3;
    stroke-opacity: 1;
  }
  g.chosen.active > .body {
    stroke: var(--accent);
  }
  :host([interactive]) svg {
    -webkit-user-select: none;
    user-select: none;
  }
  :host([interactive]) .item,
  :host([interactive]) .item text {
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
  .list {
    flex: 0 1 auto;
    max-height: min(20rem, 40vh);
    margin-bottom: 0.5rem;
    overflow: auto;
    font-size: 0.875rem;
  }
  @media (max-width: 600px) {
    .details {
      min-height: 4.2em;
    }
  }
  :host([bare]) footer {
    position: absolute;
    bottom: 100%;
    margin: 0;
    pointer-events: none;
  }
  :host([bare]) .details {
    min-height: 0;
    padding: 0.25rem 0.5rem;
    border-radius: 8px;
    background: var(--ink);
    color: var(--panel);
  }
  :host([bare]) :is(footer button, .idle) {
    display: none;
  }
  @media print {
    .window,
    .window:not(.fixed) {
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
