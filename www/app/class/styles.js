import { css } from "lit";

export const classStyles = css`
  :host {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.75rem;
  }
  .card {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.5rem;
    padding: 1rem;
    border: 1px solid var(--line);
    border-radius: 12px;
    background: var(--panel);
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.375rem;
  }
  .row > input {
    flex: 1 0 11rem;
    width: 0;
  }
  input.seed {
    width: 6rem;
  }
  label {
    display: flex;
    align-items: center;
    gap: 0.375rem;
    white-space: nowrap;
  }
  h2 {
    font-size: 1.125rem;
    overflow-wrap: anywhere;
  }
  h3 {
    margin: 0;
    font-size: 1rem;
  }
  p {
    overflow-wrap: anywhere;
  }
  a {
    color: var(--accent);
  }
  p:empty {
    display: none;
  }
  .right {
    color: var(--good);
    font-weight: 700;
  }
  @media (max-width: 660px) {
    .card {
      padding: 0.5rem;
    }
  }
`;

/** For a view of its own. */
export const pageStyles = css`
  :host {
    max-width: 62rem;
    margin: 0 auto;
    padding: 1rem 0.5rem 3rem;
  }
`;
