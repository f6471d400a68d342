// <bincover-random-form>: draws an instance from ranges that the user sets.

import { css, html, LitElement } from "lit";
import { messageOf } from "../api/errors.js";
import { define, emit } from "../components/dom.js";
import { readSeed, SEED_FAULT } from "../components/seed.js";
import { controls } from "../components/theme.js";
import { rangeFields, readRanges } from "./range-fields.js";

/** @type {import("./range-fields.js").Ranges} */
const RANGES = { bins: [6, 8], items: [10, 14], demand: [5, 15], revenue: [10, 100], size: [1, 8] };

export class RandomForm extends LitElement {
  static properties = {
    client: { attribute: false },
    fault: { state: true },
  };

  static styles = [
    controls,
    css`
      form { display: grid; grid-template-columns: auto 1fr auto 1fr; align-items: center; gap: 0.3rem 0.5rem; margin-top: 0.5rem; padding: 0.6rem; border-radius: 6px; background: var(--ground); }
      input { text-align: right; }
      [name="seed"] { grid-column: 2 / -1; }
      .cause, button { grid-column: 1 / -1; }
    `,
  ];

  constructor() {
    super();
    /** @type {import("../api/client.js").Client | undefined} */
    this.client = undefined;
    this.fault = "";
  }

  render() {
    return html`
      <form @submit=${this.#draw}>
        ${rangeFields(RANGES, this.fault)}
        <span>Seed</span>
        <input name="seed" aria-label="Seed of the random instance" placeholder="a new one each time" inputmode="numeric" autocomplete="off" aria-invalid=${this.fault === SEED_FAULT} />
        <p class="cause" role="alert" ?hidden=${!this.fault}>${this.fault}</p>
        <button class="primary">Draw an instance</button>
      </form>`;
  }

  /** @param {SubmitEvent} event */
  async #draw(event) {
    event.preventDefault();
    const form = new FormData(/** @type {HTMLFormElement} */ (event.target));
    const typed = String(form.get("seed")).trim();
    const seed = typed ? readSeed(typed) : undefined;
    try {
      if (typed && seed === undefined) throw new Error(SEED_FAULT);
      emit(this, "drawn", await this.client?.generate({ ...readRanges(form), seed }));
      this.fault = "";
    } catch (error) {
      this.fault = messageOf(error);
    }
  }
}

define("bincover-random-form", RandomForm);
