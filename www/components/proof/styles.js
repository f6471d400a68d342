import { css } from "lit";

export const proofStyles = css`
  .ladder {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.375rem;
  }
  .ladder h2 {
    flex: 1 1 14rem;
    font-size: 1rem;
  }
  .ladder button {
    display: grid;
    flex: 0 1 7.5rem;
    padding: 0.125rem 0.25rem;
    line-height: 1.25;
  }
  .ladder .muted {
    font-weight: 400;
  }
  @container (width < 38em) {
    .priced {
      --window: 13rem;
    }
    .ladder h2 {
      flex-basis: 100%;
    }
    .ladder button {
      flex: 1 1 0;
      white-space: normal;
    }
  }
  .priced {
    --details: none;
    flex: 1 0 auto;
  }
  .words .say b {
    display: block;
  }
  /* A slide has a heading of its own, and no one to download anything. */
  :host([staged]) :is(.checked, .ladder h2) {
    display: none;
  }
  :host([staged]) .ladder button {
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.5rem;
    padding-inline: 0.5rem;
  }
  .case {
    display: flex;
    align-items: center;
    gap: 0.75rem;
  }
  .case select {
    flex: none;
  }
  .tags {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375rem;
    max-height: 11rem;
    padding-top: 0.125rem;
    overflow: hidden auto;
  }
  .tags > div {
    display: grid;
    grid-auto-rows: 1fr;
    align-items: center;
    gap: 0.125rem;
  }
  .tags .chip {
    display: flex;
    align-items: center;
    align-self: stretch;
    justify-content: center;
    gap: 0.125rem;
    padding: 0 0.25rem;
    border: 1px solid transparent;
    border-radius: 8px;
    color: #1a2230;
    font-weight: 700;
    white-space: nowrap;
  }
  .tags button.chip {
    border-color: var(--ink);
  }
  .tags small {
    font-size: inherit;
    font-weight: 400;
  }
  .tags input {
    width: calc(max(2ch, var(--digits)) + 2rem);
    min-width: 100%;
    padding: 0 0 0 0.5rem;
    border-color: var(--wall);
    background: var(--note-wash);
  }
  .tags input:invalid {
    border-color: var(--bad);
    outline-color: var(--bad);
  }
  .tags .cause {
    display: none;
    align-self: center;
  }
  .tags:invalid .cause {
    display: block;
  }
  .unread {
    flex: 1;
    max-width: 40rem;
    padding-block: 1rem;
  }
  .checked {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.25rem;
  }
  .checked button {
    min-height: var(--target, 1.5rem);
  }
  .faults {
    max-height: 7rem;
    margin: 0;
    padding: 0.375rem 0.5rem 0.375rem 1.5rem;
    overflow: auto;
    border-radius: 8px;
    background: var(--bad-wash);
  }
`;
