import { css } from "lit";

export const PHONE_WIDTH = 660;

/** Three columns on a desktop, two on a tablet, and one on a phone. */
export const playgroundStyles = css`
  :host {
    display: grid;
    grid-template: "editor result scores" / 19rem minmax(0, 1fr) 18.5rem;
    gap: 1rem;
    max-width: 120rem;
    margin: 0 auto;
    padding: 1rem;
  }
  section {
    min-width: 0;
    padding: 1rem;
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--panel);
  }
  .editor {
    grid-area: editor;
  }
  .result {
    grid-area: result;
    --side: 17rem;
  }
  .glance {
    display: none;
  }
  .own-data {
    margin-top: 0.75rem;
  }
  .modes {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3rem;
    margin-bottom: 0.25rem;
  }
  .modes button {
    border-color: transparent;
    color: var(--muted);
    padding-inline: 0.6rem;
  }
  .modes [aria-pressed="true"] {
    background: var(--accent-wash);
    color: var(--ink);
    font-weight: 600;
  }
  .modes .list-toggle {
    margin-left: auto;
    border-color: var(--line);
    color: var(--ink);
  }
  .list-toggle[aria-expanded="true"] {
    border-color: var(--accent);
    background: var(--accent-wash);
  }
  .side {
    grid-area: scores;
    display: flex;
    flex-direction: column;
    gap: inherit;
    min-width: 0;
  }
  .scores {
    flex: 1;
  }
  bincover-finder {
    margin-block: 0.25rem 0.4rem;
  }
  .large .stage {
    --window: max(23rem, 100vh - 30rem);
  }
  .selecting .stage {
    --details: none;
  }
  .asking {
    margin-top: 0.25rem;
  }
  bincover-own-numbers {
    flex: none;
  }
  bincover-explanation {
    margin-top: 1rem;
  }
  .notice,
  .said {
    display: flex;
    align-items: center;
    gap: 0 0.75rem;
  }
  .said {
    flex: 1;
    min-width: 0;
  }
  .notice {
    min-height: 2rem;
    margin-bottom: 0.2rem;
    border-radius: 6px;
    overflow-wrap: anywhere;
  }
  .notice p {
    flex: 1;
    padding-block: 0.25rem;
  }
  .notice.calm {
    color: var(--muted);
  }
  .notice.calm p {
    padding: 0;
    line-height: 1rem;
  }
  .notice.warning {
    padding-inline: 0.6rem;
    background: var(--note-wash);
  }
  .notice.error {
    padding-inline: 0.6rem;
    background: var(--bad-wash);
    color: var(--bad);
  }
  .notice button {
    flex: none;
    min-height: var(--target, 1.75rem);
    color: inherit;
    text-decoration: underline;
  }
  /* An answer that arrives within the delay replaces the old one without a flicker. */
  .pending,
  .stale {
    opacity: 0.4;
    transition: opacity 0s 0.1s;
  }
  .stale {
    filter: grayscale(0.8);
  }
  .working {
    display: none;
  }
  [aria-busy="true"] .working {
    display: block;
    animation: late 0.3s steps(1, end);
  }
  @keyframes late {
    from {
      position: absolute;
      visibility: hidden;
    }
  }
  @media (max-width: 1400px) {
    .wide {
      display: none;
    }
    .modes {
      gap: 0;
    }
    .modes button {
      padding-inline: 0.5rem;
    }
  }
  @media (max-width: 1250px) {
    :host {
      grid-template-columns: 17.5rem minmax(0, 1fr) 15.5rem;
      gap: 0.5rem;
      padding: 0.5rem;
    }
    section {
      padding: 0.75rem;
    }
  }
  @media (max-width: 940px) {
    :host {
      grid-template: "editor result" "editor scores" / 17.5rem minmax(0, 1fr);
    }
  }
  @media (max-width: ${PHONE_WIDTH}px) {
    :host {
      display: flex;
      flex-direction: column;
      gap: 0;
      padding: 0 0.5rem;
      background: var(--panel);
    }
    section {
      padding: 0.5rem 0;
      border: 0;
      border-radius: 0;
    }
    .result {
      padding-top: 0;
    }
    .editor {
      order: 1;
    }
    .side {
      order: 2;
    }
    .editor,
    .side section {
      border-top: 1px solid var(--line);
    }
    .modes {
      flex-wrap: nowrap;
      margin: 0.25rem -0.5rem 0;
      padding-inline: 0.5rem;
      overflow-x: auto;
    }
    .modes button {
      flex: none;
    }
    .modes .list-toggle {
      display: none;
    }
    .notice {
      font-size: 0.8125rem;
    }
    .notice:not(.calm) {
      flex-wrap: wrap;
      justify-content: end;
    }
    .notice:not(.calm) .said {
      flex-basis: 100%;
    }
    /* The revenue and the drawing stay at the top while the rest goes by. For that they must be laid
       out as children of the whole page, so the boxes around them give way. */
    .answer,
    .answer .stage,
    bincover-result {
      display: contents;
    }
    .answer .stage {
      --window: clamp(8.5rem, 33vh, 17rem);
      --details: none;
    }
    bincover-result::part(picture) {
      position: sticky;
      top: 0;
      z-index: 1;
      margin-inline: -0.5rem;
      padding: 0.25rem 0.5rem 0;
      border-bottom: 1px solid var(--line);
      background: var(--panel);
    }
    bincover-result::part(header) {
      min-height: 3.6rem;
      margin: 0;
    }
    bincover-result::part(headline) {
      font-size: 0.8125rem;
      line-height: 1.3;
    }
    :is(.stale, .pending) bincover-result::part(picture) {
      filter: grayscale(1);
      color: var(--muted);
      transition:
        filter 0s 0.1s,
        color 0s 0.1s;
    }
    .stale bincover-result::part(headline) {
      display: none;
    }
    .stale bincover-result::part(header)::after {
      content: "Out of date";
      color: var(--bad);
      font-weight: 700;
    }
    /* The list is read on its own, so it slides over the drawing. */
    .list {
      position: relative;
      z-index: 2;
      margin-inline: -0.5rem;
      padding-inline: 0.5rem;
      background: var(--panel);
      scroll-margin-top: calc(-1 * var(--stuck));
    }
    /* In the other modes the drawing is a screen away from the editor, so the total comes along. */
    .glance {
      display: block;
      position: sticky;
      top: 0;
      z-index: 1;
      margin-bottom: 0.6rem;
      padding: 0.4rem 0.6rem;
      border-radius: 6px;
      background: var(--accent-wash);
    }
  }
  @media print {
    :host([printing]) {
      display: block;
      max-width: 32rem;
      margin: 0;
    }
    :host([printing]) :is(.editor, .result, .scores) {
      display: none;
    }
    :host([printing]) .list {
      padding: 0;
      border: 0;
    }
  }
`;
