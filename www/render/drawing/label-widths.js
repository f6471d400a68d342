// How much room a label takes. A file is drawn where no font can be measured, so it is estimated.

/** In pixels. They are all bold. */
export const TYPE = { name: 13, pay: 12, size: 13, small: 11.5 };

/** @type {[RegExp, number][]} widths in ems, a little above those of Inter Bold */
const WIDTHS = [
  [/[\p{M}\p{Cf}]/u, 0],
  [/[ .,:;'|!ijlI]/, 0.3],
  [/[frt()/-]/, 0.42],
  [/[mwMW@%…\u1100-\u{10ffff}]/u, 1.02],
  [/\p{Lu}/u, 0.75],
  [/[a-z]/, 0.62],
];

/** @type {(text: string, type: number) => number} */
export function widthOf(text, type) {
  let ems = 0;
  for (const character of text) ems += WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? 0.66;
  return ems * type;
}

/**
 * The text, or as much of its start as fits before an ellipsis.
 * @param {string} text
 * @param {number} type
 * @param {number} room
 */
export function fitted(text, type, room) {
  if (widthOf(text, type) <= room) return text;
  let kept = "";
  for (const character of text) {
    if (kept && widthOf(`${kept}${character}…`, type) > room) break;
    kept += character;
  }
  return `${kept.trimEnd()}…`;
}
