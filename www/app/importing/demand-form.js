// <bincover-demand-form>: asks what the bins need, after a file of items alone. It fires `done` once
// they are in the workspace.

import { css, html, LitElement } from "lit";
import { define, emit } from "../../components/common/dom.js";
import { faultLine } from "../../components/common/fault-line.js";
import { controls } from "../../components/common/theme.js";
import { instanceFrom } from "../../state/draft.js";
import { Task } from "../../state/task.js";
import { formatUnit } from "../../state/units.js";

export class DemandForm extends LitElement {
  static styles = [
    controls,
    css`
      :host {
        width: 100%;
      }
      form,
      label {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 0.25rem 0.5rem;
      }
      input {
        width: 4.75rem;
      }
    `,
  ];

  #client;
  #workspace;
  #checking = new Task(() => this.requestUpdate());

  /**
   * @param {import("../../api/client.js").Client} client
   * @param {import("../../state/workspace.js").Workspace} workspace
   * @param {boolean} isUrgent whether the bins in the editor are an example's, or there are none
   */
  constructor(client, workspace, isUrgent) {
    super();
    this.#client = client;
    this.#workspace = workspace;
    this.isUrgent = isUrgent;
  }

  firstUpdated() {
    if (this.isUrgent) this.renderRoot.querySelector("input")?.focus();
  }

  render() {
    const { error } = this.#checking;
    return html`
      <form @submit=${this.#onSubmit}>
        <label
          >${
            this.isUrgent
              ? "What is the demand? A bin needs"
              : "Or replace them with bins that each must reach"
          } <input name="amount" autocomplete="off" /> ${formatUnit(this.#workspace.draft)}</label
        >
        <label>and pays <input name="pay" placeholder="1" autocomplete="off" /></label>
        <button class=${this.isUrgent ? "primary" : ""}>Use these bins</button>
        ${faultLine(error && (error.problems[0]?.cause ?? error.message))}
      </form>
    `;
  }

  /** @param {SubmitEvent} event */
  #onSubmit(event) {
    event.preventDefault();
    const form = new FormData(/** @type {HTMLFormElement} */ (event.target));
    const [demand, revenue] = ["amount", "pay"].map((name) => String(form.get(name)).trim());
    const bins = [{ name: "", demand, revenue, count: "∞" }];
    const draft = () => ({ ...this.#workspace.draft, revenueFormat: undefined, bins });
    this.#checking.run(
      () => this.#client.describe(instanceFrom(draft())),
      () => {
        this.#workspace.edit(draft());
        emit(this, "done");
      },
    );
  }
}

define("bincover-demand-form", DemandForm);
