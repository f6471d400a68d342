/**
 * Rows as lines of CSV. The cells are numbers and bincover's own labels, never a user's text.
 * @param {Iterable<unknown[]>} rows
 * @param {{ marked?: boolean }} [options] whether a byte-order mark comes first
 */
export function* csvLines(rows, { marked = true } = {}) {
  /** @param {unknown} cell */
  const quoted = (cell) => (/[,;\t|]/.test(String(cell)) ? `"${cell}"` : (cell ?? ""));
  // Without the mark, Excel reads α and × in its local code page.
  if (marked) yield "\ufeff";
  for (const row of rows) yield `${row.map(quoted).join(",")}\n`;
}
