// The autosave: recent instances in localStorage, one key each.
//
// A tab writes only to entries that it made itself. One that it merely opened is copied on the first
// edit, so two tabs never overwrite each other. Its maker may still change or remove it, so each tab
// also keeps what it has on show, for a reload.

import { versionOf } from "./draft.js";
import { packDraft, unpackDraft, viewOf } from "./packing.js";
import { progressOf } from "./progress.js";

/** @import { Draft } from "./draft.js" */
/** @import { View } from "./packing.js" */

/**
 * @typedef {{ localStorage: Storage, sessionStorage: Storage }} Storages Even reading one of these
 *   properties throws where storage is blocked.
 *
 * @typedef {object} Slot where a draft and its later edits are kept
 * @property {string} [name] of the file that it came from
 * @property {boolean} [edited]
 * @property {string} [id] its entry, once it has one
 * @property {boolean} [own] whether this tab may write to that entry
 *
 * @typedef {object} Entry
 * @property {string} id
 * @property {number} savedAt
 * @property {boolean} edited
 * @property {string} [name]
 * @property {{ title?: unknown, code?: unknown, bins: { demand: unknown[] }, items: { size: unknown[] } }}
 *   [instance] packed. An entry that cannot be read has none.
 */

/** What has rules is saved as version 2, so that a reader of version 1 refuses it. */
const VERSIONS = [1, 2];
const ENTRY = "bincover.instance.";
/** Which entry is open, and how: for this tab in sessionStorage, and for new ones in localStorage. */
const PLACE = "bincover.place";
/** The packed draft of this tab, in sessionStorage. */
const SHOWN = "bincover.shown";
/** They are counted apart, so that opening examples, files and links never pushes typed work out. */
const MAX_ENTRIES = { edited: 20, opened: 8 };

const FAULTS = {
  blocked:
    "This browser blocks storage, so your work is not saved. To keep it, use Download or Share.",
  full: "Your work is not saved: this browser’s storage is full, or the instance is too large for it. Download the instance, or remove some under Recent.",
  damaged: "The saved work is damaged, or is from a newer bincover, and could not be opened.",
};

export class Autosave {
  #browser;
  #report;
  /** @type {Draft | undefined} */
  #saved;
  /** @type {{ version: number, id?: string, view: View } | undefined} */
  #place;

  /**
   * @param {Storages} browser
   * @param {(fault: string) => void} report is called with "" when saving works again
   */
  constructor(browser, report) {
    this.#browser = browser;
    this.#report = report;
  }

  /** @returns {{ draft: Draft, slot: Slot, view: View } | undefined} what was last on show */
  restore() {
    let records;
    try {
      records = [
        this.#browser.sessionStorage.getItem(PLACE),
        this.#browser.localStorage.getItem(PLACE),
      ];
    } catch {
      return void this.#report(FAULTS.blocked);
    }
    try {
      const record = records[0] ?? records[1];
      if (record === null) return undefined;
      const { version, id, own, view } = JSON.parse(record);
      if (!VERSIONS.includes(version)) throw new TypeError("Another version.");
      const opened = this.#reopen(id);
      if (opened) this.#keepShown(opened.draft, view);
      // A duplicated tab gets a copy of sessionStorage, and must not think that it owns the entry.
      this.#browser.sessionStorage.setItem(PLACE, JSON.stringify({ version, id, view }));
      if (opened?.slot.id) opened.slot.own = own === true;
      return opened && { ...opened, view: { ...viewOf(view), ...progressOf(view) } };
    } catch {
      return void this.#report(FAULTS.damaged);
    }
  }

  /**
   * @param {string} id
   * @returns {{ draft: Draft, slot: Slot } | undefined}
   */
  open(id) {
    try {
      if (this.#browser.localStorage.getItem(ENTRY + id) === null) return undefined;
      const { instance, name, edited } = this.#read(id);
      return { draft: unpackDraft(instance), slot: { id, name, edited } };
    } catch {
      return void this.#report(FAULTS.damaged);
    }
  }

  /**
   * @param {string} id
   * @returns {ReturnType<Autosave["open"]>} this tab's own copy, if the entry is no longer the same
   */
  #reopen(id) {
    const shown = this.#browser.sessionStorage.getItem(SHOWN);
    if (shown === null || this.#holds(id, shown)) return this.open(id);
    return { draft: unpackDraft(JSON.parse(shown)), slot: { edited: true } };
  }

  /** @type {(id: string | undefined, instance: string) => boolean} */
  #holds(id, instance) {
    const entry = this.#browser.localStorage.getItem(ENTRY + id) ?? "";
    return entry.endsWith(`"instance":${instance}}`);
  }

  /** @returns {Entry[]} the newest first */
  entries() {
    try {
      const ids = Object.keys(this.#browser.localStorage).filter((key) => key.startsWith(ENTRY));
      return ids
        .map((key) => this.#read(key.slice(ENTRY.length)))
        .sort((a, b) => b.savedAt - a.savedAt);
    } catch {
      return [];
    }
  }

  /** @param {string} id */
  remove(id) {
    this.#browser.localStorage.removeItem(ENTRY + id);
  }

  /**
   * @param {{ draft: Draft, slot: Slot }} work
   * @param {View} view
   */
  save({ draft, slot }, view) {
    try {
      const isNew = draft !== this.#saved;
      if (isNew) this.#keepShown(draft, view);
      if (isNew || !this.#holds(slot.id, packDraft(draft))) {
        this.#store(draft, slot);
        if (this.#saved) this.#report("");
        this.#saved = draft;
      }
      this.#place = { version: versionOf(draft), id: slot.id, view };
      for (const storage of [this.#browser.localStorage, this.#browser.sessionStorage])
        storage.setItem(PLACE, JSON.stringify(this.#place));
    } catch (error) {
      this.#report(
        error instanceof Error && error.name === "QuotaExceededError"
          ? FAULTS.full
          : FAULTS.blocked,
      );
    }
  }

  /**
   * Where there is no room for the copy, the entry must do.
   * @type {(draft: Draft, view: View) => void}
   */
  #keepShown(draft, view) {
    const { sessionStorage } = this.#browser;
    try {
      sessionStorage.setItem(SHOWN, packDraft(draft));
      sessionStorage.setItem(PLACE, JSON.stringify({ version: versionOf(draft), view }));
    } catch {
      sessionStorage.removeItem(SHOWN);
    }
  }

  /**
   * Lets the next page in this tab go on writing to the same entry.
   * @param {Slot} slot
   */
  handOver({ id, own }) {
    if (own && id === this.#place?.id)
      this.#browser.sessionStorage.setItem(PLACE, JSON.stringify({ ...this.#place, own }));
  }

  /**
   * @param {Draft} draft
   * @param {Slot} slot
   */
  #store(draft, slot) {
    const instance = packDraft(draft);
    const others = slot.own ? [] : this.entries();
    const twin = others.find((entry) => JSON.stringify(entry.instance) === instance);
    if (twin) {
      slot.id = twin.id;
      return;
    }
    const id =
      (slot.own && slot.id) || crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
    const about = {
      version: versionOf(draft),
      savedAt: Date.now(),
      edited: Boolean(slot.edited),
      name: slot.name,
    };
    this.#browser.localStorage.setItem(
      ENTRY + id,
      `${JSON.stringify(about).slice(0, -1)},"instance":${instance}}`,
    );
    Object.assign(slot, { id, own: true });

    const alike = others.filter((entry) => entry.instance && entry.edited === about.edited);
    const edited = about.edited ? [] : others.filter((entry) => entry.instance && entry.edited);
    const surplus = [
      ...alike.slice(MAX_ENTRIES[about.edited ? "edited" : "opened"] - 1),
      ...edited.slice(MAX_ENTRIES.edited),
    ];
    for (const entry of surplus) this.remove(entry.id);
  }

  /**
   * @param {string} id
   * @returns {Entry}
   */
  #read(id) {
    try {
      const { version, savedAt, edited, name, instance } = JSON.parse(
        this.#browser.localStorage.getItem(ENTRY + id) ?? "",
      );
      if (
        VERSIONS.includes(version) &&
        Number.isFinite(new Date(savedAt).getTime()) &&
        Array.isArray(instance.bins.demand) &&
        Array.isArray(instance.items.size)
      )
        return {
          id,
          savedAt,
          edited: edited === true,
          name: name === undefined ? name : String(name),
          instance,
        };
    } catch {
      // It is listed as damaged, and left for the user to remove.
    }
    return { id, savedAt: 0, edited: false };
  }
}
