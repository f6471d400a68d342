// How one source is read while its user corrects it. Each change reads the file again.

import { faultOf } from "../api/errors.js";
import { answered, withRole } from "./roles.js";
import { faultyRows, proposalFor, readSource, withoutFaults } from "./source.js";
import { Task } from "./task.js";

/** @import { Role } from "../api/index.js" */
/** @import { Summary, TableAccount, TableEdit } from "../api/internal.js" */
/** @import { Source } from "./source.js" */

/**
 * @typedef {object} Outcome
 * @property {TableAccount[]} tables
 * @property {{ summary: Summary, only?: "bins" | "items" }} [read]
 * @property {string} [fault]
 */

export class Reading {
  #client;
  #task;
  /** @type {number[][]} the rows of each table that were left out for their faults */
  #faulty = [];
  /** @type {Outcome} */
  outcome = { tables: [] };

  /**
   * @param {import("../api/client.js").Client} client
   * @param {Source} source a copy, which it changes
   * @param {() => void} changed
   */
  constructor(client, source, changed) {
    this.#client = client;
    this.source = source;
    this.#task = new Task(changed);
    this.#readAgain();
  }

  get isRunning() {
    return this.#task.running;
  }

  /** @type {(table: number, column: number, role: Role) => void} */
  answer(table, column, role) {
    const roles = answered(this.outcome.tables, table, column, role);
    // A row that was faulty in one column may be sound in another.
    const isNewSize = role === "size" && this.outcome.tables[table].columns[column] !== "size";
    const forgiven = isNewSize ? this.#faulty.splice(0) : [];
    this.#edit((index) => ({
      columns: roles[index],
      skip:
        this.source.edits?.[index]?.skip?.filter((row) => !forgiven[index]?.includes(row)) ?? [],
    }));
  }

  /** @type {(table: number, column: number, role: Role) => void} */
  setRole(table, column, role) {
    const columns = withRole(this.outcome.tables[table].columns, column, role);
    this.#edit((index) => (index === table ? { columns } : {}));
  }

  /** @type {(table: number, row: number, counts: boolean) => void} */
  setRow(table, row, counts) {
    const { keep = [], skip = [] } = this.source.edits?.[table] ?? {};
    const others = (/** @type {number[]} */ rows) => rows.filter((other) => other !== row);
    const wishes = {
      keep: others(keep).concat(counts ? row : []),
      skip: others(skip).concat(counts ? [] : row),
    };
    this.#edit((index) => (index === table ? wishes : {}));
  }

  leaveFaultsOut() {
    this.#faulty = this.outcome.tables.map((table, at) =>
      faultyRows([table])
        .map(({ index }) => index)
        .concat(this.#faulty[at] ?? []),
    );
    const edits = withoutFaults(this.source, this.outcome.tables);
    this.#edit((index) => edits[index]);
  }

  /**
   * Cut in another way, it has other columns, so what was said of the old ones is forgotten.
   * @param {Pick<Source, "separator" | "isGrid">} cut
   */
  recut(cut) {
    const hints = { ...this.source.hints, columns: undefined };
    Object.assign(this.source, cut, { hints, edits: undefined });
    this.outcome = { tables: [] };
    this.#faulty = [];
    this.#readAgain();
  }

  stop() {
    this.#task.reset();
  }

  /** @param {(table: number) => TableEdit} change */
  #edit(change) {
    const { tables } = this.outcome;
    const edits = tables.map((_, index) => ({ ...this.source.edits?.[index], ...change(index) }));
    this.source.edits = edits;
    // The marks follow the hand at once, and the reasons when the file has been read again.
    this.outcome = { ...this.outcome, tables: tables.map((table, at) => marked(table, edits[at])) };
    this.#readAgain();
  }

  #readAgain() {
    this.#task.run(
      (signal) => this.#read(signal),
      (outcome) => (this.outcome = outcome),
    );
  }

  /** @type {(signal: AbortSignal, mayPropose?: boolean) => Promise<Outcome>} */
  async #read(signal, mayPropose = true) {
    try {
      const { instance, only, tables } = await readSource(this.#client, this.source, signal);
      return { tables, read: { summary: await this.#client.describe(instance), only } };
    } catch (thrown) {
      signal.throwIfAborted();
      const error = faultOf(thrown);
      if (mayPropose && error.code === "unclear-columns" && error.preview) {
        Object.assign(this.source, proposalFor(this.source, error));
        return this.#read(signal, false);
      }
      const { details, message } = error;
      const tables = details?.tables?.length ? details.tables : this.outcome.tables;
      return { tables, fault: details?.brief ?? message };
    }
  }
}

/** @type {(table: TableAccount, edit: TableEdit) => TableAccount} */
function marked(table, { columns, keep = [], skip = [] }) {
  const rows = table.rows.map((row) => {
    if (keep.includes(row.index)) return { ...row, leftOut: "" };
    return skip.includes(row.index)
      ? { ...row, leftOut: row.leftOut || "…", isFaulty: false }
      : row;
  });
  return { ...table, columns: columns ?? table.columns, rows };
}
