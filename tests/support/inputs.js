/** The samples in tests/inputs that hold a whole instance, and its optimum. */
export const OPTIMA = {
  "side-by-side.csv": 240,
  "european.csv": 240,
  "unicode-text.txt": 240,
  "currency.csv": 24000,
  "stacked.csv": 240,
  "one-row-each.csv": 240,
  "workbook.xlsx": 240,
  "bpp.txt": 3,
  "csp.txt": 3,
  "or-library.txt": 2,
  "names.json": 3,
};

export const input = (name) => `tests/inputs/${name}`;
