// Small JSON values in the browser's storage. Where that is blocked or full, they last as long as the page does.

export class Stored {
  #browser;
  #area;
  /** @type {Map<string, unknown>} */
  #unsaved = new Map();

  /**
   * @param {import("./autosave.js").Storages} browser
   * @param {"localStorage" | "sessionStorage"} [area] The second is this tab's own.
   */
  constructor(browser, area = "localStorage") {
    this.#browser = browser;
    this.#area = area;
  }

  /** @type {(key: string) => any} undefined if there is none, or it is damaged */
  get(key) {
    try {
      return (
        this.#unsaved.get(key) ??
        JSON.parse(this.#browser[this.#area].getItem(key) ?? "") ??
        undefined
      );
    } catch {
      return undefined;
    }
  }

  /** @type {(key: string, value: object) => boolean} whether it will outlast the page */
  set(key, value) {
    try {
      this.#browser[this.#area].setItem(key, JSON.stringify(value));
      this.#unsaved.delete(key);
    } catch {
      this.#unsaved.set(key, value);
    }
    return !this.#unsaved.has(key);
  }
}
