// Undo and redo. Drafts are never changed in place, so they share the rows that an edit left alone.

/**
 * @typedef {{ draft: import("./draft.js").Draft, slot: import("./autosave.js").Slot, view?:
 *   Partial<import("./packing.js").View> }} Work with how it was on show when it was left
 */

const MAX_STEPS = 200;
/** Each step has lists of its own, so the steps of a huge instance are fewer. */
const MAX_ROWS = 10_000_000;
/** Keys typed in one field, with no longer pause than this, are one step. */
const PAUSE_MS = 1500;

export class UndoHistory {
  /** @type {Work[]} */
  #past = [];
  /** @type {Work[]} */
  #future = [];
  #typed = { field: "", at: 0 };

  /** @param {Work} now */
  constructor(now) {
    this.now = now;
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /**
   * @param {Work} work
   * @param {string} [field] the one that was typed in
   */
  push(work, field = "") {
    const at = performance.now();
    if (!field || field !== this.#typed.field || at - this.#typed.at > PAUSE_MS)
      this.#past.push(this.now);
    this.now = work;
    this.#future = [];
    this.#typed = { field, at };
    const rows = () =>
      this.#past.reduce((sum, { draft }) => sum + draft.bins.length + draft.items.length, 0);
    while (this.#past.length > MAX_STEPS || rows() > MAX_ROWS) this.#past.shift();
  }

  /** @param {1 | -1} direction */
  move(direction) {
    const [from, to] = direction < 0 ? [this.#past, this.#future] : [this.#future, this.#past];
    const work = from.pop();
    if (!work) return;
    to.push(this.now);
    this.now = work;
    this.#typed.field = "";
  }
}
