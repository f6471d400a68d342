import { unsafeCSS } from "lit";

/**
 * Registers an element, unless a second copy of the script got there first.
 *
 * A page that embeds a figure may have any root font size, as mdBook has 10 px. So in the element's
 * styles, `rem` is made to mean `--rem` wherever that is set. A slide sets that too, and keeps its
 * type legible with `--least-type`.
 * @param {string} tag
 * @param {CustomElementConstructor} element
 */
export function define(tag, element) {
  if (customElements.get(tag)) return;
  const styles = "styles" in element ? [element.styles ?? []].flat() : [];
  const scaled = styles.map((style) =>
    unsafeCSS(
      String(style)
        .replace(/font-size: ?([\d.]+rem)/g, "font-size:max(var(--least-type, 0px), $1)")
        .replace(/(-?[\d.]+)rem\b/g, "calc($1 * var(--rem, 1rem))"),
    ),
  );
  customElements.define(tag, Object.assign(element, { styles: scaled }));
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

/**
 * When someone comes Back to a page, WebKit resets each field with `autocomplete="off"` to its
 * default. So as they leave, what they typed becomes that default.
 * @param {ParentNode} root
 */
export function keepFields(root) {
  for (const element of root.querySelectorAll("*")) {
    if (element instanceof HTMLInputElement && element.type === "text")
      element.defaultValue = element.value;
    if (element.shadowRoot) keepFields(element.shadowRoot);
  }
}

/**
 * Lets the page put back what was typed in this element's fields and not sent, if it keeps that.
 * @param {import("lit").LitElement} element
 */
export function askForUnsent({ renderRoot }) {
  for (const field of renderRoot.querySelectorAll("[data-unsent]"))
    field.dispatchEvent(new Event("unsent", { bubbles: true, composed: true }));
}

/** The element that has the keyboard, inside any shadow roots. */
export function deepFocus() {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element instanceof HTMLElement ? element : undefined;
}
