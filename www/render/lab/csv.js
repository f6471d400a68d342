/**
 * Rows as lines of CSV. The cells are numbers and bincover's own labels, never a user's text.
 * @param {Iterable<unknown[]>} rows
 */
export function* csvLines(rows) {
  /** @param {unknown} cell */
  const quoted = (cell) => (String(cell).includes(",") ? `"${cell}"` : (cell ?? ""));
  for (const row of rows) yield `${row.map(quoted).join(",")}\n`;
}
