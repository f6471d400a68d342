/**
 * Registers an element, unless a second copy of the script got there first.
 * @param {string} tag
 * @param {CustomElementConstructor} element
 */
export function define(tag, element) {
  if (!customElements.get(tag)) customElements.define(tag, element);
}

/**
 * Tells the parent component about something that the user did.
 * @param {HTMLElement} element
 * @param {string} type
 * @param {unknown} [detail]
 */
export function emit(element, type, detail) {
  element.dispatchEvent(new CustomEvent(type, { detail }));
}

/**
 * The text of the input or select that an event came from.
 * @param {Event} event
 */
export function textOf(event) {
  return /** @type {HTMLInputElement} */ (event.target).value;
}
