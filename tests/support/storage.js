/** Like the browser's, whose entries are its own properties. */
export class FakeStorage {
  getItem(key) {
    return Object.hasOwn(this, key) ? this[key] : null;
  }

  setItem(key, value) {
    this[key] = String(value);
  }

  removeItem(key) {
    delete this[key];
  }
}

/** A new tab, of a new browser unless it shares `localStorage` with another. */
export const newTab = (localStorage = new FakeStorage()) => ({
  localStorage,
  sessionStorage: new FakeStorage(),
});
