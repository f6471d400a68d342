// <bincover-editor>: examples, random instances, and the two lists. It fires `edit` with the draft
// and the field that was typed in, `load` with a whole new draft, and `random` when that form opens or
// closes.

import { css, html, LitElement, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import { amountsOf } from "../../render/text/numbers.js";
import { totalDemand } from "../../render/totals.js";
import { Task } from "../../state/task.js";
import { define, emit, textOf } from "../common/dom.js";
import { faultLine } from "../common/fault-line.js";
import { controls } from "../common/theme.js";
import "./bin-table.js";
import { draftOf } from "../../state/draft.js";
import { withRows } from "../../state/edits.js";
import { EXAMPLES, exampleInstance } from "../../state/examples.js";
import "./item-list.js";
import "./random-form.js";

/** @import { Instance, Problem } from "../../api/index.js" */
/** @import { Summary } from "../../api/internal.js" */
/** @import { Draft } from "../../state/draft.js" */

export class Editor extends LitElement {
  static properties = {
    client: { attribute: false },
    draft: { attribute: false },
    loads: { attribute: false },
    summary: { attribute: false },
    problems: { attribute: false },
    listsOnly: { type: Boolean },
    randomOpen: { attribute: false },
  };

  static styles = [
    controls,
    css`
      .sources {
        display: flex;
        align-items: center;
        gap: 0.5rem;
      }
      button {
        flex: none;
      }
      select {
        flex: 1;
        width: 0;
        text-overflow: ellipsis;
      }
      button[aria-expanded="true"] {
        border-color: var(--accent);
        background: var(--accent-wash);
      }
      .title {
        margin-top: 0.375rem;
        min-height: 1.4em;
        overflow-wrap: anywhere;
      }
      :host([pending]) .heading .muted {
        visibility: hidden;
        transition: visibility 0s 0.1s;
      }
      .heading {
        margin-top: 0.5rem;
      }
    `,
  ];

  #picking = new Task(() => this.requestUpdate());

  constructor() {
    super();
    /** @type {import("../../api/client.js").Client | undefined} */
    this.client = undefined;
    /** @type {Draft} */
    this.draft = { bins: [], items: [] };
    /** @type {Summary | undefined} of the last valid draft */
    this.summary = undefined;
    /** @type {Problem[]} */
    this.problems = [];
    /** Counts the instances loaded whole. Each gets fresh lists, on their first pages. */
    this.loads = 0;
    /** Whether its page has the examples and the title, so that it need not. */
    this.listsOnly = false;
    this.randomOpen = false;
  }

  render() {
    const { draft, summary } = this;
    /** @type {(what: string, of: (summary: Summary) => bigint | undefined) => string} */
    const total = (what, of) => {
      if (!summary || this.problems.length > 0) return "";
      const units = of(summary);
      return `total ${what} ${units === undefined ? "∞" : amountsOf(summary).size(units)}`;
    };
    /** @type {(list: "bins" | "items") => (event: CustomEvent) => void} */
    const edit =
      (list) =>
      ({ detail: { rows, field } }) => {
        this.draft = withRows(this.draft, list, rows);
        emit(this, "edit", { draft: this.draft, field: field && `${list} ${field}` });
      };
    const problemsIn = (/** @type {string} */ list) =>
      this.problems.filter((problem) => problem.list === list);

    return html`
      <div class="sources">
        <slot></slot>
        ${
          this.listsOnly
            ? nothing
            : html`<select aria-label="Examples" @change=${this.#pickExample}>
                <option
                  value=""
                  .selected=${live(!EXAMPLES.some(({ title }) => title === draft.title))}
                  disabled
                >
                  Examples
                </option>
                ${EXAMPLES.map(
                  ({ title }, index) =>
                    html`<option value=${index} .selected=${live(title === draft.title)}>
                      ${title}
                    </option>`,
                )}
              </select>`
        }
        <button aria-expanded=${this.randomOpen} @click=${this.#toggleRandom}>Random</button>
      </div>
      ${faultLine(this.#picking.error?.message)}
      <bincover-random-form
        ?hidden=${!this.randomOpen}
        .client=${this.client}
        @drawn=${(/** @type {CustomEvent<Instance>} */ event) => this.#load(event.detail)}
      ></bincover-random-form>
      <p
        class="title muted"
        ?hidden=${this.listsOnly || !draft.title || (draft.stock && !this.randomOpen)}
      >
        Showing: ${draft.title}
      </p>
      ${keyed(
        this.loads,
        html`
          <div class="heading">
            <h2>Bins</h2>
            <span class="muted">${total("demand", totalDemand)}</span>
          </div>
          <bincover-bin-table
            data-list="bins"
            .rows=${draft.bins}
            .problems=${problemsIn("bins")}
            @rows=${edit("bins")}
          ></bincover-bin-table>
          <div class="heading">
            <h2>Items</h2>
            <span class="muted">${total("size", ({ totalSize }) => totalSize)}</span>
          </div>
          <bincover-item-list
            data-list="items"
            .rows=${draft.items}
            .problems=${problemsIn("items")}
            .summary=${summary}
            .client=${this.client}
            @rows=${edit("items")}
          ></bincover-item-list>
        `,
      )}
    `;
  }

  /**
   * Focuses a field, such as the one that a problem is in.
   * @param {Omit<Problem, "cause">} place
   */
  reveal({ list, index = 0, field = "name" }) {
    const rows = /** @type {import("./paged-list.js").PagedList<{}> | null} */ (
      this.renderRoot.querySelector(`[data-list="${list}"]`)
    );
    rows?.reveal(index, field);
  }

  /** Gives the keyboard to the random form if that is open, and else to the field for items. */
  async focus() {
    const part = /** @type {LitElement} */ (
      this.renderRoot.querySelector(this.randomOpen ? "bincover-random-form" : "bincover-item-list")
    );
    await part.updateComplete;
    /** @type {HTMLElement | null} */ (
      part.renderRoot.querySelector("input, bincover-size-field")
    )?.focus();
  }

  #toggleRandom() {
    this.randomOpen = !this.randomOpen;
    emit(this, "random", this.randomOpen);
  }

  /** @param {Event} event */
  #pickExample(event) {
    const { client } = this;
    const example = EXAMPLES[Number(textOf(event))];
    if (client)
      this.#picking.run(
        () => exampleInstance(client, example),
        (instance) => this.#load(instance),
      );
  }

  /** @param {Instance} instance */
  #load(instance) {
    emit(this, "load", draftOf(instance, true));
  }
}

define("bincover-editor", Editor);
