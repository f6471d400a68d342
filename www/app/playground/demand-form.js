// <bincover-demand-form>: asks what the items must add up to, where there are no bins yet. It
// fires `done` once there are.

import { css, html, LitElement } from "lit";
import { askForUnsent, define, emit } from "../../components/common/dom.js";
import { faultLine } from "../../components/common/fault-line.js";
import { controls } from "../../components/common/theme.js";
import { amountsOf, countOf } from "../../render/text/numbers.js";
import { itemCount } from "../../render/totals.js";
import { instanceFrom } from "../../state/draft.js";
import { AS_A_LIST, groupsOf, inOwnWords, rulesOfForm } from "../../state/own-list.js";
import { keepingApart, rulesIn } from "../../state/rules.js";
import { Task } from "../../state/task.js";
import { formatUnit } from "../../state/units.js";
import { itemTextIn } from "../rules/draft-rules.js";

export class DemandForm extends LitElement {
  static properties = {
    client: { attribute: false },
    workspace: { attribute: false },
    summary: { attribute: false },
    items: { attribute: false },
  };

  static styles = [
    controls,
    css`
      :host {
        width: min(100%, 22rem);
        margin: auto;
        padding-block: 1rem;
      }
      form {
        display: grid;
        gap: 0.75rem;
      }
      label {
        display: grid;
        gap: 0.25rem;
      }
      h3 {
        margin: 0;
      }
    `,
  ];

  #checking = new Task(() => this.requestUpdate());

  constructor() {
    super();
    /** @type {import("../../api/client.js").Client | undefined} */
    this.client = undefined;
    /** @type {import("../../state/workspace.js").Workspace | undefined} */
    this.workspace = undefined;
    /** @type {import("../../api/internal.js").Summary | undefined} of the items, once they are read */
    this.summary = undefined;
    /** @type {import("../../state/draft.js").ItemRow[]} */
    this.items = [];
  }

  /** The rules wait in a field like the others, and so outlast a reload as those do. */
  get #rulesField() {
    return /** @type {HTMLInputElement | null} */ (this.renderRoot.querySelector('[name="rules"]'));
  }

  get #rules() {
    return rulesOfForm({ rules: this.#rulesField?.value ?? "" });
  }

  firstUpdated() {
    askForUnsent(this);
    this.requestUpdate();
  }

  focus() {
    this.updateComplete.then(() => this.renderRoot.querySelector("input")?.focus());
  }

  render() {
    const { summary, workspace } = this;
    const { error } = this.#checking;
    const unit = workspace && formatUnit(workspace.draft);
    const items =
      summary &&
      `You have ${countOf(itemCount(summary), "item")}, ${amountsOf(summary).size(summary.totalSize)} in all.`;
    return html`
      <form @submit=${this.#onSubmit}>
        <h3>What must each group add up to?</h3>
        <p class="muted">${items}</p>
        <label
          >Each group must reach${unit && ` (${unit})`}
          <input name="amount" data-unsent autocomplete="off"
        /></label>
        <label
          >Each is worth <input name="pay" data-unsent placeholder="1" autocomplete="off"
        /></label>
        <input type="hidden" name="rules" data-unsent />
        <bincover-rules
          .rules=${this.#rules}
          .items=${this.items}
          .itemText=${itemTextIn(this.items)}
          groupHint="Press “Check the reading” above, and then “It has groups”."
          @rule=${this.#onRule}
          @apart=${(/** @type {CustomEvent} */ { detail: { indices, apart } }) =>
            workspace?.edit(keepingApart(workspace.draft, indices, apart))}
          @enter=${() => this.renderRoot.querySelector("form")?.requestSubmit()}
        ></bincover-rules>
        ${faultLine(error && inOwnWords(error.problems[0]?.cause ?? error.message))}
        <button class="primary">Find the best groups</button>
      </form>
    `;
  }

  /** @param {CustomEvent<{ rule: string, text?: string }>} event */
  #onRule({ detail: { rule, text } }) {
    const field = /** @type {HTMLInputElement} */ (this.#rulesField);
    field.value = JSON.stringify(rulesIn({ ...this.#rules, [rule]: text }));
    field.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
    this.requestUpdate();
  }

  /** @param {SubmitEvent} event */
  #onSubmit(event) {
    event.preventDefault();
    const { client, workspace } = this;
    if (!client || !workspace) return;
    const form = new FormData(/** @type {HTMLFormElement} */ (event.target));
    const [demand, revenue] = ["amount", "pay"].map((name) => String(form.get(name)).trim());
    const bins = [{ ...groupsOf(demand, revenue), ...this.#rules }];
    const draft = () => ({ ...workspace.draft, revenueFormat: undefined, bins });
    this.#checking.run(
      () => client.describe(instanceFrom(draft())),
      () => {
        workspace.edit(draft());
        workspace.look(AS_A_LIST);
        emit(this, "done");
      },
    );
  }
}

define("bincover-demand-form", DemandForm);
