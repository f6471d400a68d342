// A menu that drops from a button in the header. The button's class is `opener`.

import { css } from "lit";

/** @typedef {import("lit").LitElement & { menuOpen: boolean }} Owner */

export const menuStyles = css`
  .menu {
    position: absolute;
    top: calc(100% + 0.3rem);
    right: 0;
    z-index: 3;
    display: grid;
    gap: 0.3rem;
    padding: 0.6rem 0.75rem;
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--panel);
    box-shadow: 0 6px 24px #0003;
  }
  [aria-expanded="true"] {
    border-color: var(--accent);
    background: var(--accent-wash);
  }
`;

/** @param {Owner} owner */
export function closeMenu(owner) {
  if (owner.menuOpen)
    /** @type {HTMLElement} */ (owner.renderRoot.querySelector(".opener")).focus();
  owner.menuOpen = false;
}

/** @param {Owner} owner */
export function closeWhenLeft(owner) {
  for (const type of ["pointerdown", "focusin"])
    addEventListener(type, (event) => (owner.menuOpen &&= event.composedPath().includes(owner)));
  owner.addEventListener("keydown", ({ key }) => key === "Escape" && closeMenu(owner));
}
