import { css } from "lit";

/** Three columns on a desktop, two on a tablet, one on a phone, and no editor when presenting. */
export const playgroundStyles = css`
  :host {
    display: grid;
    grid-template: "editor result scores" / 19rem minmax(0, 1fr) 18.5rem;
    gap: 1rem;
    max-width: 120rem;
    margin: 0 auto;
    padding: 1rem;
  }
  section { min-width: 0; padding: 1rem; border: 1px solid var(--line); border-radius: 10px; background: var(--panel); }
  .editor { grid-area: editor; }
  .result { grid-area: result; --side: 17rem; }
  .glance { display: none; }
  .own-data { margin-top: 0.75rem; }
  .modes { display: flex; flex-wrap: wrap; gap: 0.3rem; margin-bottom: 0.25rem; }
  .modes button { border-color: transparent; color: var(--muted); padding-inline: 0.6rem; }
  .modes [aria-pressed="true"] { background: var(--accent-wash); color: var(--ink); font-weight: 600; }
  .scores { grid-area: scores; }
  bincover-explanation { margin-top: 1rem; }
  .notice { display: flex; align-items: center; justify-content: space-between; gap: 0.75rem; min-height: 2rem; border-radius: 6px; overflow-wrap: anywhere; }
  .notice p { padding-block: 0.25rem; }
  .notice.calm { color: var(--muted); }
  .notice.warning { padding-inline: 0.6rem; background: var(--note-wash); }
  .notice.error { padding-inline: 0.6rem; background: var(--bad-wash); color: var(--bad); }
  .notice button { flex: none; min-height: 1.75rem; color: inherit; text-decoration: underline; }
  /* An answer that arrives within the delay replaces the old one without a flicker. */
  .pending, .stale { opacity: 0.4; transition: opacity 0s 0.1s; }
  .stale { filter: grayscale(0.8); }
  .working { display: none; }
  [aria-busy="true"] .working { display: block; animation: late 0.3s steps(1, end); }
  @keyframes late { from { position: absolute; visibility: hidden; } }
  @media (max-width: 1250px) {
    :host { grid-template-columns: 17.5rem minmax(0, 1fr) 15.5rem; gap: 0.5rem; padding: 0.5rem; }
    section { padding: 0.75rem; }
  }
  @media (max-width: 940px) {
    :host { grid-template: "editor result" "editor scores" / 17.5rem minmax(0, 1fr); }
  }
  @media (max-width: 660px) {
    :host { grid-template: "result" "scores" "editor" / minmax(0, 1fr); }
    /* On a phone the drawing is a screen away from the editor, so the total comes along. */
    .glance { display: block; position: sticky; top: 0; z-index: 1; margin-bottom: 0.6rem; padding: 0.4rem 0.6rem; border-radius: 6px; background: var(--accent-wash); }
  }
  :host([presenting]) { grid-template: "result scores" / minmax(0, 1fr) 16rem; gap: 0.5rem; max-width: none; padding: 0.5rem; --options: none; --details: none; }
  :host([presenting]) section { padding: 0.6rem; }
  :host([presenting]) :is(.editor, .notice.calm, .modes, bincover-gap-plot) { display: none; }
  :host([presenting]) .scores { display: flex; flex-direction: column-reverse; justify-content: start; gap: 0.75rem; }
  :host([presenting]) bincover-explanation { margin: 0; }
`;
