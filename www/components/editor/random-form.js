// <bincover-random-form>: draws an instance from ranges that the user sets.

import { css, html, LitElement } from "lit";
import { readSeed } from "../../render/text/whole.js";
import { Task } from "../../state/task.js";
import { define, emit } from "../common/dom.js";
import { faultLine } from "../common/fault-line.js";
import { controls } from "../common/theme.js";
import { rangeFields, readRanges } from "./range-fields.js";

/** @type {import("./range-fields.js").Ranges} */
const RANGES = { bins: [6, 8], items: [10, 14], demand: [5, 15], revenue: [10, 100], size: [1, 8] };

export class RandomForm extends LitElement {
  static properties = {
    client: { attribute: false },
  };

  static styles = [
    controls,
    css`
      form {
        display: grid;
        grid-template-columns: auto 1fr auto 1fr;
        align-items: center;
        gap: 0.25rem 0.5rem;
        margin-top: 0.5rem;
        padding: 0.5rem;
        border-radius: 8px;
        background: var(--ground);
      }
      input {
        text-align: right;
      }
      [name="seed"] {
        grid-column: 2 / -1;
      }
      .cause,
      button {
        grid-column: 1 / -1;
      }
    `,
  ];

  #drawing = new Task(() => this.requestUpdate());

  constructor() {
    super();
    /** @type {import("../../api/client.js").Client | undefined} */
    this.client = undefined;
  }

  render() {
    const { error } = this.#drawing;
    return html`
      <form @submit=${this.#draw}>
        ${rangeFields(RANGES, error?.details?.option)}
        <span>Seed</span>
        <input
          name="seed"
          aria-label="Seed of the random instance"
          placeholder="a new one each time"
          inputmode="numeric"
          autocomplete="off"
          aria-invalid=${error?.details?.option === "seed"}
        />
        ${faultLine(error?.message)}
        <button class="primary">Draw an instance</button>
      </form>
    `;
  }

  /** @param {SubmitEvent} event */
  #draw(event) {
    event.preventDefault();
    const form = new FormData(/** @type {HTMLFormElement} */ (event.target));
    this.#drawing.run(
      () => this.client?.generate({ seed: readSeed(form.get("seed")), ...readRanges(form) }),
      (instance) => emit(this, "drawn", instance),
    );
  }
}

define("bincover-random-form", RandomForm);
