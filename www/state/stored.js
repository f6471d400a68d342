// Small JSON values in localStorage. Where that is blocked or full, they last as long as the page does.

export class Stored {
  #browser;
  /** @type {Map<string, unknown>} */
  #unsaved = new Map();

  /** @param {import("./autosave.js").Storages} browser */
  constructor(browser) {
    this.#browser = browser;
  }

  /** @type {(key: string) => any} undefined if there is none, or it is damaged */
  get(key) {
    try {
      return (
        this.#unsaved.get(key) ??
        JSON.parse(this.#browser.localStorage.getItem(key) ?? "") ??
        undefined
      );
    } catch {
      return undefined;
    }
  }

  /** @type {(key: string, value: object) => boolean} whether it will outlast the page */
  set(key, value) {
    try {
      this.#browser.localStorage.setItem(key, JSON.stringify(value));
      this.#unsaved.delete(key);
    } catch {
      this.#unsaved.set(key, value);
    }
    return !this.#unsaved.has(key);
  }
}
