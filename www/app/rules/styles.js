import { css } from "lit";

export const ruleStyles = css`
  :host {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.25rem;
    width: 100%;
  }
  .rule {
    display: flex;
    align-items: start;
    gap: 0.25rem;
  }
  .words,
  .words label,
  .offers {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.25rem 0.375rem;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .words {
    flex: 1;
    min-height: var(--target, 2rem);
  }
  .words label {
    flex-wrap: nowrap;
    min-height: var(--target, 1.5rem);
  }
  .words label.sentence {
    white-space: nowrap;
  }
  input.number {
    width: 4.5rem;
  }
  [type="checkbox"] {
    width: auto;
    min-height: 0;
    margin: 0;
    accent-color: var(--accent);
  }
  select {
    width: 8.5rem;
  }
  .drop {
    flex: none;
    width: var(--target, 1.75rem);
    color: var(--muted);
  }
  .add {
    justify-self: start;
    margin-left: -0.25rem;
  }
  .offers {
    margin-bottom: 0.25rem;
  }
  .offers button {
    border: 1px dashed var(--wall);
    background: none;
    color: var(--accent);
  }
  .offers button,
  .member {
    max-width: 100%;
    padding-inline: 0.5rem;
    text-align: left;
    white-space: normal;
  }
`;
