import { css } from "lit";

export const headerStyles = css`
  :host {
    display: flex;
    flex: 1;
    align-items: center;
    align-self: stretch;
    gap: 0.25rem;
    min-width: 0;
  }
  nav {
    display: flex;
    flex: 1;
    gap: 0.25rem;
  }
  nav a,
  button.plain.opener {
    display: flex;
    align-items: center;
    gap: 0.125rem;
    min-height: var(--target, 2rem);
    padding-inline: 0.5rem;
    border-radius: 8px;
    color: var(--muted);
    text-decoration: none;
  }
  nav a:hover {
    background: var(--accent-wash);
  }
  nav a[aria-current] {
    color: var(--ink);
    font-weight: 700;
  }
  button.plain.opener[aria-expanded="true"] {
    background: var(--accent-wash);
    color: var(--ink);
  }
  .menu {
    position: relative;
  }
  .sheet {
    position: absolute;
    top: calc(100% + 0.25rem);
    right: 0;
    z-index: 4;
    display: grid;
    width: max-content;
    min-width: 13rem;
    max-height: calc(100vh - 4rem);
    padding: 0.5rem;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: 12px;
    background: var(--panel);
    box-shadow: 0 8px 24px #0003;
  }
  .sheet :is(a, button.entry.plain, label) {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    min-height: var(--target, 2rem);
    padding-inline: 0.5rem;
    border: 0;
    border-radius: 8px;
    color: var(--ink);
    text-decoration: none;
  }
  .sheet a:hover {
    background: var(--accent-wash);
  }
  .sheet [type="checkbox"] {
    width: auto;
    min-height: 0;
    margin: 0;
    accent-color: var(--accent);
  }
  h2 {
    margin-top: 0.5rem;
    padding: 0.5rem 0.5rem 0.25rem;
    border-top: 1px solid var(--line);
    color: var(--muted);
    font-size: 0.75rem;
  }
  .formats {
    display: flex;
    align-items: center;
    gap: 0.25rem;
    padding: 0.125rem 0.5rem;
  }
  .formats span {
    flex: 1;
    margin-right: 0.75rem;
  }
  .formats button {
    min-width: 4rem;
  }
  .skip {
    position: fixed;
    top: -10rem;
    left: 0.5rem;
    z-index: 5;
  }
  .skip:focus {
    top: 0.5rem;
  }
  .menu.whole {
    margin-left: auto;
  }
  .whole .sheet {
    width: min(20rem, 100vw - 1rem);
  }
  .whole nav {
    flex-direction: column;
    gap: 0;
  }
  @media print {
    :host {
      display: none;
    }
  }
`;
