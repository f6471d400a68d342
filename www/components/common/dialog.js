// A modal dialog with a heading and a close button.

import { css, html } from "lit";
import { ref } from "lit/directives/ref.js";

export const dialogStyles = css`
  dialog {
    width: min(var(--width, 34rem), 100vw - 1rem);
    height: max-content;
    max-width: none;
    padding: 1rem;
    border: 1px solid var(--line);
    border-radius: 12px;
    background: var(--panel);
    color: inherit;
  }
  dialog[open] {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.75rem;
  }
  dialog::backdrop {
    background: #0007;
  }
  dialog h2 {
    font-size: 1.125rem;
    overflow-wrap: anywhere;
  }
  dialog .close {
    width: var(--target, 2rem);
    font-size: 1.125rem;
    color: var(--muted);
  }
`;

/**
 * It opens as soon as it is drawn.
 * @param {string} title
 * @param {unknown} content
 * @param {() => void} closed
 */
export function dialog(title, content, closed) {
  /** @param {Event} event */
  const close = (event) => /** @type {Element} */ (event.target).closest("dialog")?.close();
  return html`
    <dialog aria-label=${title} @close=${closed} ${ref(show)}>
      <div class="heading">
        <h2>${title}</h2>
        <button class="plain close" aria-label="Close" @click=${close}>×</button>
      </div>
      ${content}
    </dialog>
  `;
}

/** @param {Element | undefined} element */
function show(element) {
  queueMicrotask(
    () => element?.isConnected && /** @type {HTMLDialogElement} */ (element).showModal(),
  );
}
