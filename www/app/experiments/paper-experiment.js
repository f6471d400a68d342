// <bincover-paper-experiment>: the paper's seven classes, run live. It fires `open` with a scene.

import { html, LitElement, nothing } from "lit";
import { CAUTIONS, planPaper, progressOf } from "../../api/calls/paper.js";
import { define, emit } from "../../components/common/dom.js";
import { download } from "../../components/common/download.js";
import { faultLine } from "../../components/common/fault-line.js";
import { controls } from "../../components/common/theme.js";
import { csvLines } from "../../export/csv.js";
import { worstCases } from "../../render/lab/own-tables.js";
import { paperTables } from "../../render/lab/paper-tables.js";
import { figureRows } from "../../render/lab/table.js";
import { formatNumber } from "../../render/text/numbers.js";
import { readSeed, readWhole } from "../../render/text/whole.js";
import { formStyles } from "./experiment-form.js";
import { KeptForm } from "./kept-form.js";
import { Runner, runnerStyles } from "./runner.js";
import { besideThePaper, grid, tableStyles } from "./tables.js";
import "./worst-cases.js";

/** @import { Table } from "../../render/lab/table.js" */

export class PaperExperiment extends LitElement {
  static properties = { client: { attribute: false } };

  static styles = [controls, formStyles, runnerStyles, tableStyles];

  #plan = planPaper();
  #tables = paperTables(this.#plan);
  /** That of the results, which need not be the one in the form. */
  #seed = 0;
  #runner = new Runner("paper", {
    redraw: () => {
      this.#tables = paperTables(this.#plan);
      this.requestUpdate();
    },
    results: () => ({ seed: this.#seed, results: this.#plan.all.map(({ result }) => result) }),
    show: ({ seed, results }) => {
      this.#planFor(seed);
      for (const [index, series] of this.#plan.all.entries())
        Object.assign(series.result, results[index]);
    },
  });

  constructor() {
    super();
    /** @type {import("../../api/client.js").Client | undefined} */
    this.client = undefined;
  }

  firstUpdated() {
    const form = /** @type {HTMLFormElement} */ (this.renderRoot.querySelector("form"));
    new KeptForm("", form, () => this.requestUpdate());
    form.addEventListener("input", () => this.requestUpdate());
    this.#runner.restore();
  }

  #planFor(seed = 0) {
    this.#plan = planPaper({ seed });
    this.#seed = seed;
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#runner.stop();
  }

  /** @returns {{ table: Table, look: import("../../state/deck-format.js").Look }[]} */
  get tables() {
    const { repeated, further } = this.#tables;
    return [...repeated, ...further].map((table) => ({
      table,
      look: repeated.includes(table) ? "paper" : "grid",
    }));
  }

  render() {
    const { state, error } = this.#runner;
    const { repeated, further } = this.#tables;
    /** @type {(table: Table, figures: unknown, wide?: boolean) => unknown} */
    const card = ({ id, title, finding, note }, figures, wide) => html`
      <section class="card ${wide ? "wide" : ""}" data-table=${id}>
        <h3>${title}</h3>
        <p class=${wide ? "" : "finding"}>
          ${finding || html`<span class="muted">Not run yet.</span>`}
        </p>
        ${figures}
        <p class="muted">${note}</p>
      </section>
    `;
    return html`
      <div class="card">
        <h2>Rerun the paper’s experiments</h2>
        <p>
          Jabari, Moazzami and Ghodousian (2016) set their Heuristic against Hellwig’s algorithm on
          ${formatNumber(progressOf(this.#plan.main).total)} random instances. This runs as many,
          here in your browser.
        </p>
        <form class="run" @submit=${this.#onSubmit}>
          <label
            >Seed
            <input
              name="seed"
              value="0"
              inputmode="numeric"
              autocomplete="off"
              aria-invalid=${error?.details?.option === "seed"}
          /></label>
          ${this.#runner.bar(
            state === "idle" ? "Run all seven classes" : "Run again",
            progressOf(this.#plan.all),
            this.#sentence(),
          )}
          <button
            type="button"
            ?hidden=${state === "idle" || state === "running"}
            @click=${() =>
              download(
                "paper-tables.csv",
                [...csvLines(figureRows([...repeated, ...further]))].join(""),
              )}
          >
            Download CSV
          </button>
        </form>
        ${faultLine(error?.message)} ${this.#seedLine()}
        <p class="caution">${CAUTIONS.join(" ")}</p>
        <p class="muted">
          A figure is “in line” with the paper’s when the gap is within the sampling error of both,
          at 95 %. Otherwise the gap is given in percentage points.
        </p>
      </div>
      <div class="cards">
        ${repeated.map((table) => card(table, besideThePaper(table)))}${this.#worst()}
      </div>
      <h2 class="further">Past the paper</h2>
      <p class="muted">
        On up to ${formatNumber(this.#plan.classes[0].sample.total)} instances from the start of
        each class. Under each figure is its 95 % interval.
      </p>
      <div class="cards">${further.map((table) => card(table, grid(table), true))}</div>
    `;
  }

  #seedLine() {
    if (this.#runner.state === "idle") return nothing;
    const typed = this.renderRoot.querySelector("input")?.value ?? "";
    const isOther = (typed.trim() ? readWhole(typed) : 0) !== this.#seed;
    return isOther
      ? html`<p role="status">
          <b>These results are of seed ${this.#seed}.</b> Run again to use the seed above.
        </p>`
      : html`<p class="muted">These results are of seed ${this.#seed}.</p>`;
  }

  #sentence() {
    const [main, extra] = [this.#plan.main, this.#plan.extra].map(progressOf);
    const { state, seconds } = this.#runner;
    if (main.done < main.total) return this.#runner.sentence(main);
    const all = `All ${formatNumber(main.total)} instances`;
    if (state === "done")
      return `${all}, and ${formatNumber(extra.total)} further runs, took ${seconds.toFixed(1)} s.`;
    return `${all} are done${state === "stopped" ? ". Stopped after" : ", and"} ${formatNumber(extra.done)} of ${formatNumber(extra.total)} further runs.`;
  }

  #worst() {
    const { client } = this;
    const settled = ["done", "stopped"].includes(this.#runner.state);
    const cases = (settled ? this.#plan.classes : [])
      .filter(({ printed }) => printed.alpha)
      .flatMap(({ main, label, printed: { bins, items } }) =>
        worstCases(main.result, 1).map((worst) => ({
          ...worst,
          where: label,
          ranges: { bins, items },
        })),
      );
    return html`
      <section class="card">
        <h3>The worst case of each small class</h3>
        ${settled ? nothing : html`<p class="muted">They are listed when the run ends.</p>`}
        ${
          settled
            ? html`<bincover-worst-cases
                .client=${client}
                .cases=${cases}
                @open=${(/** @type {CustomEvent} */ { detail }) => emit(this, "open", detail)}
              ></bincover-worst-cases>`
            : nothing
        }
      </section>
    `;
  }

  /** @param {SubmitEvent} event */
  async #onSubmit(event) {
    event.preventDefault();
    if (this.#runner.state === "running") return this.#runner.stop();
    const form = new FormData(/** @type {HTMLFormElement} */ (event.target));
    await this.#runner.start(async (signal) => {
      this.#planFor(readSeed(form.get("seed")));
      await this.client?.runSeries(this.#plan.all, { signal });
    });
  }
}

define("bincover-paper-experiment", PaperExperiment);
