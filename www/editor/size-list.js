// Splits a typed or pasted list such as "4, 2.5, 6×3" into items. The solver judges the numbers.

/** @import { ItemRow } from "./draft.js" */

/**
 * @param {string} text
 * @returns {{ items: ItemRow[] } | { cause: string }}
 */
export function splitSizes(text) {
  const list = text
    .trim()
    .replace(/^[[({](.*)[\])}]$/s, "$1")
    .replace(/\s+/g, " ")
    .replace(/ ?([×xX*/]) ?/g, "$1");

  const doubtful = doubtfulComma(list);
  if (doubtful) {
    return {
      cause: `“${doubtful}” could be one number or two. Use a point for decimals, no thousands separator, and a space after each comma.`,
    };
  }
  const grouped = /(?<![\d.])\d{1,3}( \d{3})* 0\d\d\b/.exec(list);
  if (grouped)
    return {
      cause: `“${grouped[0]}” could be one number or two. Leave out the thousands separator.`,
    };

  const items = [];
  for (const token of list.split(/[ ,;]+/).filter(Boolean)) {
    const [size, count, ...rest] = token.split(/[×xX*]/);
    if (size === "" || count === "" || rest.length > 0) {
      return {
        cause: `“${token.slice(0, 40)}” is not a size. For three items of size 6, write 6×3 or 6x3.`,
      };
    }
    items.push({ size, count: count ?? "", name: "" });
  }
  return { items };
}

/**
 * A comma between digits separates sizes in "4,5,6". It may be part of a number when the list has
 * other separators too, when it is the only one, or when a 0 follows it.
 * @param {string} list
 */
function doubtfulComma(list) {
  const tight = list.split(/[ ;]+/).find((word) => /\d,\d/.test(word));
  const doubtful = tight && (/[ ;]/.test(list) || /^[^,]+,[^,]+$|,0\d/.test(tight));
  return doubtful ? tight.replace(/,$/, "").slice(0, 40) : undefined;
}
