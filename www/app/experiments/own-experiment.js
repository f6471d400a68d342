// <bincover-own-experiment>: the user's ranges and algorithms, with plots of what they give. It
// fires `open` with a scene.

import { html, LitElement, nothing } from "lit";
import { CODE, DEFAULT_RIVAL, nameOf } from "../../api/algorithms.js";
import { define, emit, textOf } from "../../components/common/dom.js";
import { download } from "../../components/common/download.js";
import { faultLine } from "../../components/common/fault-line.js";
import { controls } from "../../components/common/theme.js";
import { csvLines } from "../../export/csv.js";
import {
  duelTable,
  instanceRows,
  ratioTable,
  settingsText,
  timeTable,
  worstCases,
} from "../../render/lab/own-tables.js";
import { experimentFields, formStyles, readExperiment } from "./experiment-form.js";
import { KeptForm } from "./kept-form.js";
import "./plot-card.js";
import { Runner, runnerStyles } from "./runner.js";
import { tableStyles } from "./tables.js";
import "./worst-cases.js";

/** @import { ExperimentResult, GenerateOptions } from "../../api/index.js" */
/** @import { Table } from "../../render/lab/table.js" */
/** @import { Look } from "../../state/deck-format.js" */

export class OwnExperiment extends LitElement {
  static properties = {
    client: { attribute: false },
    code: { attribute: false },
    kind: { state: true },
    findings: { state: true },
  };

  static styles = [controls, formStyles, runnerStyles, tableStyles];

  /**
   * @type {{ done: number, total: number, result: ExperimentResult, ranges: GenerateOptions, seed:
   *   number, code?: string } | undefined}
   */
  #latest;
  #progress = { done: 0, total: 0 };
  /** Whose wins are counted. */
  #own = DEFAULT_RIVAL;
  #runner = new Runner("own", {
    redraw: () => this.#sumUp(),
    results: () => ({ latest: this.#latest }),
    show: ({ latest }) => {
      this.#latest = latest;
      this.#progress = latest ?? this.#progress;
    },
  });

  constructor() {
    super();
    /** @type {import("../../api/client.js").Client | undefined} */
    this.client = undefined;
    /** @type {string | undefined} */
    this.code = undefined;
    this.kind = "";
    /** @type {ReturnType<typeof findingsOf> | undefined} */
    this.findings = undefined;
  }

  firstUpdated() {
    const form = /** @type {HTMLFormElement} */ (this.renderRoot.querySelector("form"));
    new KeptForm("own", form, () => (this.kind = String(new FormData(form).get("kind"))));
    this.#runner.restore();
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#runner.stop();
  }

  /** @returns {{ table: Table, look: Look, text?: string }[]} */
  get tables() {
    const { findings } = this;
    const latest = this.#latest;
    if (!findings || !latest) return [];
    const text = settingsText({ ...latest.ranges, seed: latest.seed }, latest.result);
    const { ratios, duels, times } = findings;
    return [ratios, duels, times].map((table) => ({ table, look: "plot", text }));
  }

  #sumUp() {
    this.findings = this.#latest && findingsOf(this.#latest.result, this.#own);
    this.requestUpdate();
  }

  render() {
    const { error, state } = this.#runner;
    const faulty = error?.details?.option;
    const fault = error?.message;
    const progress = fault ? (this.#latest ?? this.#progress) : this.#progress;
    return html`
      <form class="card" @submit=${this.#onSubmit} @change=${this.#onChange}>
        <h2>Run your own experiment</h2>
        ${experimentFields(this.kind, faulty, this.code !== undefined)}
        <div class="run">
          ${this.#runner.bar("Run", progress, fault ? "" : this.#runner.sentence(progress))}
          <button
            type="button"
            ?hidden=${!this.#latest || state === "running"}
            @click=${this.#download}
          >
            Download CSV
          </button>
        </div>
        ${faultLine(
          fault && this.#latest ? `${fault} The results below are of the run before.` : fault,
        )}
      </form>
      ${this.#results()}
    `;
  }

  #results() {
    const { findings, client } = this;
    const latest = this.#latest;
    if (!findings || !latest || !client) return nothing;
    const caption = settingsText({ ...latest.ranges, seed: latest.seed }, latest.result);
    const isOutOfDate = latest.code !== undefined && latest.code !== this.code;
    return html`
      <p class="muted further">${caption}</p>
      ${faultLine(isOutOfDate ? "Your algorithm has changed since. Run it again." : undefined)}
      <div class="cards">
        <bincover-plot-card .caption=${caption} .table=${findings.ratios}></bincover-plot-card>
        <bincover-plot-card .caption=${caption} .table=${findings.duels}>
          <select aria-label="Whose wins to count" @change=${this.#onOwn}>
            ${latest.result.algorithms.map(
              (id) =>
                html`<option value=${id} .selected=${id === findings.own}>${nameOf(id)}</option>`,
            )}
          </select>
        </bincover-plot-card>
        <bincover-plot-card .caption=${caption} .table=${findings.times}></bincover-plot-card>
        <section class="card">
          <h3>Worst cases</h3>
          ${
            latest.result.algorithms.length < 2
              ? html`<p>This needs two algorithms or more.</p>`
              : html`<bincover-worst-cases
                  .client=${client}
                  .cases=${findings.worst.map((worst) => ({
                    ...worst,
                    ranges: latest.ranges,
                    code: latest.code,
                  }))}
                  @open=${(/** @type {CustomEvent} */ { detail }) => emit(this, "open", detail)}
                ></bincover-worst-cases>`
          }
        </section>
      </div>
    `;
  }

  /** @param {Event} event */
  #onChange(event) {
    if (event.target instanceof HTMLSelectElement) this.kind = textOf(event);
  }

  /** @param {Event} event */
  #onOwn(event) {
    this.#own = textOf(event);
    this.#sumUp();
  }

  /** @param {SubmitEvent} event */
  async #onSubmit(event) {
    event.preventDefault();
    if (this.#runner.state === "running") return this.#runner.stop();
    const form = new FormData(/** @type {HTMLFormElement} */ (event.target));
    await this.#runner.start(async (signal) => {
      const { ranges, series } = readExperiment(form);
      const code = series.algorithms.includes(CODE.id) ? this.code : undefined;
      this.#progress = { done: 0, total: series.instances };
      try {
        await this.client?.experiment({
          ...ranges,
          ...series,
          code,
          signal,
          onProgress: (progress) => {
            this.#progress = progress;
            this.#latest = { ...progress, ranges, seed: series.seed, code };
          },
        });
      } finally {
        // A refused request leaves the last results, but a stopped one has its own, however few.
        if (signal.aborted && this.#progress.done === 0) this.#latest = undefined;
      }
    });
  }

  #download() {
    if (this.#latest)
      download("experiment.csv", [...csvLines(instanceRows(this.#latest.result))].join(""));
  }
}

/**
 * @param {ExperimentResult} result
 * @param {string} wanted whose wins to count, if it took part
 */
function findingsOf(result, wanted) {
  const own = result.algorithms.includes(wanted) ? wanted : result.algorithms[0];
  return {
    own,
    ratios: ratioTable(result),
    duels: duelTable(result, own),
    times: timeTable(result),
    worst: worstCases(result, result.algorithms.length > 4 ? 1 : 3),
  };
}

define("bincover-own-experiment", OwnExperiment);
