import { css, unsafeCSS } from "lit";
import { COLOURS } from "../../render/drawing/paint.js";

/** @type {(side: 0 | 1) => import("lit").CSSResult} */
const coloursOf = (side) =>
  unsafeCSS(
    Object.entries(COLOURS)
      .map(([name, pair]) => `--${name}: var(--bincover-${name}, ${pair[side]});`)
      .join("\n"),
  );

/** The colours of each theme, unless the page sets `--bincover-ink` and the like. */
export const lightColours = coloursOf(0);
export const darkColours = coloursOf(1);

/** The CSS parts that each component passes outwards. */
export const PARTS = "bin, covered, item, unused, revenue";

/** For the outermost component. */
export const theme = css`
  :host {
    ${lightColours} color: var(--ink);
  }
  @media screen and (prefers-color-scheme: dark) {
    :host {
      ${darkColours}
    }
  }
`;

/**
 * Type and controls, shared by every component. All type and all spaces are on the two scales that
 * `tests/unit/scale.test.js` lists.
 */
export const controls = css`
  :host {
    display: block;
    box-sizing: border-box;
    font-variant-numeric: tabular-nums;
  }
  * {
    box-sizing: border-box;
  }
  [hidden],
  :host([hidden]) {
    display: none !important;
  }
  h3 {
    font-size: 1.125rem;
  }
  h2 {
    margin: 0;
    font-size: 0.875rem;
  }
  p {
    margin: 0;
  }
  button,
  input,
  select,
  textarea {
    min-height: 2rem;
    min-width: 0;
    padding: 0 0.5rem;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--panel);
    color: inherit;
    font: inherit;
  }
  input,
  textarea {
    width: 100%;
  }
  textarea {
    padding-block: 0.375rem;
    resize: vertical;
  }
  ::placeholder {
    color: var(--muted);
    opacity: 1;
  }
  button {
    padding: 0 0.75rem;
    cursor: pointer;
    white-space: nowrap;
  }
  /* With a min-height alone, Firefox 115 sets the text at the top. */
  select {
    height: 2rem;
  }
  button:disabled {
    opacity: 0.4;
    cursor: default;
  }
  @media (hover: hover) {
    button:hover:enabled,
    select:hover,
    input:hover {
      border-color: var(--wall);
    }
    button.plain:hover:enabled {
      border-color: transparent;
      background: var(--accent-wash);
    }
  }
  button.primary {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--panel);
    font-weight: 600;
  }
  button.plain {
    padding: 0 0.25rem;
    border-color: transparent;
    background: none;
    color: var(--accent);
  }
  .icon {
    width: 1.125em;
    height: 1.125em;
    stroke: currentColor;
    stroke-width: 1.6;
    stroke-linecap: round;
    stroke-linejoin: round;
    vertical-align: -0.2em;
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  .primary:focus-visible {
    outline-offset: 1px;
  }
  input[aria-invalid="true"] {
    border-color: var(--bad);
    background: var(--bad-wash);
    outline-color: var(--bad);
  }
  .heading {
    display: flex;
    justify-content: space-between;
    align-items: baseline;
    gap: 0.5rem;
  }
  .muted {
    color: var(--muted);
    font-size: 0.8125rem;
  }
  .cause {
    color: var(--bad);
    font-size: 0.8125rem;
    overflow-wrap: anywhere;
  }
  /* Fingers need larger targets, and phones zoom in on text below 16 px. */
  @media (pointer: coarse) {
    :host {
      --target: 2.75rem;
    }
    button,
    input,
    select {
      min-height: 2.75rem;
    }
    button {
      min-width: 2.75rem;
    }
    select {
      height: 2.75rem;
    }
    input,
    select,
    textarea {
      font-size: 1rem;
    }
  }
  @media print {
    button:not([aria-pressed], .chip),
    bincover-stepper,
    .hint {
      display: none !important;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    * {
      transition: none !important;
      animation: none !important;
    }
  }
`;
