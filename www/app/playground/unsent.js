// Text that has been typed and not yet sent outlives its field, and a reload. Such a field has the
// attribute `data-unsent`, and calls `askForUnsent` once it is in the page.

import { Stored } from "../../state/stored.js";

const KEY = "bincover.unsent";

/**
 * @param {HTMLElement} host holds the fields, however deep
 * @returns {(...names: string[]) => void} forgets the text of some fields
 */
export function keepUnsent(host) {
  const stored = new Stored(window, "sessionStorage");
  /** @type {Record<string, string>} */
  const texts = { ...stored.get(KEY) };
  /** @type {(type: string, use: (field: HTMLInputElement) => void) => void} */
  const on = (type, use) =>
    host.addEventListener(type, (event) => {
      const [field] = event.composedPath();
      if (field instanceof HTMLInputElement && "unsent" in field.dataset) use(field);
    });
  on("input", ({ name, value }) => {
    texts[name] = value;
    stored.set(KEY, texts);
  });
  on("unsent", (field) => (field.value = String(texts[field.name] ?? "")));
  return (...names) => {
    for (const name of names) delete texts[name];
    stored.set(KEY, texts);
  };
}
