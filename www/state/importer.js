// Reads the user's files or cells into the workspace. Nothing changes until all have been read.

import { joined } from "../api/calls/pairs.js";
import { corrected } from "./correction.js";
import { draftOf } from "./draft.js";
import { withHalf } from "./halves.js";
import { succeeding } from "./lineage.js";
import { readSource } from "./source.js";
import { Task } from "./task.js";

/** @import { ParseOptions } from "../api/index.js" */
/** @import { Contents, Fault } from "../api/internal.js" */
/** @import { Draft } from "./draft.js" */
/** @import { Source } from "./source.js" */

/**
 * @typedef {object} Imported
 * @property {Source[]} used the source that is now on show, or the pair of them
 * @property {Contents} contents what they hold together
 * @property {Contents[]} each what each of the sources holds
 * @property {boolean} added whether the items went after the earlier ones
 * @property {number} binsSetAside how many bins there were before a file of items, if they are gone
 * @property {import("./halves.js").UnitChange} [unitChange]
 * @property {number} lostEdits how many rows that the user had edited are no longer read
 *
 * @typedef {object} Import what a correction starts from
 * @property {Source[]} sources
 * @property {Draft} before what they were read into
 * @property {Draft} after what that gave
 * @property {Draft} read their own rows
 * @property {Origins} origins
 *
 * @typedef {Record<"bins" | "items", (index: number) => number | string>} Origins where in its file each row is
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
  /** @type {WeakMap<import("./autosave.js").Slot, Import>} */
  #imports = new WeakMap();
  /** @type {WeakSet<Draft["bins"]>} */
  #ofBinsAlone = new WeakSet();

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
        for (const source of sources) each.push(await readSource(this.#client, source, signal));
        const pair = each[1] && (await joined(this.#client, each[0], each[1]));
        // The user may go on editing while this waits for the worker.
        for (;;) {
          const work = this.#workspace.history.now;
          const outcome = await this.#outcome(sources, each, pair, work);
          signal.throwIfAborted();
          if (work === this.#workspace.history.now) return this.#load(outcome);
        }
      },
      (imported) => this.#reporter.imported(sources, imported),
    );
    clearTimeout(slow);
    const { error } = this.#task;
    if (!ended || !error) return;

    // If each could be read, they are at fault together.
    const faulty = sources[each.length] ? [sources[each.length]] : sources.slice(0, 2);
    this.#reporter.refused(sources, { faulty, error });
  }

  /** @type {(sources: Source[], source: Source, hints: ParseOptions) => Promise<void>} */
  retry(sources, source, hints) {
    // Another sheet or another encoding has other tables.
    if ("pick" in hints || "encoding" in hints) source.edits = undefined;
    source.hints = { ...source.hints, ...hints };
    return this.take(sources);
  }

  /**
   * Reading the same sources again corrects the import that they made, and keeps the edits since.
   * @param {Source[]} sources
   * @param {Contents[]} each
   * @param {Contents | undefined} pair
   * @param {import("./undo.js").Work} work
   */
  async #outcome(sources, each, pair, work) {
    const contents = pair || each[0];
    const { only } = contents;
    const used = sources.slice(0, pair ? 2 : 1);
    const made = this.#imports.get(work.slot);
    const earlier = made?.sources === sources ? made : undefined;
    const isEdited = earlier !== undefined && work.draft !== earlier.after;
    const before = earlier?.before ?? work.draft;

    const read = draftOf(contents.instance);
    const origins = originsOf(used, each);
    if (isEdited) matchRows({ read, origins }, earlier);
    const added = Boolean(sources[0].adds) && only === "items";
    // The bins on show were made for other items, unless they have just come in a file of their own.
    const keepsBins = added || sources[0].keepsBins || this.#ofBinsAlone.has(before.bins);
    const standsAlone = only === "items" && !keepsBins;
    const { draft: after, unitChange } =
      only && !standsAlone
        ? await withHalf(this.#client, before, read, { only, adds: added })
        : { draft: read, unitChange: undefined };
    if (only === "bins") this.#ofBinsAlone.add(after.bins);
    const { draft, lostEdits } = isEdited
      ? await corrected(this.#client, earlier.after, work.draft, after)
      : { draft: after, lostEdits: 0 };

    const binsSetAside = standsAlone && draft.bins.length === 0 ? before.bins.length : 0;
    return {
      draft,
      slot: { name: sources[0].name, edited: isEdited || Boolean(only) || !sources[0].name },
      made: { sources, before, after, read, origins },
      isFirst: !earlier,
      imported: { used, contents, each, added, binsSetAside, unitChange, lostEdits },
    };
  }

  /**
   * @param {{ draft: Draft, slot: import("./autosave.js").Slot, made: Import, isFirst: boolean,
   *   imported: Imported }} outcome
   */
  #load({ draft, slot, made, isFirst, imported }) {
    const { used, each } = imported;
    // Any further files are opened first, which leaves them among the recent instances.
    for (let index = each.length - 1; isFirst && index >= used.length; index -= 1) {
      const { name } = made.sources[index];
      this.#workspace.load(draftOf(each[index].instance), { slot: { name } });
    }
    this.#imports.set(slot, made);
    this.#workspace.load(draft, { slot });
    return imported;
  }
}

/** @type {(used: Source[], each: Contents[]) => Origins} */
function originsOf(used, each) {
  /** @type {(list: "bins" | "items") => Origins["bins"]} */
  const of = (list) => {
    const file = used.length > 1 && each[1].only === list ? 1 : 0;
    const rows = each[file].origins[list === "bins" ? 0 : 1];
    // What is no table has its entries in one order, for each problem that it holds.
    const problem = `${each[file].format} ${used[file].hints?.pick ?? 1}`;
    return (index) => rows[index] ?? `${problem} ${index}`;
  };
  return { bins: of("bins"), items: of("items") };
}

/**
 * Makes each row of a new reading succeed the one that the same place in the file gave before.
 * @type {(fresh: Pick<Import, "read" | "origins">, earlier: Import) => void}
 */
function matchRows(fresh, earlier) {
  for (const list of /** @type {const} */ (["bins", "items"])) {
    const old = new Map(
      earlier.read[list].map((row, index) => [earlier.origins[list](index), row]),
    );
    for (const [index, row] of fresh.read[list].entries()) {
      const origin = fresh.origins[list](index);
      const match = old.get(origin);
      if (match) succeeding(row, match);
      old.delete(origin);
    }
  }
}
