// <bincover-experiment-page>: one table of an experiment on the stage, as numbers or as a plot.

import { css, html, nothing } from "lit";
import { define } from "../../components/common/dom.js";
import { Task } from "../../state/task.js";
import { besideThePaper, grid, tableStyles } from "../experiments/tables.js";
import { PageView, pageStyles } from "./page.js";

/** @import { Table } from "../../render/lab/table.js" */
/** @import { ExperimentPage } from "./pages.js" */

/** A plot is drawn this wide, with small type, and then enlarged to its share of the screen. */
const PLOT_WIDTH = 640;
/** Of the screen's height. */
const PLOT_SHARE = 0.7;

/** @extends {PageView<ExperimentPage>} */
export class ExperimentPageView extends PageView {
  static styles = [
    tableStyles,
    ...pageStyles,
    css`
      .row {
        display: flex;
        gap: 1.5rem;
      }
      table {
        font-size: 0.95rem;
        font-variant-numeric: tabular-nums;
      }
      table.beside {
        table-layout: auto;
      }
      th {
        white-space: nowrap;
      }
      .grid thead th {
        white-space: normal;
      }
      .scroll {
        overflow: visible;
      }
      svg {
        display: block;
        width: 100%;
        height: 100%;
      }
      .note {
        flex: none;
        max-height: 12%;
      }
    `,
  ];

  /** @type {typeof import("../experiments/plots.js") | undefined} */
  #plots;
  #loading = new Task(() => this.requestUpdate());

  get hasSecret() {
    return this.asking;
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    super.willUpdate(changed);
    if (this.page?.look === "plot" && this.#loading.state === "idle")
      this.#loading.run(
        () => import("../experiments/plots.js"),
        (plots) => (this.#plots = plots),
      );
  }

  render() {
    const { page } = this;
    if (!page) return nothing;
    const [{ title, finding, note }] = page.parts;
    if (this.veiled)
      return html`${this.heading(nothing, page.title || title)}
        <div class="fill centred">
          <p class="text ask">What do you expect to see?</p>
          <p class="text">${page.text} ${note}</p>
        </div>`;
    return html`
      ${this.heading(nothing, page.title || title, [page.text, finding].filter(Boolean).join(" "))}
      <div class="fill row" aria-busy=${this.#loading.running}>
        ${page.parts.map((part) => this.#figures(page, part))}
      </div>
      <bincover-shrink class="note"
        ><p class="muted">
          ${note}${page.look === "plot" ? " Whiskers are 95 % intervals." : ""}
        </p></bincover-shrink
      >
    `;
  }

  /** @type {(page: ExperimentPage, table: Table) => unknown} */
  #figures({ look, parts }, table) {
    if (table.figures.length === 0 || this.#loading.running) return nothing;
    if (look === "plot" && this.#plots && table.figures.some(({ ours }) => ours))
      return html`<div class="fill">
        ${this.#plots.plotOf(
          table,
          PLOT_WIDTH / parts.length,
          "",
          (PLOT_SHARE * PLOT_WIDTH * innerHeight) / innerWidth,
        )}
      </div>`;
    return html`<bincover-shrink class="fill" most="1.4"
      >${look === "paper" ? besideThePaper(table) : grid(table)}</bincover-shrink
    >`;
  }
}

define("bincover-experiment-page", ExperimentPageView);
