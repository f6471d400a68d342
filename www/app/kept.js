// What outlives the page, and can be far too large for localStorage: an experiment's results, and the
// records that a teacher is marking.

import { createStore, get, set } from "idb-keyval";

/** What was kept by another version is dropped. It can be run, or dropped on the page, again. */
const VERSION = 1;

/** @type {import("idb-keyval").UseStore | undefined} */
let opened;
const store = () => (opened ??= createStore("bincover", "kept"));

/** Where storage is blocked or full, it lasts as long as the page does. */
export async function keep(/** @type {string} */ key, /** @type {object} */ value) {
  try {
    await set(key, { ...value, version: VERSION }, store());
  } catch {
    // The autosave has told the user what is wrong with the storage.
  }
}

/** @type {(key: string) => Promise<any>} */
export async function recall(key) {
  try {
    const value = await get(key, store());
    return value?.version === VERSION ? value : undefined;
  } catch {
    return undefined;
  }
}
