// <bincover-reading-dialog>: the user's own rows, under the question of which column holds the sizes.
// A table with bins has a menu for each column. Nothing reaches the editor until the user accepts.

import { css, html, LitElement, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { dialog, dialogStyles } from "../../components/common/dialog.js";
import { define, textOf } from "../../components/common/dom.js";
import { faultLine } from "../../components/common/fault-line.js";
import { controls, theme } from "../../components/common/theme.js";
import { leaveOutText } from "../../render/text/names.js";
import { totalsInWords } from "../../render/text/totals.js";
import { Reading } from "../../state/reading.js";
import { isListOfItems } from "../../state/roles.js";
import { faultyRows } from "../../state/source.js";
import { answer, headStyles, LABEL_ROLES, labelColumns, labelMenu, menu } from "./column-heads.js";
import { tableView, tableViewStyles } from "./table-view.js";

/** @import { Client } from "../../api/client.js" */
/** @import { Source } from "../../state/source.js" */

const SEPARATORS = {
  "": "Detected",
  ",": "Comma",
  ";": "Semicolon",
  "\t": "Tab",
  "|": "Bar",
  " ": "Spaces",
};

class ReadingDialog extends LitElement {
  static styles = [
    theme,
    controls,
    dialogStyles,
    tableViewStyles,
    headStyles,
    css`
      :host {
        --width: clamp(34rem, var(--columns) * 8.5rem + 6rem, 74rem);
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
        min-height: 7rem;
        max-height: 32rem;
        overflow: auto;
      }
      h3 {
        margin: 0;
        font-size: 0.875rem;
        overflow-wrap: anywhere;
      }
      .about {
        overflow-wrap: anywhere;
      }
      .choices,
      .choices label {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 0 0.5rem;
      }
      .choices {
        gap: 0.25rem 0.75rem;
      }
      .choices > button:first-of-type {
        margin-left: auto;
      }
      .choices select {
        width: auto;
        max-width: 8rem;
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

  #readings;
  #doubt;
  #done;
  #accepted = false;
  #hasMenus = false;
  #hasLabels = false;
  /** Whether the column of sizes has been brought into view since the table was cut. */
  #hasScrolled = false;

  /**
   * @param {Client} client
   * @param {Source[]} sources copies, which it changes
   * @param {string | undefined} doubt why it opened by itself
   * @param {(accepted: boolean) => void} done
   */
  constructor(client, sources, doubt, done) {
    super();
    this.#readings = sources.map(
      (source) => new Reading(client, source, () => this.requestUpdate()),
    );
    this.#doubt = doubt;
    this.#done = done;
  }

  get #tables() {
    return this.#readings.flatMap(({ outcome }) => outcome.tables);
  }

  willUpdate() {
    this.#hasMenus ||= !this.#tables.every(isListOfItems);
    const widths = this.#tables.map(({ columns }) => columns.length);
    this.style.setProperty("--columns", String(Math.max(0, ...widths)));
  }

  updated() {
    const sizes = this.renderRoot.querySelector("th button.size");
    if (this.#hasScrolled || !(sizes instanceof HTMLElement)) return;
    this.#hasScrolled = true;
    requestAnimationFrame(() => {
      sizes.scrollIntoView({ block: "nearest", inline: "center" });
      if (this.renderRoot.querySelector(".close:focus")) sizes.focus({ preventScroll: true });
    });
  }

  render() {
    const readings = this.#readings;
    const isRunning = readings.some((reading) => reading.isRunning);
    const names = readings.map(({ source }) => source.name ?? "the pasted text");
    const advice = this.#hasMenus
      ? "Each menu says what its column holds, and each ticked row is read."
      : `Press its heading in ${names.join(" or ")}.`;
    const content = html`
      <p class="about">${advice} <span class="muted">${this.#doubt}</span></p>
      <div class="files">
        ${readings.map((reading, file) =>
          reading.outcome.tables.map((_, index) =>
            this.#table(reading, index, readings.length > 1 ? names[file] : ""),
          ),
        )}
      </div>
      ${this.#choices(readings[0])}
      <footer>
        <div role="status" aria-busy=${isRunning}>${readings.map(verdict)}</div>
        ${readings.map((reading) => {
          const rows = faultyRows(reading.outcome.tables);
          return rows.length === 0
            ? nothing
            : html`<button @click=${() => reading.leaveFaultsOut()}>${leaveOutText(rows)}</button>`;
        })}
        <button
          class="primary"
          ?disabled=${!isRunning && readings.some(({ outcome }) => outcome.fault)}
          @click=${this.#accept}
        >
          Read the table
        </button>
      </footer>
    `;
    const title = this.#hasMenus
      ? `The reading of ${names.join(" and ")}`
      : "Which column holds the sizes?";
    return dialog(title, content, () => {
      this.remove();
      for (const reading of readings) reading.stop();
      this.#done(this.#accepted);
    });
  }

  /** @type {(reading: Reading, index: number, file: string) => unknown} */
  #table(reading, index, file) {
    const { tables } = reading.outcome;
    const table = tables[index];
    const part = tables.length > 1 ? table.name || `Table ${index + 1}` : "";
    const heading = [file, part].filter(Boolean).join(": ");
    /** @param {number} column */
    const head = (column) =>
      this.#hasMenus
        ? menu(table, column, (role) => reading.setRole(index, column, role))
        : answer(table, column, (role) => reading.answer(index, column, role));
    return html`
      <section aria-label=${heading || "The table"}>
        ${heading ? html`<h3>${heading}</h3>` : nothing}
        ${tableView(table, {
          head,
          showsHeader: this.#hasMenus,
          setRow: (row, counts) => reading.setRow(index, row.index, counts),
        })}
      </section>
    `;
  }

  /**
   * The other ways to cut a text, and the way to the menus.
   * @param {Reading} reading
   */
  #choices(reading) {
    const { source, outcome } = reading;
    const [table] = outcome.tables;
    const isAlone = this.#readings.length === 1;
    const isText = source.separator !== undefined || Boolean(table?.separator);
    const numbers = table?.contents.filter((content) => content.endsWith("numbers")) ?? [];
    const mayBeGrid = source.isGrid || (table?.isBare && numbers.length > 1);
    /** @param {Pick<Source, "separator" | "isGrid">} cut */
    const recut = (cut) => {
      this.#doubt = undefined;
      this.#hasScrolled = false;
      reading.recut(cut);
    };
    const separator = html`
      <label class="muted"
        >Separator
        <select @change=${(/** @type {Event} */ event) => recut({ separator: textOf(event) })}>
          ${Object.entries(SEPARATORS).map(
            ([value, name]) =>
              html`<option value=${value} .selected=${value === (source.separator ?? "")}>
                ${name}
              </option>`,
          )}
        </select>
      </label>
    `;
    const grid = html`
      <label>
        <input
          type="checkbox"
          .checked=${live(Boolean(source.isGrid))}
          @change=${() => recut({ isGrid: !source.isGrid })}
        />Every number is a size
      </label>
    `;
    return html`
      <div class="choices">
        ${isAlone && isText ? separator : nothing} ${isAlone && mayBeGrid ? grid : nothing}
        ${isAlone && !this.#hasMenus ? this.#labelMenus(reading) : nothing}
        <button class="plain" ?hidden=${this.#hasMenus} @click=${this.#showMenus}>
          It has bins too
        </button>
      </div>
    `;
  }

  /**
   * The columns that rules look at, if the table of sizes has any to spare.
   * @param {Reading} reading
   */
  #labelMenus(reading) {
    const index = reading.outcome.tables.findIndex(({ columns }) => columns.includes("size"));
    const table = reading.outcome.tables[index];
    if (!table || labelColumns(table).length === 0) return nothing;
    this.#hasLabels ||= LABEL_ROLES.some((role) => table.columns.includes(role));
    if (!this.#hasLabels)
      return html`<button class="plain" @click=${this.#showLabels}>It has groups</button>`;
    return LABEL_ROLES.map((role) =>
      labelMenu(table, role, (column, given) => reading.answer(index, column, given)),
    );
  }

  async #showLabels() {
    this.#hasLabels = true;
    this.requestUpdate();
    await this.updateComplete;
    /** @type {HTMLElement | null} */ (this.renderRoot.querySelector('[name="group"]'))?.focus();
  }

  async #showMenus() {
    this.#hasMenus = true;
    this.requestUpdate();
    await this.updateComplete;
    this.renderRoot.querySelector("select")?.focus();
  }

  #accept() {
    this.#accepted = true;
    this.renderRoot.querySelector("dialog")?.close();
  }
}

define("bincover-reading-dialog", ReadingDialog);

/** @param {Reading} reading */
function verdict({ outcome: { read, fault } }) {
  if (fault) return faultLine(fault);
  return html`<p><b>${read ? totalsInWords(read.summary, read.only) : "Reading…"}</b></p>`;
}

/**
 * Shows how some sources are read. If the user accepts, the sources take on what they changed.
 * @param {Client} client
 * @param {Source[]} sources
 * @param {string} [doubt]
 * @returns {Promise<boolean>} whether the user accepts
 */
export async function checkReading(client, sources, doubt) {
  document.querySelector("bincover-reading-dialog")?.remove();
  const copies = sources.map((source) => ({ ...source }));
  const isAccepted = await new Promise((resolve) =>
    document.body.append(new ReadingDialog(client, copies, doubt, resolve)),
  );
  if (isAccepted) for (const [index, copy] of copies.entries()) Object.assign(sources[index], copy);
  return isAccepted;
}
