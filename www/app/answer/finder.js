// <bincover-finder>: finds, filters and sorts the bins of a large answer. It fires `arrange`.

import { css, html, LitElement } from "lit";
import { live } from "lit/directives/live.js";
import { define, emit, textOf } from "../../components/common/dom.js";
import { controls } from "../../components/common/theme.js";
import { AS_LISTED, FILTERS, ORDERS } from "../../render/drawing/arrange.js";

export class Finder extends LitElement {
  static properties = { arrangement: { attribute: false } };

  static styles = [
    controls,
    css`
      :host {
        display: flex;
        gap: 0.25rem;
      }
      input {
        flex: 1.3;
        width: 0;
      }
      select {
        flex: 1;
        width: 0;
        padding-inline: 0.25rem;
      }
    `,
  ];

  constructor() {
    super();
    this.arrangement = AS_LISTED;
  }

  render() {
    const { arrangement } = this;
    /** @type {(key: string) => (event: Event) => void} */
    const set = (key) => (event) => emit(this, "arrange", { ...arrangement, [key]: textOf(event) });
    /** @type {(key: "show" | "sort", label: string, choices: Record<string, [string, unknown]>) => unknown} */
    const menu = (key, label, choices) => html`
      <select aria-label=${label} @change=${set(key)}>
        ${Object.entries(choices).map(
          ([value, [text]]) =>
            html`<option value=${value} .selected=${live(value === arrangement[key])}>
              ${text}
            </option>`,
        )}
      </select>
    `;
    return html`
      <input
        type="search"
        aria-label="Find a bin or an item by name"
        placeholder="Find a name"
        .value=${live(arrangement.find)}
        @input=${set("find")}
      />
      ${menu("show", "Show", FILTERS)} ${menu("sort", "Sort", ORDERS)}
    `;
  }
}

define("bincover-finder", Finder);
