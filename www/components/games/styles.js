import { css } from "lit";

export const gameStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    container-type: inline-size;
  }
  .game {
    display: flex;
    flex: 1 0 auto;
    flex-direction: column;
    gap: 0.375rem;
  }
  .game:focus-visible {
    outline: none;
  }
  /* An answer that arrives within the delay replaces the old one without a flicker. */
  [aria-busy="true"] {
    opacity: 0.4;
    transition: opacity 0s 0.3s;
  }
  .late {
    animation: late 0.3s steps(1, end);
  }
  @keyframes late {
    from {
      visibility: hidden;
    }
  }
  header {
    align-items: center;
    min-height: 0;
    margin: 0;
  }
  header p {
    min-width: 9rem;
  }
  .say {
    margin: 0;
  }
  .outcome {
    display: flex;
    flex: 1 0 auto;
    flex-direction: column;
    gap: 0.375rem 1.5rem;
  }
  .game > bincover-drawing,
  .sides,
  .sides bincover-drawing {
    flex: 1 0 auto;
    --details: none;
  }
  /* The two sides share their rows, so that they are drawn to one scale however their words wrap. */
  .sides {
    display: grid;
    grid-template: auto 1fr auto / repeat(2, minmax(0, 1fr));
    column-gap: 1rem;
  }
  .sides > div {
    display: contents;
  }
  .sides bincover-drawing {
    grid-row: 2;
  }
  .sides h3 {
    grid-row: 1;
    margin: 0;
    font-size: 0.875rem;
    font-weight: 400;
    text-align: center;
  }
  .sides p {
    grid-row: 3;
    text-align: center;
  }
  .sides h3 b {
    display: block;
    font-size: 1.125rem;
  }
  [aria-pressed="true"] {
    border-color: var(--accent);
    background: var(--accent-wash);
    font-weight: 700;
  }
  .sizes {
    flex: 1 1 auto;
    gap: 0.25rem;
  }
  .sizes button {
    min-width: 2rem;
    padding: 0;
  }
  .standings {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1rem;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .won {
    color: var(--good);
    font-weight: 700;
  }
  .words {
    display: grid;
    align-content: center;
    gap: 0.375rem;
  }
  .beside {
    display: grid;
    align-items: center;
    gap: 0.375rem 1.5rem;
  }
  table {
    border-collapse: collapse;
    font-size: 0.8125rem;
  }
  th,
  td {
    padding: 0 0.375rem;
    font-weight: inherit;
    text-align: right;
    white-space: nowrap;
  }
  th[scope="row"] {
    color: var(--muted);
    text-align: left;
    white-space: normal;
  }
  .chosen {
    background: var(--note-wash);
    font-weight: 700;
  }
  .slider {
    display: flex;
    flex: 1 1 11rem;
    align-items: center;
    gap: 0.5rem;
  }
  .slider input {
    flex: 1;
    padding: 0;
    border: 0;
    accent-color: var(--accent);
  }
  .slider b {
    min-width: 2ch;
  }
  .plot {
    justify-self: center;
    width: 17rem;
    max-width: 100%;
    overflow: visible;
    fill: var(--muted);
    font-size: 14px;
  }
  .plot path {
    fill: none;
    stroke: var(--wall);
  }
  .plot .curve {
    stroke: var(--accent);
    stroke-width: 2;
  }
  .plot .limit {
    stroke: var(--ink);
    stroke-dasharray: 4 3;
  }
  .plot circle {
    fill: var(--accent);
  }
  @container (width < 26em) {
    .sides h3 span {
      display: block;
    }
    .sides h3 b {
      display: inline;
    }
    th,
    td {
      padding: 0 0.25rem;
    }
  }
  @container (36em <= width < 48em) {
    .beside {
      display: flex;
      flex-wrap: wrap;
      justify-content: center;
    }
    .beside .words {
      flex: 1 1 19rem;
    }
  }
  @container (width >= 48em) {
    .explained {
      display: grid;
      grid-template-columns: minmax(0, 11fr) minmax(0, 9fr);
    }
    .beside {
      align-content: center;
      gap: 1rem;
    }
  }
`;
