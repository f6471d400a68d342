// Which row of a later draft is which row of an earlier one. Rows never change in place, so an edited
// row is a new object that remembers the one that it began as.

/** @type {WeakMap<object, object>} */
const ancestors = new WeakMap();

/** @param {object} row */
export const ancestorOf = (row) => ancestors.get(row) ?? row;

/**
 * Makes `row` a later version of `earlier`.
 * @template {object} Row
 * @param {Row} row
 * @param {object} earlier
 */
export function succeeding(row, earlier) {
  ancestors.set(row, ancestorOf(earlier));
  return row;
}

/**
 * In a list that kept its length, a new row in the place of one that went is an edit of that one.
 * @param {object[]} old
 * @param {object[]} rows
 */
export function noteEdits(old, rows) {
  if (old === rows || old.length !== rows.length) return;
  const changed = [...rows.keys()].filter((index) => rows[index] !== old[index]);
  const went = new Set(changed.map((index) => ancestorOf(old[index])));
  const came = new Set(changed.map((index) => ancestorOf(rows[index])));
  for (const index of changed) {
    const hasMoved = came.has(ancestorOf(old[index])) || went.has(ancestorOf(rows[index]));
    if (!hasMoved) succeeding(rows[index], old[index]);
  }
}

/**
 * @param {object[]} old
 * @param {object[]} rows
 * @returns {(index: number) => number} where a row of `old` is among `rows`, or -1
 */
export const placesIn = (old, rows) => (index) => {
  const isIt = (/** @type {object | undefined} */ row) =>
    row !== undefined && ancestorOf(row) === ancestorOf(old[index]);
  return isIt(rows[index]) ? index : rows.findIndex(isIt);
};
