// What the user is working on: the draft and the view of it. Every change goes through here, so that
// it can be undone and is saved. It fires `change`.

import { DEFAULT_ALGORITHM } from "../api/algorithms.js";
import { isOwnWork } from "../render/teach/programs.js";
import { Autosave } from "./autosave.js";
import { draftOf, versionOf } from "./draft.js";
import { FIRST_EXAMPLE } from "./examples.js";
import { viewOf } from "./packing.js";
import { keepingPins } from "./pins.js";
import { ProgressShelf } from "./progress.js";
import { UndoHistory } from "./undo.js";

/** @import { Draft } from "./draft.js" */
/** @import { Scene, View } from "./packing.js" */
/** @import { Slot } from "./autosave.js" */

/** Up to here, saving is too quick to notice. Past it, it waits for a pause in the typing. */
const FEW_ROWS = 5000;
const PAUSE_MS = 600;
/** These would not show an instance that is opened. */
const BLIND_MODES = ["adversary", "family", "check"];

/** @type {(draft: Draft, code: string | undefined) => Draft} */
const withCode = (draft, code) => (draft.code === code ? draft : { ...draft, code });

export class Workspace extends EventTarget {
  /** Counts the drafts that came whole, and not from an edit. */
  loads = 0;
  /** @type {string | undefined} the user's algorithm, if the last draft came with another */
  replacedCode;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #due;
  #shelf = new ProgressShelf();

  /**
   * @param {import("./autosave.js").Storages} browser
   * @param {(fault: string) => void} report hears what is wrong with the storage
   */
  constructor(browser, report) {
    super();
    this.autosave = new Autosave(browser, report);
    const { view, ...work } = this.autosave.restore() ?? {
      draft: draftOf({ title: FIRST_EXAMPLE.title, ...FIRST_EXAMPLE.instance }, true),
      slot: {},
      view: viewOf({}),
    };
    this.history = new UndoHistory(work);
    this.view = view;
    this.#shelf.keep(this.draft, view);
  }

  get draft() {
    return this.history.now.draft;
  }

  /** @returns {Scene} */
  get scene() {
    return { ...this.view, draft: this.draft };
  }

  /** The name of the file that the draft came from. */
  get fileName() {
    return this.history.now.slot.name;
  }

  /**
   * @param {Draft} draft
   * @param {string} [field] the one that was typed in
   */
  edit(draft, field) {
    const slot = Object.assign(this.history.now.slot, { edited: true });
    const before = this.draft;
    this.history.push({ draft: withCode(keepingPins(before, draft), before.code), slot }, field);
    this.#changed(this.#progressAfter(before));
  }

  /**
   * Changes the user's own algorithm, which goes with them from one instance to the next.
   * @param {string | undefined} code
   * @param {string} [field] if it was typed. If not, what they had written stays in Recent.
   */
  write(code, field) {
    if (code === this.draft.code) return;
    if (!field) this.flush();
    const { slot: before } = this.history.now;
    const isReplaced = !field && isOwnWork(this.draft.code);
    const slot = Object.assign(isReplaced ? { name: before.name } : before, { edited: true });
    this.history.push({ draft: withCode(this.draft, code), slot }, field);
    this.#changed({});
  }

  /**
   * Opens another instance. The one before stays among the recent ones.
   * @param {Draft} draft
   * @param {{ slot?: Slot, view?: Partial<View> }} [about]
   */
  load(draft, { slot = {}, view = {} } = {}) {
    this.flush();
    this.loads += 1;
    const { code } = this.draft;
    this.replacedCode = isOwnWork(code) && (draft.code ?? code) !== code ? code : undefined;
    this.#rememberView();
    this.history.push({ draft: withCode(draft, draft.code ?? code), slot });
    // Only the exact search obeys rules.
    const able = versionOf(draft) > 1 && { algorithm: DEFAULT_ALGORITHM };
    const progress = this.#shelf.find(draft, view.settings ?? this.view.settings);
    const shown = BLIND_MODES.includes(this.view.mode) && { mode: "result" };
    this.#changed({ ...progress, ...able, ...shown, ...view });
  }

  /** @param {1 | -1} direction -1 is undo */
  travel(direction) {
    this.flush();
    this.#rememberView();
    const { slot, draft } = this.history.now;
    this.history.move(direction);
    const isOther = slot !== this.history.now.slot;
    if (isOther) this.loads += 1;
    this.replacedCode = undefined;
    // An example or a link brings its own algorithm and moves, so going back brings back the earlier.
    this.#changed({ ...this.#progressAfter(draft), ...(isOther && this.history.now.view) });
  }

  #rememberView() {
    const { algorithm, settings, moves, predictions, exercise, game } = this.view;
    this.history.now.view = { algorithm, settings, moves, predictions, exercise, game };
  }

  /** @param {Draft} before */
  #progressAfter({ bins, items }) {
    const isSame = bins === this.draft.bins && items === this.draft.items;
    return isSame ? {} : this.#shelf.find(this.draft, this.view.settings);
  }

  /** @param {Partial<View>} view what changes. A step is of one run, so any change drops it. */
  look(view) {
    // Other settings ask other questions.
    const { predictions } = view.settings ? this.#shelf.find(this.draft, view.settings) : this.view;
    this.#changed({ predictions, ...view });
  }

  /** @param {Partial<View>} view */
  #changed(view) {
    this.view = { ...this.view, step: undefined, ...view };
    if (this.view.mode !== "check") delete this.view.solution;
    this.#shelf.keep(this.draft, this.view);
    clearTimeout(this.#due);
    this.#due = setTimeout(() => this.flush(), PAUSE_MS);
    if (this.draft.bins.length + this.draft.items.length <= FEW_ROWS) this.flush();
    this.dispatchEvent(new Event("change"));
  }

  /** The page is about to go, and the next one in this tab takes over. */
  leave() {
    this.flush();
    this.autosave.handOver(this.history.now.slot);
  }

  /** Saves now what was waiting for a pause. */
  flush() {
    if (this.#due === undefined) return;
    clearTimeout(this.#due);
    this.#due = undefined;
    this.autosave.save(this.history.now, this.view);
  }
}
