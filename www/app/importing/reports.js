// Says what an import read or why it failed, with a control for each doubt that the user can settle.

import { html, nothing } from "lit";
import { ownWarnings } from "../../api/pairs.js";
import { textOf } from "../../components/common/dom.js";
import { countOf } from "../../render/text/numbers.js";
import { draftOf } from "../../state/draft.js";
import { assignColumns } from "./column-dialog.js";

/** @import { ParseOptions, Preview } from "../../api/index.js" */
/** @import { Contents, Warning } from "../../api/internal.js" */
/** @import { Imported, Refused, Source } from "../../state/importer.js" */
/** @import { Message } from "../messages.js" */

const FORMAT_NAMES = {
  json: "JSON",
  csv: "a table",
  tsv: "a table",
  xlsx: "a workbook",
  bpplib: "BPPLIB",
  "or-library": "OR-Library",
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
  #say;
  #retry;

  /**
   * @param {(message?: Message) => void} say
   * @param {(sources: Source[], source: Source, hints: ParseOptions) => void} retry
   */
  constructor(say, retry) {
    this.#say = say;
    this.#retry = retry;
  }

  /** @param {Source[]} sources */
  slow(sources) {
    this.#say({ tone: "note", text: `Reading ${nameOf(sources)}…` });
  }

  /**
   * @param {Source[]} sources
   * @param {Imported} imported
   */
  imported(sources, { used, contents, each, added }) {
    const [{ instance, only, format }, [source]] = [contents, sources];
    const read = draftOf(instance);
    const counts = { bins: entries(read.bins, "bin"), items: entries(read.items, "item") };
    const what = only ? counts[only] : `${counts.bins} and ${counts.items}`;
    const kept =
      only && !added ? ` The ${only === "bins" ? "items" : "bins"} are as they were.` : "";

    const lines = ownWarnings(contents).map(({ brief }) => brief);
    const others = sources.slice(used.length);
    if (others.length > 0) lines.push(`Also read, and listed under Recent: ${nameOf(others)}.`);
    const pastedBenchmark = format === "bpplib" && !source.name;
    if (pastedBenchmark)
      lines.push("The first number was taken as the count of items, and the second as the demand.");
    const pointed = used.find((_, index) => warnsOf(each[index], "decimal-point-assumed"));
    const guessed = source.hints?.encoding || warnsOf(contents, "encoding-guessed");
    this.#say({
      tone: lines.length > 0 ? "note" : "good",
      text: `${added ? "Added" : "Read"} ${what} from ${nameOf(used)}${/^[ct]sv$/.test(format) ? "" : `, as ${FORMAT_NAMES[format]}`}.${kept}`,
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
        this.#columnsButton(sources, source, contents.preview),
      ],
    });
  }

  /**
   * @param {Source[]} sources
   * @param {Refused} refused
   */
  refused(sources, { faulty, error: { code, message, preview, details } }) {
    const [source] = faulty;
    const lines = (details?.brief ?? message).split("\n");
    this.#say({
      tone: "bad",
      text: `Could not read ${nameOf(faulty)}, so nothing has changed.`,
      lines,
      actions:
        code === "unclear-number"
          ? [
              this.#button(sources, source, { decimal: "." }, "The decimal mark is a point"),
              this.#button(sources, source, { decimal: "," }, "It is a comma"),
            ]
          : this.#columnsButton(sources, source, preview),
    });
    if (code === "unclear-columns" && preview) this.#assign(sources, source, preview, lines[0]);
  }

  /** @type {(sources: Source[], source: Source, hints: ParseOptions, label: string) => unknown} */
  #button(sources, source, hints, label) {
    return html`<button @click=${() => this.#retry(sources, source, hints)}>${label}</button>`;
  }

  /** @type {(sources: Source[], source: Source, preview?: Preview) => unknown} */
  #columnsButton(sources, source, preview) {
    return preview
      ? html`<button aria-haspopup="dialog" @click=${() => this.#assign(sources, source, preview)}>Columns…</button>`
      : nothing;
  }

  /** @type {(sources: Source[], source: Source, preview: Preview, cause?: string) => Promise<void>} */
  async #assign(sources, source, { rows, columns: guesses }, cause) {
    const blank = guesses.every((role) => role === "ignore");
    const given = source.hints?.columns ?? (blank ? source.likely : undefined) ?? guesses;
    const start = guesses.map((_, index) => given[index] ?? "ignore");
    const columns = await assignColumns(
      nameOf([source]),
      { rows, columns: start },
      source.hints?.columns || !blank ? cause : undefined,
    );
    if (columns) this.#retry(sources, source, { columns });
  }

  /** @type {(sources: Source[], hint: "pick" | "encoding", label: string, choices: string[][]) => unknown} */
  #menu(sources, hint, label, choices) {
    const [source] = sources;
    return html`
      <select aria-label=${label} @change=${(/** @type {Event} */ event) => this.#retry(sources, source, { [hint]: textOf(event) || undefined })}>
        ${choices.map(([value, text], index) => html`<option value=${value} .selected=${source.hints?.[hint] ? value === source.hints[hint] : index === 0}>${text}</option>`)}
      </select>`;
  }
}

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
