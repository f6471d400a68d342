// Reads the user's files or cells onto the desk, and says what it read. Nothing changes until all of
// them have been read.

import { html, nothing } from "lit";
import { joined, ownWarnings } from "../api/files.js";
import { textOf } from "../components/dom.js";
import { draftOf } from "../editor/draft.js";
import { countOf } from "../text/numbers.js";
import { assignColumns } from "./column-dialog.js";

/** @import { BincoverError, Parsed, ParseOptions, Preview, Role } from "../api/index.js" */
/** @import { Message } from "../app/messages.js" */
/** @import { Draft } from "../editor/draft.js" */

/**
 * @typedef {object} Source
 * @property {string | File} content
 * @property {string} [name]
 * @property {ParseOptions} [hints] what the user has said about it
 * @property {Role[]} [likely] what its columns are, if it has no header
 * @property {boolean} [adds] whether its items go after those on the desk
 */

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
const SLOW_MS = 300;

export class Intake {
  #client;
  #desk;
  #say;
  /** @type {AbortController | undefined} */
  #run;
  /** @type {{ sources: Source[], before: Draft, after: Draft } | undefined} the last import */
  #last;

  /**
   * @param {import("../api/client.js").Client} client
   * @param {import("../keep/desk.js").Desk} desk
   * @param {(message?: Message) => void} say
   */
  constructor(client, desk, say) {
    this.#client = client;
    this.#desk = desk;
    this.#say = say;
    let { loads } = desk;
    // What was said of one instance is not true of the next.
    desk.addEventListener("change", () => {
      if (desk.loads !== loads) say();
      ({ loads } = desk);
    });
  }

  /** @param {Source[]} sources */
  async take(sources) {
    if (sources.length === 0) return;
    this.#run?.abort();
    this.#run = new AbortController();
    const { signal } = this.#run;
    const slow = setTimeout(
      () => this.#say({ tone: "note", text: `Reading ${nameOf(sources)}…` }),
      SLOW_MS,
    );
    /** @type {Parsed[]} */
    const results = [];
    try {
      for (const { content, hints } of sources)
        results.push(await this.#client.parse(content, { ...hints, signal }));
      this.#accept(sources, results);
    } catch (error) {
      // If each could be read, they are at fault together.
      const faulty = sources[results.length] ? [sources[results.length]] : sources.slice(0, 2);
      if (!signal.aborted) this.#refuse(sources, faulty, /** @type {BincoverError} */ (error));
    }
    clearTimeout(slow);
  }

  /**
   * @param {Source[]} sources
   * @param {Parsed[]} results
   */
  #accept(sources, results) {
    const pair = results[1] && joined(results[0], results[1]);
    const [parsed, used] = [pair || results[0], sources.slice(0, pair ? 2 : 1)];
    const others = results
      .slice(used.length)
      .map((result, index) => ({ ...result, name: sources[used.length + index].name }));
    const [{ instance, only, format }, desk, [source]] = [parsed, this.#desk, sources];

    // Reading the same files again, with other hints, corrects the last import.
    const before =
      this.#last?.sources === sources && this.#last.after === desk.draft
        ? this.#last.before
        : desk.draft;
    for (const other of others.toReversed())
      desk.load(draftOf(other.instance), { slot: { name: other.name } });
    const read = draftOf(instance);
    const adds = source.adds && only === "items";
    const after = only
      ? {
          title: before.stock ? undefined : before.title,
          bins: before.bins,
          items: before.items,
          [only]: adds ? before.items.concat(read.items) : read[only],
        }
      : read;
    desk.load(after, { slot: { name: source.name, edited: Boolean(only) || !source.name } });
    this.#last = { sources, before, after };

    const counts = { bins: entries(read.bins, "bin"), items: entries(read.items, "item") };
    const what = only ? counts[only] : `${counts.bins} and ${counts.items}`;
    const kept =
      only && !adds ? ` The ${only === "bins" ? "items" : "bins"} are as they were.` : "";
    const lines = ownWarnings(parsed).map(forThePage);
    if (others.length > 0) lines.push(`Also read, and listed under Recent: ${nameOf(others)}.`);
    const pastedBenchmark = format === "bpplib" && !source.name;
    if (pastedBenchmark)
      lines.push("The first number was taken as the count of items, and the second as the demand.");
    const pointed = used.find((_, index) =>
      results[index].warnings.some((line) => line.includes("with a decimal point")),
    );
    const guessed = source.hints?.encoding || lines.some((line) => /not Unicode/.test(line));
    this.#say({
      tone: lines.length > 0 ? "note" : "good",
      text: `${adds ? "Added" : "Read"} ${what} from ${nameOf(used)}${/^[ct]sv$/.test(format) ? "" : `, as ${FORMAT_NAMES[format]}`}.${kept}`,
      lines,
      actions: [
        parsed.choices.length > 1
          ? this.#menu(
              sources,
              "pick",
              "Which one to read",
              parsed.choices.map((name, index) => [String(index + 1), name]),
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
        this.#columnsButton(sources, source, parsed.preview),
      ],
    });
  }

  /**
   * @param {Source[]} sources
   * @param {Source[]} faulty
   * @param {BincoverError} error
   */
  #refuse(sources, faulty, { code, message, preview }) {
    const [source] = faulty;
    const unclear = code === "unclear-columns" && preview;
    if (unclear && source.adds && preview.columns.length === 1 && !source.hints?.columns)
      return this.#retry(sources, source, { columns: ["size"] });
    this.#say({
      tone: "bad",
      text: `Could not read ${nameOf(faulty)}, so nothing has changed.`,
      lines: (unclear ? message.split("\n", 1) : message.split("\n")).map(forThePage),
      actions:
        code === "unclear-number"
          ? [
              this.#button(sources, source, { decimal: "." }, "The decimal mark is a point"),
              this.#button(sources, source, { decimal: "," }, "It is a comma"),
            ]
          : this.#columnsButton(sources, source, preview),
    });
    if (unclear) this.#assign(sources, source, preview, message);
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
      source.hints?.columns || !blank
        ? cause?.split("\n", 1)[0].replace(" Rename one.", "")
        : undefined,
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

  /** @type {(sources: Source[], source: Source, hints: ParseOptions) => void} */
  #retry(sources, source, hints) {
    source.hints = { ...source.hints, ...hints };
    this.take(sources);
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

/**
 * Drops the advice to give an option, since the page has a control for each.
 * @param {string} sentences
 */
const forThePage = (sentences) => sentences.replace(/ [^.]*\(--\w+\)\.$/, "");
