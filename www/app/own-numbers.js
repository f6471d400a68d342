// <bincover-own-numbers>: a button and its dialog, for someone who has an amount to reach and a list of
// prices. It asks in everyday words, and fires `made` with a draft.

import { css, html, LitElement, nothing } from "lit";
import { faultOf } from "../api/errors.js";
import { dialog, dialogStyles } from "../components/common/dialog.js";
import { define, emit, textOf } from "../components/common/dom.js";
import { faultLine } from "../components/common/fault-line.js";
import { controls } from "../components/common/theme.js";
import { instanceFrom } from "../state/draft.js";
import { Task } from "../state/task.js";

/** A phone may reload the page while its user is away, copying prices. */
const KEY = "bincover.own-numbers";
const GROUP = "Group";
const BLANK = { demand: "", sizes: "", revenue: "", count: "" };
/** @type {Record<string, string>} */
const WORDS = { demand: "amount", revenue: "worth", count: "number", size: "entry" };

export class OwnNumbers extends LitElement {
  static properties = {
    client: { attribute: false },
    draft: { attribute: false },
    open: { state: true },
  };

  static styles = [
    controls,
    dialogStyles,
    css`
      :host { --width: 26rem; }
      dialog { color: var(--ink); }
      form, label { display: grid; gap: 0.2rem; }
      form { gap: 0.6rem; }
      .pair { display: grid; grid-template-columns: 1fr 1fr; align-items: end; gap: 0.6rem; }
      textarea { width: 100%; padding: 0.4rem 0.5rem; border: 1px solid var(--line); border-radius: 6px; background: var(--panel); color: inherit; font: inherit; font-size: 1rem; resize: vertical; }
    `,
  ];

  #typed = { ...BLANK };
  #making = new Task(() => this.requestUpdate());

  constructor() {
    super();
    /** @type {import("../api/client.js").Client | undefined} */
    this.client = undefined;
    /** @type {import("../state/draft.js").Draft | undefined} the one in the editor */
    this.draft = undefined;
    this.open = false;
    try {
      Object.assign(this.#typed, JSON.parse(sessionStorage.getItem(KEY) ?? "{}"));
    } catch {
      // The autosave has told the user what is wrong with the storage.
    }
  }

  render() {
    /** @type {(name: keyof typeof BLANK, label: string, placeholder: string) => unknown} */
    const field = (name, label, placeholder) =>
      html`<label>${label}<input name=${name} .value=${this.#typed[name]} placeholder=${placeholder} ?autofocus=${name === "demand"} autocomplete="off" /></label>`;
    const form = html`
      <form @submit=${this.#submit} @input=${this.#onInput}>
        <p class="muted">Split a list into groups that each reach an amount, such as orders that earn free delivery. You can add other amounts in the editor afterwards.</p>
        ${field("demand", "Each group must reach", "$25")}
        <label>Your prices or lengths, one to a line
          <textarea name="sizes" rows="5" placeholder=${"Milk 3.49\nCoffee 12.99\nEggs 4.20 x2"} .value=${this.#typed.sizes}></textarea>
        </label>
        <div class="pair">${field("count", "Groups, at most", "any number")} ${field("revenue", "Each is worth", "1")}</div>
        ${faultLine(this.#making.error?.message)}
        <button class="primary">Find the best groups</button>
      </form>`;
    return html`
      <button class="plain" aria-haspopup="dialog" @click=${this.#show}>Use my own numbers</button>
      ${this.open ? dialog("Your own numbers", form, () => (this.open = false)) : nothing}`;
  }

  /** If the editor holds what this form made, the form shows that as it is now. */
  #show() {
    const { bins: [bin, other] = [], items = [] } = this.draft ?? {};
    if (bin?.name === GROUP && !other && !Object.values(this.#typed).some(Boolean)) {
      const lines = items.map(({ name, size, count }) =>
        `${name} ${size}${count && ` x${count}`}`.trim(),
      );
      this.#typed = {
        demand: bin.demand,
        revenue: bin.revenue,
        count: bin.count.replace("∞", ""),
        sizes: lines.join("\n"),
      };
    }
    this.open = true;
  }

  /** @param {Event} event */
  #onInput(event) {
    this.#keep({
      ...this.#typed,
      [/** @type {HTMLInputElement} */ (event.target).name]: textOf(event),
    });
  }

  /** @param {typeof BLANK} typed */
  #keep(typed) {
    this.#typed = typed;
    try {
      sessionStorage.setItem(KEY, JSON.stringify(this.#typed));
    } catch {
      // It is still in the form.
    }
  }

  /** @param {Event} event */
  #submit(event) {
    event.preventDefault();
    const { client } = this;
    if (!client) return;
    this.#making.run(
      () => draftFrom(client, this.#typed),
      (draft) => {
        this.renderRoot.querySelector("dialog")?.close();
        this.#keep(BLANK);
        emit(this, "made", draft);
      },
    );
  }
}

/**
 * Throws an error in the words of the form.
 * @param {import("../api/client.js").Client} client
 * @param {typeof BLANK} typed
 */
async function draftFrom(client, { demand, sizes, revenue, count }) {
  if (!demand.trim()) throw new Error("Say what amount each group must reach.");
  const items = (await client.splitSizes(sizes)).map(([size, count, name]) => ({
    size,
    count,
    name,
  }));
  if (items.length === 0) throw new Error("Give your prices or lengths.");
  const draft = { bins: [{ name: GROUP, demand, revenue, count: count.trim() || "∞" }], items };
  await client.describe(instanceFrom(draft)).catch((thrown) => {
    const { problems, message } = faultOf(thrown);
    throw new Error(
      (problems[0]?.cause ?? message).replace(/^The (\w+) /, (start, word) =>
        word in WORDS ? `The ${WORDS[word]} ` : start,
      ),
    );
  });
  return draft;
}

define("bincover-own-numbers", OwnNumbers);
