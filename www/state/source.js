// A file or some pasted text, with what its user has said about it.

/** @import { Client } from "../api/client.js" */
/** @import { ParseOptions, Role } from "../api/index.js" */
/** @import { Contents, Fault, TableAccount, TableEdit } from "../api/internal.js" */

/**
 * @typedef {object} Source
 * @property {string | File} content
 * @property {string} [name]
 * @property {string} [folder] the one that was dropped, if it lies in one
 * @property {ParseOptions} [hints]
 * @property {TableEdit[]} [edits] what the user has changed in the reading of each of its tables
 * @property {string} [separator] what stands between its cells
 * @property {boolean} [isGrid] whether every number in it is a size
 * @property {Role[]} [likely] what its columns are, if it has no header
 * @property {boolean} [adds] whether it is a list of items, which go after those in the workspace
 * @property {boolean} [keepsBins] whether its items are meant for the bins in the workspace
 */

const BIN_NUMBERS = /** @type {const} */ (["demand", "revenue", "bin-count"]);

/** @type {(client: Client, source: Source, signal?: AbortSignal) => Promise<Contents>} */
export async function readSource(client, source, signal) {
  const { content, hints, edits, likely, separator, isGrid, adds } = source;
  const told = {
    edits: edits ?? [],
    separator: separator || undefined,
    isGrid,
    hasDemand: adds,
    keepsPercent: true,
  };
  const contents = await client.read(content, { ...hints, signal }, told);
  // Bare numbers are taken for sizes, unless they were pasted among the bins.
  const isMisplaced =
    likely?.includes("demand") && contents.tables[0]?.isBare && !hints?.columns && !edits;
  if (!isMisplaced) return contents;
  const numbers = BIN_NUMBERS.values();
  const columns = contents.tables[0].columns.map((role) =>
    role === "item-name" ? "bin-name" : (numbers.next().value ?? "ignore"),
  );
  source.hints = { ...hints, columns };
  return readSource(client, source, signal);
}

/**
 * What accepts the reader's proposal. Bare numbers that were pasted among the bins start from the
 * column that they landed in.
 * @type {(source: Source, error: Fault) => Partial<Source>}
 */
export function proposalFor({ hints, edits, likely, isGrid }, { preview, details }) {
  const tables = details?.tables ?? [];
  if (tables.length === 0) return { hints: { ...hints, columns: preview?.columns } };
  const ofBins = likely?.includes("demand") ? likely : undefined;
  const sizes = preview?.columns.filter((role) => role === "size") ?? [];
  if (sizes.length > 1 && !ofBins && isGrid === undefined)
    return { isGrid: true, edits: undefined };
  /** @param {Role[]} roles */
  const withOneSize = (roles) =>
    roles.map((role, at) => (role === "size" && at > roles.indexOf(role) ? "ignore" : role));
  return {
    edits: tables.map(({ columns, isBare }, index) => ({
      ...edits?.[index],
      columns:
        isBare && ofBins ? columns.map((_, at) => ofBins[at] ?? "ignore") : withOneSize(columns),
    })),
  };
}

/**
 * The few rows without which a source can be read.
 * @param {TableAccount[]} tables
 */
export const faultyRows = (tables) =>
  tables.flatMap(({ rows }) => rows.filter(({ isFaulty }) => isFaulty));

/**
 * Its edits, with those rows left out.
 * @type {(source: Source, tables: TableAccount[]) => TableEdit[]}
 */
export const withoutFaults = ({ edits }, tables) =>
  tables.map((table, index) => {
    const { keep = [], skip = [], ...rest } = edits?.[index] ?? {};
    const faulty = faultyRows([table]).map((row) => row.index);
    const kept = keep.filter((row) => !faulty.includes(row));
    return { ...rest, keep: kept, skip: [...skip, ...faulty] };
  });
