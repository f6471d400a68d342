// Reads the user's files or cells into the workspace. Nothing changes until all have been read.

import { joined } from "../api/pairs.js";
import { draftOf } from "./draft.js";
import { Task } from "./task.js";

/** @import { ParseOptions, Role } from "../api/index.js" */
/** @import { Contents, Fault } from "../api/internal.js" */
/** @import { Draft } from "./draft.js" */

/**
 * @typedef {object} Source
 * @property {string | File} content
 * @property {string} [name]
 * @property {ParseOptions} [hints] what the user has said about it
 * @property {Role[]} [likely] what its columns are, if it has no header
 * @property {boolean} [adds] whether its items go after those in the workspace
 *
 * @typedef {object} Imported
 * @property {Source[]} used the source that is now on show, or the pair of them
 * @property {Contents} contents what they hold together
 * @property {Contents[]} each what each of the sources holds
 * @property {boolean} added whether the items went after the earlier ones
 *
 * @typedef {{ faulty: Source[], error: Fault }} Refused
 *
 * @typedef {object} Reporter is told how the reading of some sources goes
 * @property {(sources: Source[]) => void} slow
 * @property {(sources: Source[], imported: Imported) => void} imported
 * @property {(sources: Source[], refused: Refused) => void} refused
 */

const SLOW_MS = 300;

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
        for (const { content, hints } of sources)
          each.push(await this.#client.read(content, { ...hints, signal }));
      },
      () => this.#reporter.imported(sources, this.#load(sources, each)),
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

  /** @type {(sources: Source[], source: Source, hints: ParseOptions) => Promise<void>} */
  retry(sources, source, hints) {
    source.hints = { ...source.hints, ...hints };
    return this.take(sources);
  }

  /** @type {(sources: Source[], each: Contents[]) => Imported} */
  #load(sources, each) {
    const pair = each[1] && joined(each[0], each[1]);
    const [contents, used] = [pair || each[0], sources.slice(0, pair ? 2 : 1)];
    const [{ instance, only }, workspace, [source]] = [contents, this.#workspace, sources];

    // Reading the same files again, with other hints, corrects the last import.
    const again = this.#last?.sources === sources && this.#last.after === workspace.draft;
    const before = (again && this.#last?.before) || workspace.draft;
    // Any further files are opened first, which leaves them among the recent instances.
    for (let index = sources.length - 1; index >= used.length; index -= 1)
      workspace.load(draftOf(each[index].instance), { slot: { name: sources[index].name } });

    const read = draftOf(instance);
    const added = Boolean(source.adds) && only === "items";
    const after = only
      ? {
          title: before.stock ? undefined : before.title,
          sizeFormat: read.sizeFormat ?? before.sizeFormat,
          revenueFormat: only === "bins" ? read.revenueFormat : before.revenueFormat,
          pins: added ? before.pins : undefined,
          bins: before.bins,
          items: before.items,
          [only]: added ? before.items.concat(read.items) : read[only],
        }
      : read;
    workspace.load(after, { slot: { name: source.name, edited: Boolean(only) || !source.name } });
    this.#last = { sources, before, after };
    return { used, contents, each, added };
  }
}
