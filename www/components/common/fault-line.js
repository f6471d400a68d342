import { html } from "lit";

/**
 * Says what went wrong. The line is there even when empty, so that screen readers announce it.
 * @param {string | undefined} message
 */
export const faultLine = (message) =>
  html`<p class="cause" role="alert" ?hidden=${!message}>${message}</p>`;
