// The playground lets each term in a sentence explain itself. A figure in someone else's page has no
// room for the glossary, and shows the sentence as it is.

/** @type {(text: string) => unknown} */
export let explained = (text) => text;

/** @param {typeof explained} mark */
export function markTermsWith(mark) {
  explained = mark;
}
