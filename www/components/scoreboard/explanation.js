// <bincover-explanation>: an algorithm's rule, its pseudocode and its options.

import { css, html, LitElement, nothing } from "lit";
import { findAlgorithm, pseudocodeOf } from "../../api/algorithms.js";
import { messageOf } from "../../api/errors.js";
import { countOf } from "../../render/text/numbers.js";
import { readSeed, readWhole } from "../../render/text/whole.js";
import { define, emit, textOf } from "../common/dom.js";
import { pseudocode, pseudocodeStyles } from "../common/pseudocode.js";
import { explained } from "../common/terms.js";
import { controls } from "../common/theme.js";

/** @import { Algorithm } from "../../api/internal.js" */
/** @import { Settings } from "../../api/internal.js" */
/** @import { Board } from "../../state/board.js" */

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

export class Explanation extends LitElement {
  static properties = {
    board: { attribute: false },
    algorithm: { attribute: false },
    settings: { attribute: false },
    line: { attribute: false },
    seedFault: { state: true },
  };

  static styles = [
    controls,
    pseudocodeStyles,
    css`
      :host {
        display: grid;
        gap: 0.5rem;
      }
      label {
        display: grid;
        grid-template-columns: 1fr 8.5rem;
        align-items: center;
        gap: 0.5rem;
      }
    `,
  ];

  #seedText = "";

  constructor() {
    super();
    /** @type {Board | undefined} */
    this.board = undefined;
    /** @type {Algorithm | undefined} */
    this.algorithm = undefined;
    /** @type {Settings} */
    this.settings = {};
    /** @type {number | undefined} the line of pseudocode to light */
    this.line = undefined;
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
    const { algorithm, board } = this;
    if (!algorithm || !board) return nothing;
    return html`
      <h2>How ${algorithm.name} works</h2>
      <p>${explained(`${algorithm.rule} ${this.#aboutThisInstance(algorithm, board)}`)}</p>
      ${pseudocode(pseudocodeOf(algorithm, this.settings), this.line)}
      ${algorithm.options.map((option) =>
        option === "seed" ? this.#seedField() : this.#menu(option),
      )}
    `;
  }

  /**
   * @param {Algorithm} algorithm
   * @param {Board} board
   */
  #aboutThisInstance({ id, triesPartitions }, { results, summary: { partitions } }) {
    const winner = findAlgorithm(results.get(id)?.best?.solution.winner);
    if (winner) return `Here ${winner.name} wins.`;
    if (!triesPartitions) return "";
    if (partitions < 1e15) return `Here that is ${countOf(partitions, "partition")}.`;
    return `Here the number of partitions has over ${Math.min(308, Math.floor(Math.log10(partitions)))} digits.`;
  }

  /** @param {keyof typeof MENUS} option */
  #menu(option) {
    const { label, choices } = MENUS[option];
    const chosen = String(this.settings[option] ?? "");
    return html`
      <label
        >${label}
        <select
          name=${option}
          @change=${(/** @type {Event} */ event) =>
            this.#set(option, VALUES[textOf(event)] ?? (textOf(event) || undefined))}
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

define("bincover-explanation", Explanation);
