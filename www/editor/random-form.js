// <bincover-random-form>: draws an instance from ranges that the user sets.

import { css, html, LitElement } from "lit";
import { messageOf } from "../api/errors.js";
import { define, emit } from "../components/dom.js";
import { controls } from "../components/theme.js";

/** @type {[key: string, label: string, low: number, high: number][]} */
const RANGES = [
  ["bins", "Bins", 6, 8],
  ["items", "Items", 10, 14],
  ["demand", "Demand", 5, 15],
  ["revenue", "Revenue", 10, 100],
  ["size", "Size", 1, 8],
];

/** The API takes more, but the page would crawl. */
const MOST_ROWS = 100_000;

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
    /** @type {{ key?: string, cause: string } | undefined} */
    this.fault = undefined;
  }

  render() {
    /** @type {(key: string, label: string, value: number | string, placeholder?: string) => unknown} */
    const field = (key, label, value, placeholder = "") =>
      html`<input name=${key} aria-label=${label} value=${value} placeholder=${placeholder} inputmode="numeric" autocomplete="off" aria-invalid=${this.fault?.key === key} />`;
    return html`
      <form @submit=${this.#draw}>
        ${RANGES.map(
          ([key, label, low, high]) => html`
          <span>${label}</span>${field(key, `${label} from`, low)}<span class="muted">to</span>${field(key, `${label} to`, high)}`,
        )}
        <span>Seed</span>${field("seed", "Seed of the random instance", "", "a new one each time")}
        <p class="cause" role="alert" ?hidden=${!this.fault}>${this.fault?.cause}</p>
        <button class="primary">Draw an instance</button>
      </form>`;
  }

  /** @param {SubmitEvent} event */
  async #draw(event) {
    event.preventDefault();
    const form = new FormData(/** @type {HTMLFormElement} */ (event.target));
    /** @type {Record<string, number | number[]>} */
    const options = {};
    for (const key of new Set(form.keys())) {
      const texts = form.getAll(key).map((text) => String(text).trim());
      if (key === "seed" && texts[0] === "") continue;
      const cause = faultIn(key, texts);
      if (cause) {
        this.fault = { key, cause };
        return;
      }
      options[key] = key === "seed" ? Number(texts[0]) : texts.map(Number);
    }
    try {
      emit(this, "drawn", await this.client?.generate(options));
      this.fault = undefined;
    } catch (error) {
      // The solver's messages name the option in quotes.
      const cause = messageOf(error);
      this.fault = { key: /"(\w+)"/.exec(cause)?.[1], cause };
    }
  }
}

/**
 * @param {string} key
 * @param {string[]} texts
 */
function faultIn(key, texts) {
  const bad = texts.find((text) => !/^\d+$/.test(text));
  if (bad !== undefined)
    return bad ? `“${bad}” is not a whole number.` : "Fill in both ends of the range.";
  const tooMany =
    (key === "bins" || key === "items") && texts.some((text) => Number(text) > MOST_ROWS);
  return tooMany ? `The page draws at most ${MOST_ROWS.toLocaleString("en")} ${key}.` : undefined;
}

define("bincover-random-form", RandomForm);
