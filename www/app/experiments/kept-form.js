// Keeps an experiment's form: in the address while it is on show, and in storage.

import { address } from "../address.js";
import { keep, recall } from "../kept.js";

export class KeptForm {
  #key;
  #form;
  #onFill;

  /**
   * @param {string} tab its name in the address, which is "" for the first
   * @param {HTMLFormElement} form
   * @param {() => void} [onFill]
   */
  constructor(tab, form, onFill) {
    this.tab = tab;
    this.#key = `form ${tab}`;
    this.#form = form;
    this.#onFill = onFill;
    form.addEventListener("input", () => this.#save());
    addEventListener("hashchange", () => this.#follow());
    this.#start();
  }

  get #isOnShow() {
    return address().get("view") === "experiments" && (address().get("tab") ?? "") === this.tab;
  }

  async #start() {
    const untouched = this.#text;
    const kept = await recall(this.#key);
    if (kept && this.#text === untouched) this.#fill(kept.text);
    this.#follow();
  }

  /** A form in the address comes from a link, and wins. */
  #follow() {
    if (!this.#isOnShow) return;
    const linked = address().get("form");
    if (linked !== null) this.#fill(linked);
    this.#save();
  }

  #save() {
    keep(this.#key, { text: this.#text });
    if (!this.#isOnShow) return;
    const parts = address();
    parts.set("form", this.#text);
    history.replaceState(history.state, "", `#${parts}`);
  }

  get #text() {
    const entries = [...new FormData(this.#form)].map(([name, value]) => [name, String(value)]);
    return String(new URLSearchParams(entries));
  }

  /** @param {string} text */
  #fill(text) {
    const given = new URLSearchParams(text);
    const fields = /** @type {HTMLInputElement[]} */ ([...this.#form.querySelectorAll("[name]")]);
    for (const field of fields) {
      const values = given.getAll(field.name);
      // The two ends of a range share a name.
      const end = fields.filter(({ name }) => name === field.name).indexOf(field);
      if (field.type === "checkbox") field.checked = values.includes(field.value);
      else field.value = values[end] ?? field.value;
    }
    this.#onFill?.();
  }
}
