// Rows as CSV, for experiments and gradebooks. Instances and solutions are written by Rust.

/**
 * @param {Iterable<unknown[]>} rows
 * @param {object} [options]
 * @param {boolean} [options.marked] whether a byte-order mark comes first. Without it, Excel reads
 *   UTF-8 as its local code page.
 * @param {string} [options.lineEnd]
 */
export function* csvLines(rows, { marked = true, lineEnd = "\n" } = {}) {
  if (marked) yield "\ufeff";
  for (const row of rows) yield row.map(quoted).join(",") + lineEnd;
}

/** @param {unknown} cell */
function quoted(cell) {
  const text = String(cell ?? "");
  return /[",;|\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const FORMULA = /^[\s\p{C}']*[=+\-@＝＋－＠]/u;
const VALUE =
  /^([\d\s.,:/%$()e+-]+|true|false|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[ /-]?\d+)$/i;
const HARMLESS_NUMBER = /^[1-9]\d{0,10}$/;

/**
 * A user's text gets an apostrophe if a spreadsheet would take it for a formula, a date or another
 * number.
 * @param {string} text
 */
export function asText(text) {
  // A spreadsheet that splits on semicolons or tabs does not honour quotes in the middle of a line.
  const guarded = text.replace(/([;\t\r\n])(?=[\s"]*[=+\-@])/g, "$1'");
  const wouldChange = FORMULA.test(text) || (VALUE.test(text) && !HARMLESS_NUMBER.test(text));
  return wouldChange ? `'${guarded}` : guarded;
}
