import { html } from "lit";
import { live } from "lit/directives/live.js";
import { textOf } from "./dom.js";

/** @import { Algorithm } from "../../api/internal.js" */

/**
 * @param {string} label
 * @param {Algorithm[]} algorithms
 * @param {string} chosen
 * @param {(id: string) => void} choose
 * @param {(algorithm: Algorithm) => string} [nameOf]
 */
export function algorithmMenu(label, algorithms, chosen, choose, nameOf = ({ name }) => name) {
  return html`
    <select aria-label=${label} @change=${(/** @type {Event} */ event) => choose(textOf(event))}>
      ${algorithms.map(
        (algorithm) =>
          html`<option value=${algorithm.id} .selected=${live(algorithm.id === chosen)}>
            ${nameOf(algorithm)}
          </option>`,
      )}
    </select>
  `;
}
