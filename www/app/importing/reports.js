// Says what an import read or why it failed, with a control for each doubt that the user can settle.

import { html, nothing } from "lit";
import { until } from "lit/directives/until.js";
import { ownWarnings } from "../../api/calls/pairs.js";
import { textOf } from "../../components/common/dom.js";
import { leaveOutText } from "../../render/text/names.js";
import { countOf } from "../../render/text/numbers.js";
import { draftOf } from "../../state/draft.js";
import { Importer } from "../../state/importer.js";
import { faultyRows, withoutFaults } from "../../state/source.js";
import { checkReading } from "./reading-dialog.js";

/** @import { ParseOptions } from "../../api/index.js" */
/** @import { Contents, Warning } from "../../api/internal.js" */
/** @import { Imported, Refused } from "../../state/importer.js" */
/** @import { Source } from "../../state/source.js" */
/** @import { Message } from "../messages.js" */

const FORMAT_NAMES = {
  json: "JSON",
  csv: "a table",
  tsv: "a table",
  xlsx: "a workbook",
  xls: "a workbook",
  ods: "a workbook",
  html: "a web page’s table",
  records: "a list of records",
  bpplib: "BPPLIB",
  "or-library": "OR-Library",
  "variable-sized": "Delorme and Martinovic’s format",
};
const ENCODINGS = {
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-1257": "Baltic",
  macintosh: "Mac Roman",
  gbk: "Simplified Chinese",
  big5: "Traditional Chinese",
  shift_jis: "Japanese",
  "euc-kr": "Korean",
};

export class ImportReports {
  #client;
  #workspace;
  #say;

  /**
   * @param {import("../../api/client.js").Client} client
   * @param {import("../../state/workspace.js").Workspace} workspace
   * @param {(message?: Message) => void} say
   */
  constructor(client, workspace, say) {
    this.#client = client;
    this.#workspace = workspace;
    this.#say = say;
    this.importer = new Importer(client, workspace, this);
  }

  /** @param {Source[]} sources */
  slow(sources) {
    this.#say({ tone: "note", text: `Reading ${nameOf(sources)}…` });
  }

  /**
   * @param {Source[]} sources
   * @param {Imported} imported
   */
  imported(sources, { used, contents, each, added, binsSetAside, unitChange, lostEdits }) {
    const { instance, only, format } = contents;
    const [source] = sources;
    const read = draftOf(instance);
    const counts = { bins: entries(read.bins, "bin"), items: entries(read.items, "item") };
    const what = only ? counts[only] : `${counts.bins} and ${counts.items}`;
    const other = only === "bins" ? "items" : "bins";
    const isKept = only && !added && this.#workspace.draft[other].length > 0;
    const kept = isKept ? ` The ${other} are as they were.` : "";

    const lines = ownWarnings(contents).map(({ brief }) => brief);
    if (unitChange) lines.push(unitText(unitChange, only === "bins" ? "sizes" : "demands"));
    if (lostEdits > 0)
      lines.push(
        `This reading leaves out ${countOf(lostEdits, "row")} that you had changed. Undo goes back.`,
      );
    const others = sources.slice(used.length);
    if (others.length > 0) lines.push(`Also read, and listed under Recent: ${nameOf(others)}.`);
    const pastedBenchmark = format === "bpplib" && !source.name;
    if (pastedBenchmark)
      lines.push("The first number was taken as the count of items, and the second as the demand.");
    const pointed = used.find((_, index) => warnsOf(each[index], "decimal-point-assumed"));
    const guessed = source.hints?.encoding || warnsOf(contents, "encoding-guessed");
    const tabled = used.filter((_, index) => each[index].tables.length > 0);
    /** @type {Message} */
    const message = {
      tone: lines.length > 0 ? "note" : "good",
      text: `${added ? "Added" : "Read"} ${what} from ${nameOf(used)}${/^[ct]sv$/.test(format) ? "" : `, as ${FORMAT_NAMES[format]}`}.`,
      lines,
      actions: [
        contents.choices.length > 1
          ? this.#menu(
              sources,
              "pick",
              "Which one to read",
              contents.choices.map((name, index) => [String(index + 1), name]),
            )
          : nothing,
        guessed
          ? this.#menu(sources, "encoding", "Encoding", [
              ["", "Detected encoding"],
              ...Object.entries(ENCODINGS),
            ])
          : nothing,
        pastedBenchmark
          ? this.#button(sources, source, { columns: ["size"] }, "They are all sizes")
          : nothing,
        pointed
          ? this.#button(sources, pointed, { decimal: "," }, "The decimal mark is a comma")
          : nothing,
        tabled.length > 0 ? this.#readingButton(sources, tabled) : nothing,
      ],
    };
    const keep = () => {
      source.keepsBins = true;
      this.importer.take(sources);
    };
    const offer = html`<button @click=${keep}>
      Use the ${countOf(binsSetAside, "bin")} from before
    </button>`;
    const actions = [message.actions, binsSetAside > 0 ? this.#whileNoBins(offer) : nothing];
    this.#say({ ...message, text: message.text + kept, actions });
  }

  /**
   * An offer of the earlier bins, which goes once the user has made others.
   * @param {unknown} offer
   */
  #whileNoBins(offer) {
    const workspace = this.#workspace;
    const made = new Promise((resolve) => {
      const check = () => {
        if (workspace.draft.bins.length === 0) return;
        workspace.removeEventListener("change", check);
        resolve(nothing);
      };
      workspace.addEventListener("change", check);
    });
    return until(made, offer);
  }

  /**
   * @param {Source[]} sources
   * @param {Refused} refused
   */
  refused(sources, { faulty, error }) {
    const [source] = faulty;
    const { code, message, preview, details } = error;
    const tables = details?.tables ?? [];
    const cause = details?.brief ?? message;
    if (code === "unclear-columns" && preview) {
      this.#say({
        tone: "note",
        text: `Nothing has changed yet, because the columns of ${nameOf(faulty)} are unclear.`,
        actions: this.#readingButton(sources, faulty, cause),
      });
      this.#check(sources, faulty, cause);
      return;
    }
    const leaveOut = () => {
      source.edits = withoutFaults(source, tables);
      this.importer.take(sources);
    };
    const rows = faultyRows(tables);
    this.#say({
      tone: "bad",
      text: `Could not read ${nameOf(faulty)}, so nothing has changed.`,
      lines: cause.split("\n"),
      actions: [
        code === "unclear-number"
          ? [
              this.#button(sources, source, { decimal: "." }, "The decimal mark is a point"),
              this.#button(sources, source, { decimal: "," }, "It is a comma"),
            ]
          : nothing,
        rows.length > 0 ? html`<button @click=${leaveOut}>${leaveOutText(rows)}</button>` : nothing,
        tables.length > 0 ? this.#readingButton(sources, faulty) : nothing,
      ],
    });
  }

  /** @type {(sources: Source[], source: Source, hints: ParseOptions, label: string) => unknown} */
  #button(sources, source, hints, label) {
    return html`<button @click=${() => this.importer.retry(sources, source, hints)}>
      ${label}
    </button>`;
  }

  /** @type {(sources: Source[], shown: Source[], doubt?: string) => unknown} */
  #readingButton(sources, shown, doubt) {
    return html`<button aria-haspopup="dialog" @click=${() => this.#check(sources, shown, doubt)}>
      Check the reading
    </button>`;
  }

  /** @type {(sources: Source[], shown: Source[], doubt?: string) => Promise<void>} */
  async #check(sources, shown, doubt) {
    if (await checkReading(this.#client, shown, doubt)) this.importer.take(sources);
  }

  /** @type {(sources: Source[], hint: "pick" | "encoding", label: string, choices: string[][]) => unknown} */
  #menu(sources, hint, label, choices) {
    const [source] = sources;
    return html`
      <select
        aria-label=${label}
        @change=${(/** @type {Event} */ event) =>
          this.importer.retry(sources, source, { [hint]: textOf(event) || undefined })}
      >
        ${choices.map(
          ([value, text], index) =>
            html`<option
              value=${value}
              .selected=${source.hints?.[hint] ? value === source.hints[hint] : index === 0}
            >
              ${text}
            </option>`,
        )}
      </select>
    `;
  }
}

/** @type {(change: import("../../state/halves.js").UnitChange, kept: string) => string} */
const unitText = ({ code, from, to }, kept) =>
  ({
    assumed: `It gives no unit, so its numbers are taken as “${to}”, like the others.`,
    dropped: `It gives no unit, so the ${kept} are no longer in “${from}”. Check that they still fit.`,
    replaced: `The ${kept} were in “${from}”, which cannot be converted. They are now taken as “${to}”.`,
  })[code];

/** @param {{ name?: string }[]} sources */
const nameOf = (sources) => sources.map(({ name }) => name ?? "the pasted text").join(" and ");

/**
 * "6 bins", or "2 kinds of bin" where some have a count.
 * @param {{ count: string }[]} rows
 * @param {string} noun
 */
const entries = (rows, noun) =>
  rows.every(({ count }) => count === "" || count === "1")
    ? countOf(rows.length, noun)
    : `${countOf(rows.length, "kind")} of ${noun}`;

/** @type {(contents: Contents, code: Warning["code"]) => boolean} */
const warnsOf = ({ warnings }, code) => warnings.some((warning) => warning.code === code);
