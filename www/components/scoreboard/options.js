// <bincover-options>: an algorithm's options. It fires `settings` with them all.

import { css, html, LitElement, nothing } from "lit";
import { DEFAULT_OPEN_BINS } from "../../api/algorithms.js";
import { messageOf } from "../../api/errors.js";
import { readSeed, readWhole } from "../../render/text/whole.js";
import { define, emit, textOf } from "../common/dom.js";
import { controls } from "../common/theme.js";

/** @import { Algorithm } from "../../api/internal.js" */
/** @import { Settings } from "../../api/internal.js" */

/** Each menu's label, then its values and what they are called. "" is the default. */
const MENUS = {
  fill: {
    label: "Stack",
    choices: [
      ["", "smallest first"],
      ["largest", "largest first"],
    ],
  },
  minimizeLoad: {
    label: "Least load",
    choices: [
      ["", "a brief attempt"],
      ["true", "until proved"],
      ["false", "no attempt"],
    ],
  },
  openBins: {
    label: "Open bins",
    choices: [1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 32].map((count) => [
      count === DEFAULT_OPEN_BINS ? "" : String(count),
      String(count),
    ]),
  },
  first: {
    label: "Fair starts with",
    choices: [
      ["", "a coin toss"],
      ["revenue", "revenue"],
      ["efficiency", "efficiency"],
    ],
  },
};

/** @type {Record<string, boolean | undefined>} the values that are not their own text */
const VALUES = { true: true, false: false };

/** @param {string} text */
const settingOf = (text) => VALUES[text] ?? readWhole(text) ?? (text || undefined);

export class Options extends LitElement {
  static properties = {
    names: { attribute: false },
    settings: { attribute: false },
    seedFault: { state: true },
  };

  static styles = [
    controls,
    css`
      :host {
        display: grid;
        gap: 0.5rem;
        padding-bottom: 0.375rem;
        color: var(--ink);
      }
      label {
        display: grid;
        grid-template-columns: 1fr 9.5rem;
        align-items: center;
        gap: 0.5rem;
      }
    `,
  ];

  #seedText = "";

  constructor() {
    super();
    /** @type {Algorithm["options"]} the ones to offer */
    this.names = [];
    /** @type {Settings} */
    this.settings = {};
    this.seedFault = "";
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    const { seed = 0 } = this.settings;
    if (
      changed.has("settings") &&
      seed !== (this.#seedText.trim() ? readWhole(this.#seedText) : 0)
    ) {
      this.#seedText = seed ? String(seed) : "";
      this.seedFault = "";
    }
  }

  render() {
    return this.names.map((option) => (option === "seed" ? this.#seedField() : this.#menu(option)));
  }

  /** @param {keyof typeof MENUS} option */
  #menu(option) {
    const { label, choices: usual } = MENUS[option];
    const setting = String(this.settings[option] ?? "");
    // A link may bring a number of open bins that the menu lacks.
    const [chosen] = usual.find((choice) => choice.includes(setting)) ?? [setting];
    const choices = usual.some(([value]) => value === chosen)
      ? usual
      : [...usual, [chosen, chosen]];
    return html`
      <label
        >${label}
        <select
          name=${option}
          @change=${(/** @type {Event} */ event) => this.#set(option, settingOf(textOf(event)))}
        >
          ${choices.map(
            ([value, text]) =>
              html`<option value=${value} .selected=${value === chosen}>${text}</option>`,
          )}
        </select>
      </label>
    `;
  }

  #seedField() {
    return html`
      <label
        >Seed
        <input
          name="seed"
          inputmode="numeric"
          placeholder="0"
          .value=${this.#seedText}
          aria-invalid=${this.seedFault !== ""}
          @input=${this.#onSeed}
        />
      </label>
      ${
        this.seedFault
          ? html`<p class="cause" role="alert">
              ${this.seedFault} Still using ${this.settings.seed ?? 0}.
            </p>`
          : nothing
      }
    `;
  }

  /** @param {Event} event */
  #onSeed(event) {
    this.#seedText = textOf(event);
    try {
      this.#set("seed", readSeed(this.#seedText) ?? 0);
      this.seedFault = "";
    } catch (error) {
      this.seedFault = messageOf(error);
    }
  }

  /** @type {(option: string, value: unknown) => void} */
  #set(option, value) {
    emit(this, "settings", { ...this.settings, [option]: value });
  }
}

define("bincover-options", Options);
