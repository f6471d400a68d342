// <bincover-plot-card>: one table of findings as a plot, with the table behind it.

import { css, html, LitElement, nothing } from "lit";
import { define } from "../../components/common/dom.js";
import { download } from "../../components/common/download.js";
import { controls } from "../../components/common/theme.js";
import { grid, tableStyles } from "./tables.js";

const DOWNLOAD_WIDTH = 640;

export class PlotCard extends LitElement {
  static properties = {
    table: { attribute: false },
    caption: { attribute: false },
    plots: { state: true },
    width: { state: true },
    tableOpen: { state: true },
  };

  static styles = [
    controls,
    tableStyles,
    css`
      .card {
        height: 100%;
      }
      .tools {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 0.375rem;
      }
      .plot svg {
        display: block;
      }
    `,
  ];

  #resizes = new ResizeObserver(([entry]) =>
    requestAnimationFrame(() => {
      this.width = Math.floor(entry.contentRect.width) || this.width;
    }),
  );

  constructor() {
    super();
    /** @type {import("../../render/lab/table.js").Table | undefined} */
    this.table = undefined;
    /** What was run. It goes into the file. */
    this.caption = "";
    /** @type {typeof import("./plots.js") | null | undefined} null if the library did not load */
    this.plots = undefined;
    this.width = 0;
    this.tableOpen = false;
  }

  async connectedCallback() {
    super.connectedCallback();
    await this.updateComplete;
    this.#resizes.observe(/** @type {Element} */ (this.renderRoot.querySelector(".plot")));
    this.plots = await import("./plots.js").catch(() => null);
    this.tableOpen ||= this.plots === null;
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  render() {
    const { table, plots, width } = this;
    if (!table) return nothing;
    const filled = table.figures.some(({ ours }) => ours);
    return html`
      <section class="card" data-table=${table.id}>
        <h3>${table.title}</h3>
        <p ?hidden=${!table.finding}>${table.finding}</p>
        <div class="plot">
          ${filled && plots && width > 0 ? plots.plotOf(table, width) : nothing}
        </div>
        ${
          plots === null
            ? html`<p class="cause">
                The plot did not load. Check the connection, and reload the page.
              </p>`
            : nothing
        }
        <div class="tools" ?hidden=${!filled}>
          <slot></slot>
          <button
            aria-expanded=${this.tableOpen}
            @click=${() => (this.tableOpen = !this.tableOpen)}
          >
            Table
          </button>
          <button
            ?hidden=${!plots}
            @click=${() =>
              plots &&
              download(`${table.id}.svg`, plots.plotFile(table, DOWNLOAD_WIDTH, this.caption))}
          >
            Download SVG
          </button>
        </div>
        ${filled && this.tableOpen ? grid(table) : nothing}
        <p class="muted" ?hidden=${!filled}>${table.note} Whiskers are 95 % intervals.</p>
      </section>
    `;
  }
}

define("bincover-plot-card", PlotCard);
