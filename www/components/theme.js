import { css } from "lit";

/** The colours, set once on the outermost component. They follow the page's `color-scheme`. */
export const theme = css`
  :host {
    --ink: light-dark(#1a2230, #e7ebf2);
    --muted: light-dark(#596374, #a3adbd);
    --panel: light-dark(#ffffff, #1b212b);
    --ground: light-dark(#f3f4f7, #252c38);
    --line: light-dark(#e1e4ea, #343d4b);
    --wall: light-dark(#8b95a5, #7a8596);
    --accent: light-dark(#2354c7, #8fb2ff);
    --accent-wash: light-dark(#e8eefc, #26334f);
    --bar: light-dark(#9db1e6, #5a76b8);
    --good: light-dark(#1b7a47, #5fd093);
    --good-wash: light-dark(#eaf6ef, #1d3329);
    --bad: light-dark(#b3261e, #ff9c94);
    --bad-wash: light-dark(#fdeeed, #3d2323);
    --note-wash: light-dark(#fdf1cf, #3d3419);
    color: var(--ink);
  }
`;

/** Type and controls, shared by every component. */
export const controls = css`
  :host { display: block; font-variant-numeric: tabular-nums; }
  * { box-sizing: border-box; }
  [hidden], :host([hidden]) { display: none !important; }
  h3 { font-size: 1.125rem; }
  h2 { margin: 0; font-size: 0.875rem; }
  p { margin: 0; }
  button, input, select {
    min-height: 2rem;
    min-width: 0;
    padding: 0 0.5rem;
    border: 1px solid var(--line);
    border-radius: 6px;
    background: var(--panel);
    color: inherit;
    font: inherit;
  }
  input { width: 100%; }
  input::placeholder { color: var(--muted); opacity: 1; }
  button { padding: 0 0.75rem; cursor: pointer; white-space: nowrap; }
  button:disabled { opacity: 0.4; cursor: default; }
  @media (hover: hover) {
    button:hover:enabled, select:hover, input:hover { border-color: var(--wall); }
  }
  button.primary { border-color: var(--accent); background: var(--accent); color: var(--panel); }
  button.plain { padding: 0 0.25rem; border-color: transparent; background: none; color: var(--accent); }
  :focus-visible { outline: 2px solid var(--accent); outline-offset: -1px; }
  input[aria-invalid="true"] { border-color: var(--bad); background: var(--bad-wash); outline-color: var(--bad); }
  .heading { display: flex; justify-content: space-between; align-items: baseline; gap: 0.5rem; }
  .muted { color: var(--muted); font-size: 0.8125rem; }
  .cause { color: var(--bad); font-size: 0.8125rem; overflow-wrap: anywhere; }
  /* Fingers need larger targets, and phones zoom in on text below 16 px. */
  @media (pointer: coarse) {
    button, input, select { min-height: 2.5rem; }
    input, select { font-size: 1rem; }
  }
  @media (prefers-reduced-motion: reduce) {
    * { transition: none !important; animation: none !important; }
  }
`;
