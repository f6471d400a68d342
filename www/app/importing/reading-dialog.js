// <bincover-reading-dialog>: how each table of each file was read, with its totals. Each change reads the
// file again, and nothing reaches the editor until the user accepts.

import { css, html, LitElement, nothing } from "lit";
import { faultOf } from "../../api/errors.js";
import { dialog, dialogStyles } from "../../components/common/dialog.js";
import { define } from "../../components/common/dom.js";
import { faultLine } from "../../components/common/fault-line.js";
import { controls, theme } from "../../components/common/theme.js";
import { totalsInWords } from "../../render/text/totals.js";
import { Task } from "../../state/task.js";
import { tableView, tableViewStyles } from "./table-view.js";

/** @import { Client } from "../../api/client.js" */
/** @import { TableAccount, TableEdit } from "../../api/internal.js" */
/** @import { Importer, Source } from "../../state/importer.js" */

/** @typedef {{ source: Source, tables: TableAccount[], totals?: string, fault?: string }} Reading */

class ReadingDialog extends LitElement {
  static styles = [
    theme,
    controls,
    dialogStyles,
    tableViewStyles,
    css`
      :host {
        --width: clamp(34rem, var(--columns) * 9.5rem + 6rem, 74rem);
      }
      dialog[open] {
        display: flex;
        flex-direction: column;
        max-height: calc(100dvh - 1rem);
      }
      .files {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 0.75rem;
        min-height: 5rem;
        overflow-y: auto;
      }
      h3 {
        margin: 0;
        font-size: 0.875rem;
        overflow-wrap: anywhere;
      }
      .doubt {
        padding: 0.375rem 0.5rem;
        border-radius: 8px;
        background: var(--note-wash);
        overflow-wrap: anywhere;
      }
      footer {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        justify-content: end;
        gap: 0.5rem;
      }
      footer div {
        flex: 1 1 14rem;
      }
    `,
  ];

  #client;
  #importer;
  /** @type {Reading[]} */
  #readings;
  #doubt;
  #done;
  #reading = new Task(() => this.requestUpdate());
  #accepted = false;

  /**
   * @param {Client} client
   * @param {Importer} importer
   * @param {Source[]} sources copies, which it changes
   * @param {string | undefined} doubt why it opened by itself
   * @param {(accepted: boolean) => void} done
   */
  constructor(client, importer, sources, doubt, done) {
    super();
    this.#client = client;
    this.#importer = importer;
    this.#readings = sources.map((source) => ({ source, tables: [] }));
    this.#doubt = doubt;
    this.#done = done;
    this.#readAgain(this.#readings);
  }

  /** @param {Reading[]} readings */
  #readAgain(readings) {
    // A change to one file may overtake the reading of another.
    const stale = this.#reading.running ? this.#readings : readings;
    this.#reading.run(
      (signal) => Promise.all(stale.map((reading) => this.#read(reading, signal))),
      (fresh) => {
        for (const [index, reading] of stale.entries()) Object.assign(reading, fresh[index]);
      },
    );
  }

  /** @type {(reading: Reading, signal: AbortSignal) => Promise<Omit<Reading, "source">>} */
  async #read({ source, tables: before }, signal) {
    try {
      const { instance, only, tables } = await this.#importer.read(source, signal);
      const totals = totalsInWords(await this.#client.describe(instance), only);
      return { tables, totals, fault: undefined };
    } catch (thrown) {
      const { message, details } = faultOf(thrown);
      const tables = details?.tables?.length ? details.tables : before;
      return { tables, totals: undefined, fault: details?.brief ?? message };
    }
  }

  /** @type {(reading: Reading, index: number, change: (edit: Required<TableEdit>) => TableEdit) => void} */
  #edit(reading, index, change) {
    const { source, tables } = reading;
    const edits = tables.map((_, at) => source.edits?.[at] ?? {});
    const edit = { columns: tables[index].columns, keep: [], skip: [], ...edits[index] };
    source.edits = edits.with(index, { ...edits[index], ...change(edit) });
    tables[index].columns = source.edits[index].columns ?? tables[index].columns;
    this.#readAgain([reading]);
  }

  render() {
    const readings = this.#readings;
    const { running } = this.#reading;
    const widths = readings.flatMap(({ tables }) => tables.map(({ columns }) => columns.length));
    this.style.setProperty("--columns", String(Math.max(0, ...widths)));
    const names = readings.map(({ source }) => source.name ?? "the pasted text");
    const content = html`
      <p class="doubt" ?hidden=${!this.#doubt}>${this.#doubt}</p>
      <p>
        Each menu says what its column holds, and each ticked row is read. Change any that is wrong.
      </p>
      <div class="files">
        ${readings.map((reading, file) =>
          reading.tables.map((_, index) =>
            this.#table(reading, index, readings.length > 1 ? names[file] : ""),
          ),
        )}
      </div>
      <footer>
        <div role="status" aria-busy=${running}>
          ${readings.map(({ totals, fault }) =>
            fault ? faultLine(fault) : html`<p><b>${totals ?? "Reading…"}</b></p>`,
          )}
        </div>
        <button
          class="primary"
          ?disabled=${!running && readings.some(({ fault }) => fault)}
          @click=${this.#accept}
        >
          Read the table
        </button>
      </footer>
    `;
    return dialog(`The reading of ${names.join(" and ")}`, content, () => {
      this.remove();
      this.#reading.reset();
      this.#done(this.#accepted);
    });
  }

  /** @type {(reading: Reading, index: number, file: string) => unknown} */
  #table(reading, index, file) {
    const table = reading.tables[index];
    const sheet = table.name
      ? `Sheet “${table.name}”`
      : reading.tables.length > 1
        ? `Table ${index + 1}`
        : "";
    const heading = [file, sheet].filter(Boolean).join(": ");
    return html`
      <section aria-label=${heading || "The table"}>
        ${heading ? html`<h3>${heading}</h3>` : nothing}
        ${tableView(table, {
          // A role moves from the column that had it.
          setRole: (column, role) =>
            this.#edit(reading, index, ({ columns }) => ({
              columns: columns.map((other, at) =>
                at === column ? role : other === role && role !== "unit" ? "ignore" : other,
              ),
            })),
          setRow: (row, counts) => {
            // The tick follows the hand at once, and the reason when the file has been read again.
            row.leftOut = counts ? "" : "…";
            const others = (/** @type {number[]} */ rows) =>
              rows.filter((other) => other !== row.index);
            this.#edit(reading, index, ({ keep, skip }) => ({
              keep: others(keep).concat(counts ? row.index : []),
              skip: others(skip).concat(counts ? [] : row.index),
            }));
          },
        })}
      </section>
    `;
  }

  #accept() {
    this.#accepted = true;
    this.renderRoot.querySelector("dialog")?.close();
  }
}

define("bincover-reading-dialog", ReadingDialog);

/**
 * @param {Client} client
 * @param {Importer} importer
 * @param {Source[]} sources copies, which it changes
 * @param {string} [doubt]
 * @returns {Promise<boolean>} whether the user accepts
 */
export function checkReading(client, importer, sources, doubt) {
  document.querySelector("bincover-reading-dialog")?.remove();
  return new Promise((resolve) =>
    document.body.append(new ReadingDialog(client, importer, sources, doubt, resolve)),
  );
}
