// <bincover-own-numbers>: a button and its dialog, for someone who has an amount to reach and a list of
// prices. It asks in everyday words, and fires `made` with a draft and the lines that it left out.

import { css, html, LitElement, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { dialog, dialogStyles } from "../../components/common/dialog.js";
import { define, emit, textOf } from "../../components/common/dom.js";
import { faultLine } from "../../components/common/fault-line.js";
import { controls } from "../../components/common/theme.js";
import { keepingLinesApart, labelsIn } from "../../state/labelled-lines.js";
import { draftFrom, isOwnList, OwnList, rulesOfForm } from "../../state/own-list.js";
import { rulesIn } from "../../state/rules.js";
import { Stored } from "../../state/stored.js";
import { Task } from "../../state/task.js";
import { formatUnit } from "../../state/units.js";
import { tableIn } from "../importing/gestures.js";
import "../rules/rules.js";
import { checkedTable, isTable, linesOfTable } from "./own-table.js";

/** @import { Form } from "../../state/own-list.js" */

/**
 * Only this way of inserting text can be undone with the keyboard.
 * @type {(field: HTMLTextAreaElement, start: number, end: number, text: string) => void}
 */
function insert(field, start, end, text) {
  field.focus();
  field.setSelectionRange(start, end);
  document.execCommand("insertText", false, text);
}

export class OwnNumbers extends LitElement {
  static properties = {
    client: { attribute: false },
    draft: { attribute: false },
    brief: { type: Boolean },
    open: { state: true },
  };

  static styles = [
    controls,
    dialogStyles,
    css`
      :host {
        --width: 26rem;
        flex: none;
      }
      dialog {
        color: var(--ink);
      }
      form,
      label {
        display: grid;
        gap: 0.25rem;
      }
      form {
        gap: 0.5rem;
      }
      .pair {
        display: grid;
        grid-template-columns: 1fr 1fr;
        align-items: end;
        gap: 0.5rem;
      }
    `,
  ];

  #list = new OwnList(new Stored(window, "sessionStorage"));
  #making = new Task(() => this.requestUpdate());
  /** @type {import("./own-table.js").PastedTable | undefined} the last, until its lines are edited */
  #table;

  constructor() {
    super();
    /** @type {import("../../api/client.js").Client | undefined} */
    this.client = undefined;
    /** @type {import("../../state/draft.js").Draft} the one in the editor */
    this.draft = { bins: [], items: [] };
    this.brief = false;
    this.open = false;
  }

  render() {
    return html`
      <button
        class=${this.brief ? "plain" : ""}
        aria-haspopup="dialog"
        aria-label="Use my own numbers"
        @click=${this.#show}
      >
        ${this.brief ? "Own numbers" : "Use my own numbers"}
      </button>
      ${this.open ? dialog("Your own numbers", this.#form(), () => this.#close()) : nothing}
    `;
  }

  #form() {
    const { draft } = this;
    const form = this.#list.shownFor(draft);
    const unit = isOwnList(draft) ? formatUnit(draft) : "";
    /** @type {(name: keyof Form, label: string, placeholder: string) => unknown} */
    const field = (name, label, placeholder) => html`
      <label
        >${label}
        <input
          name=${name}
          .value=${live(form[name])}
          placeholder=${placeholder}
          ?autofocus=${name === "demand"}
          autocomplete="off"
        />
      </label>
    `;
    return html`
      <form @submit=${this.#submit} @input=${this.#onInput}>
        <p class="muted">
          Split a list into groups that each reach an amount, such as orders that earn free
          delivery. You can add other amounts in the table afterwards.
        </p>
        <p class="muted" ?hidden=${this.#list.overtakenIn(draft).length === 0}>
          These are the page’s numbers, which changed after you last typed here.
          <button type="button" class="plain" @click=${this.#bringBack}>
            Bring back what I typed
          </button>
        </p>
        ${field("demand", "Each group must reach", "$25")}
        <label
          >Your prices or lengths, one to a line
          <textarea
            name="sizes"
            rows="5"
            placeholder=${"Milk 3.49\nCoffee 12.99\nEggs 4.20 x2"}
            .value=${live(form.sizes)}
            @paste=${this.#onPaste}
          ></textarea>
        </label>
        <p class="muted" role="status" ?hidden=${!this.#table}>
          ${this.#table?.notes.join(" ")}
          <button type="button" class="plain" @click=${this.#checkTable}>Check the reading</button>
        </p>
        <p class="muted" ?hidden=${!unit}>
          A number with no unit is in “${unit}”, as in your file.
        </p>
        <div class="pair">
          ${field("count", "Groups, at most", "any number")}
          ${field("revenue", "Each is worth", "1")}
        </div>
        ${this.#rules(form)} ${faultLine(this.#making.error?.message)}
        <button class="primary">
          ${this.#making.running ? "Reading…" : "Find the best groups"}
        </button>
      </form>
    `;
  }

  /** @param {Form} form */
  #rules(form) {
    const rules = rulesOfForm(form);
    const lines = form.sizes.split("\n").map(labelsIn);
    return html`<bincover-rules
      .rules=${rules}
      .items=${lines}
      .itemText=${(/** @type {number} */ index) => lines[index].text.trim()}
      groupHint="Write it after the item, as in: Milk 3.49 [groceries]"
      @rule=${(/** @type {CustomEvent} */ { detail: { rule, text } }) =>
        this.#type("rules", JSON.stringify(rulesIn({ ...rules, [rule]: text })))}
      @apart=${(/** @type {CustomEvent} */ { detail: { indices, apart } }) =>
        this.#type("sizes", keepingLinesApart(form.sizes, indices, apart))}
      @enter=${() => this.renderRoot.querySelector("form")?.requestSubmit()}
    ></bincover-rules>`;
  }

  #show() {
    this.open = true;
  }

  #close() {
    this.open = false;
    this.#table = undefined;
    this.#making.reset();
  }

  #bringBack() {
    this.#list.bringBack(this.draft);
    this.requestUpdate();
  }

  /** @param {Event} event */
  #onInput(event) {
    const { name } = /** @type {HTMLInputElement} */ (event.target);
    // The rules tell of their own changes.
    if (name) this.#type(/** @type {keyof Form} */ (name), textOf(event));
  }

  /** @type {(name: keyof Form, text: string) => void} */
  #type(name, text) {
    this.#list.type(this.draft, name, text);
    if (name === "sizes") this.#table = undefined;
    if (this.#making.running) this.#making.reset();
    this.requestUpdate();
  }

  /** @param {ClipboardEvent} event */
  #onPaste(event) {
    const { client } = this;
    const text = event.clipboardData ? tableIn(event.clipboardData) : "";
    if (!client || !isTable(text)) return;
    event.preventDefault();
    const field = /** @type {HTMLTextAreaElement} */ (event.target);
    const { value, selectionStart, selectionEnd } = field;
    this.#making.run(
      () => linesOfTable(client, { content: text, adds: true }),
      (table) => {
        if (!table) return;
        const before = /[^\n]$/.test(value.slice(0, selectionStart)) ? "\n" : "";
        const after = /^[^\n]/.test(value.slice(selectionEnd)) ? "\n" : "";
        insert(field, selectionStart, selectionEnd, before + table.lines + after);
        this.#table = table;
      },
    );
  }

  #checkTable() {
    const { client } = this;
    const earlier = this.#table;
    const field = this.renderRoot.querySelector("textarea");
    if (!client || !earlier || !field) return;
    this.#making.run(
      () => checkedTable(client, earlier),
      (table) => {
        if (!table) return;
        const start = field.value.lastIndexOf(earlier.lines);
        insert(field, start, start + earlier.lines.length, table.lines);
        this.#table = table;
      },
    );
  }

  /** @param {Event} event */
  #submit(event) {
    event.preventDefault();
    const { client, draft } = this;
    if (!client) return;
    this.#making.run(
      async () => {
        const form = this.#list.shownFor(draft);
        if (!isTable(form.sizes)) return draftFrom(client, form, draft);
        const table = await linesOfTable(client, { content: form.sizes, adds: true });
        const made = table && (await draftFrom(client, { ...form, sizes: table.lines }, draft));
        return made && { ...made, notes: table.notes };
      },
      (made) => {
        if (!made) return;
        this.renderRoot.querySelector("dialog")?.close();
        this.#list.forget();
        emit(this, "made", made);
      },
    );
  }
}

define("bincover-own-numbers", OwnNumbers);
