// <bincover-open-bins-experiment>: the share that each online algorithm covers, against the number of
// open bins.

import { html, LitElement, nothing } from "lit";
import { CODE } from "../../api/algorithms.js";
import { serialize } from "../../api/calls/serialize.js";
import { define } from "../../components/common/dom.js";
import { download } from "../../components/common/download.js";
import { faultLine } from "../../components/common/fault-line.js";
import { controls } from "../../components/common/theme.js";
import { csvLines } from "../../export/csv.js";
import { openBinsTable } from "../../render/lab/open-bins-table.js";
import { figureRows } from "../../render/lab/table.js";
import { runOpenBins } from "../../state/online/open-bins.js";
import { formStyles } from "./experiment-form.js";
import { KeptForm } from "./kept-form.js";
import { openBinsFields, readOpenBins } from "./open-bins-form.js";
import "./plot-card.js";
import { Runner, runnerStyles } from "./runner.js";
import { tableStyles } from "./tables.js";

/** @import { OpenBinsResult } from "../../render/lab/open-bins-table.js" */

export class OpenBinsExperiment extends LitElement {
  static properties = {
    client: { attribute: false },
    code: { attribute: false },
    list: { attribute: false },
    source: { state: true },
  };

  static styles = [controls, formStyles, runnerStyles, tableStyles];

  /** @type {{ result: OpenBinsResult, total: number, caption: string, code?: string, list?: string } | undefined} */
  #latest;
  #progress = { done: 0, total: 0 };
  #runner = new Runner("open-bins", {
    redraw: () => this.requestUpdate(),
    results: () => ({ latest: this.#latest }),
    show: ({ latest }) => {
      this.#latest = latest;
      this.#progress = { done: latest?.result.streams.length ?? 0, total: latest?.total ?? 0 };
    },
  });

  constructor() {
    super();
    /** @type {import("../../api/client.js").Client | undefined} */
    this.client = undefined;
    /** @type {string | undefined} */
    this.code = undefined;
    /** @type {import("../../api/index.js").Instance} the playground's */
    this.list = { bins: [], items: [] };
    this.source = "bell";
  }

  get #form() {
    return /** @type {HTMLFormElement} */ (this.renderRoot.querySelector("form"));
  }

  firstUpdated() {
    new KeptForm("open-bins", this.#form, () => this.#followSource());
    this.#runner.restore();
  }

  #followSource() {
    this.source = String(new FormData(this.#form).get("source"));
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#runner.stop();
  }

  /** @returns {import("./own-experiment.js").OwnExperiment["tables"]} */
  get tables() {
    const latest = this.#latest;
    return latest
      ? [{ table: openBinsTable(latest.result), look: "plot", text: latest.caption }]
      : [];
  }

  render() {
    const { error, state } = this.#runner;
    const [shown] = this.tables;
    const fault = error?.message;
    const { code = this.code, list } = this.#latest ?? {};
    const isListOld = list !== undefined && list !== serialize(this.list);
    const changed = code === this.code ? isListOld && "list" : "algorithm";
    const results =
      shown &&
      html`
      <p class="muted further">${shown.text}</p>
      ${faultLine(changed ? `Your ${changed} has changed since. Run it again.` : undefined)}
      <div class="cards">
        <bincover-plot-card .caption=${shown.text} .table=${shown.table}></bincover-plot-card>
      </div>
    `;
    return html`
      <form class="card" @submit=${this.#onSubmit} @change=${this.#followSource}>
        <h2>Online: what are more open bins worth?</h2>
        ${openBinsFields(this.source, error?.details?.option, this.code)}
        <div class="run">
          ${this.#runner.bar("Run", this.#progress, fault ? "" : this.#runner.sentence(this.#progress))}
          <button
            type="button"
            ?hidden=${!shown || state === "running"}
            @click=${() => download("open-bins.csv", [...csvLines(figureRows([shown.table]))].join(""))}
          >
            Download CSV
          </button>
        </div>
        ${faultLine(fault && shown ? `${fault} The results below are of an earlier run, or of a part of this one.` : fault)}
      </form>
      ${results ?? nothing}
    `;
  }

  /** @param {SubmitEvent} event */
  async #onSubmit(event) {
    event.preventDefault();
    const { client } = this;
    if (this.#runner.state === "running" || !client) return this.#runner.stop();
    await this.#runner.start(async (signal) => {
      const { request, caption } = readOpenBins(new FormData(this.#form), this.list);
      const code = request.algorithms.includes(CODE.id) ? this.code : undefined;
      const list = "list" in request.source ? serialize(this.list) : undefined;
      const total = request.streams;
      this.#progress = { done: 0, total };
      /** @param {OpenBinsResult} result */
      const onStream = (result) => {
        this.#progress = { done: result.streams.length, total };
        this.#latest = { result, total, caption, code, list };
      };
      try {
        await runOpenBins(client, { ...request, code }, { signal, onStream });
      } finally {
        if (signal.aborted && this.#progress.done === 0) this.#latest = undefined;
      }
    });
  }
}

define("bincover-open-bins-experiment", OpenBinsExperiment);
