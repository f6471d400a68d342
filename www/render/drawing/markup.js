// Markup that is written once, and becomes either live elements (through Lit) or a file's text.

/** @typedef {{ strings: TemplateStringsArray, values: unknown[] }} Markup */

/** @type {(strings: TemplateStringsArray, ...values: unknown[]) => Markup} */
export const markup = (strings, ...values) => ({ strings, values });

/**
 * @param {unknown} value
 * @returns {value is Markup}
 */
export const isMarkup = (value) =>
  typeof value === "object" && value !== null && "strings" in value;

/**
 * Escapes every value that is not itself markup. As in Lit, `x=${…}` needs no quotes.
 * @param {unknown} value
 * @returns {string}
 */
export function toText(value) {
  if (Array.isArray(value)) return value.map(toText).join("");
  if (typeof value === "number") return String(Math.round(value * 100) / 100);
  if (!isMarkup(value)) return escaped(String(value ?? ""));
  const parts = value.strings.map((string, index) => {
    const text = toText(value.values[index]);
    return string.replace(/\n\s*/g, "\n") + (string.endsWith("=") ? `"${text}"` : text);
  });
  return parts.join("");
}

/**
 * XML has no way to write most control characters, or half of a surrogate pair.
 * @param {string} text
 */
function escaped(text) {
  return text
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[^\P{Cc}\n]|[\p{Surrogate}\ufffe\uffff]/gu, "\ufffd");
}
