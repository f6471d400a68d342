// Reads the user's files or cells into the workspace. Nothing changes until all have been read.

import { joined } from "../api/pairs.js";
import { draftOf } from "./draft.js";
import { needConverting, withHalf } from "./halves.js";
import { Task } from "./task.js";

/** @import { ParseOptions, Role } from "../api/index.js" */
/** @import { Contents, Fault, TableEdit } from "../api/internal.js" */
/** @import { Draft } from "./draft.js" */

/**
 * @typedef {object} Source
 * @property {string | File} content
 * @property {string} [name]
 * @property {ParseOptions} [hints] what the user has said about it
 * @property {TableEdit[]} [edits] what the user has changed in the reading of each of its tables
 * @property {Role[]} [likely] what its columns are, if it has no header
 * @property {boolean} [adds] whether its items go after those in the workspace
 *
 * @typedef {object} Imported
 * @property {Source[]} used the source that is now on show, or the pair of them
 * @property {Contents} contents what they hold together
 * @property {Contents[]} each what each of the sources holds
 * @property {boolean} added whether the items went after the earlier ones
 * @property {boolean} lacksDemand whether it has only items, and the bins are not the user's own
 *
 * @typedef {{ faulty: Source[], error: Fault }} Refused
 *
 * @typedef {object} Reporter is told how the reading of some sources goes
 * @property {(sources: Source[]) => void} slow
 * @property {(sources: Source[], imported: Imported) => void} imported
 * @property {(sources: Source[], refused: Refused) => void} refused
 */

const SLOW_MS = 300;
const BIN_NUMBERS = /** @type {const} */ (["demand", "revenue", "bin-count"]);

export class Importer {
  #client;
  #workspace;
  #reporter;
  #task = new Task();
  /** @type {{ sources: Source[], before: Draft, after: Draft } | undefined} the last import */
  #last;

  /**
   * @param {import("../api/client.js").Client} client
   * @param {import("./workspace.js").Workspace} workspace
   * @param {Reporter} reporter
   */
  constructor(client, workspace, reporter) {
    this.#client = client;
    this.#workspace = workspace;
    this.#reporter = reporter;
  }

  /**
   * @param {Source[]} sources
   * @returns {Promise<void>}
   */
  async take(sources) {
    if (sources.length === 0) return;
    const slow = setTimeout(() => this.#reporter.slow(sources), SLOW_MS);
    /** @type {Contents[]} */
    const each = [];
    const ended = await this.#task.run(
      async (signal) => {
        for (const source of sources) each.push(await this.read(source, signal));
        const pair = each[1] && (await joined(this.#client, each[0], each[1]));
        const { only, instance } = pair || each[0];
        const format = draftOf({ ...instance, bins: [], items: [] });
        return {
          pair,
          converts:
            Boolean(only) && (await needConverting(this.#client, this.#before(sources), format)),
        };
      },
      (how) => this.#reporter.imported(sources, this.#load(sources, each, how)),
    );
    clearTimeout(slow);
    const { error } = this.#task;
    if (!ended || !error) return;

    // If each could be read, they are at fault together.
    const faulty = sources[each.length] ? [sources[each.length]] : sources.slice(0, 2);
    const [source] = faulty;
    // One column that was pasted into the Sizes field can only be sizes.
    const single = error.code === "unclear-columns" && error.preview?.columns.length === 1;
    if (single && source.adds && !source.hints?.columns)
      return this.retry(sources, source, { columns: ["size"] });
    this.#reporter.refused(sources, { faulty, error });
  }

  /**
   * What a source holds. It changes nothing.
   * @type {(source: Source, signal?: AbortSignal) => Promise<Contents>}
   */
  async read(source, signal) {
    const { content, hints, edits, likely } = source;
    const contents = await this.#client.read(content, { ...hints, signal }, edits);
    // Bare numbers are taken for sizes, unless they were pasted among the bins.
    const isMisplaced =
      likely?.includes("demand") && contents.tables[0]?.isBare && !hints?.columns && !edits;
    if (!isMisplaced) return contents;
    const numbers = BIN_NUMBERS.values();
    const columns = contents.tables[0].columns.map((role) =>
      role === "item-name" ? "bin-name" : (numbers.next().value ?? "ignore"),
    );
    source.hints = { ...hints, columns };
    return this.read(source, signal);
  }

  /** @type {(sources: Source[], source: Source, hints: ParseOptions) => Promise<void>} */
  retry(sources, source, hints) {
    // Another sheet or another encoding has other tables.
    if ("pick" in hints || "encoding" in hints) source.edits = undefined;
    source.hints = { ...source.hints, ...hints };
    return this.take(sources);
  }

  /**
   * Reading the same files again, with other hints, corrects the last import.
   * @param {Source[]} sources
   */
  #before(sources) {
    const { draft } = this.#workspace;
    return this.#last?.sources === sources && this.#last.after === draft
      ? this.#last.before
      : draft;
  }

  /** @type {(sources: Source[], each: Contents[], how: { pair?: Contents, converts: boolean }) => Imported} */
  #load(sources, each, { pair, converts }) {
    const [contents, used] = [pair || each[0], sources.slice(0, pair ? 2 : 1)];
    const [{ instance, only }, workspace, [source]] = [contents, this.#workspace, sources];
    const before = this.#before(sources);
    // Any further files are opened first, which leaves them among the recent instances.
    for (let index = sources.length - 1; index >= used.length; index -= 1)
      workspace.load(draftOf(each[index].instance), { slot: { name: sources[index].name } });

    const read = draftOf(instance);
    const added = Boolean(source.adds) && only === "items";
    const after = only ? withHalf(before, read, { only, adds: added, converts }) : read;
    workspace.load(after, { slot: { name: source.name, edited: Boolean(only) || !source.name } });
    this.#last = { sources, before, after };
    const lacksDemand =
      only === "items" && !added && (Boolean(before.stock) || before.bins.length === 0);
    return { used, contents, each, added, lacksDemand };
  }
}
