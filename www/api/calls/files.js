// Reading and writing files. Their wasm modules load on first use.

import { toError } from "../errors.js";
import { Pool } from "../workers/pool.js";
import { checked, PARSE_RULES } from "./options.js";
import { serialize } from "./serialize.js";

/** @import { Instance, Parsed, ParseOptions, Solution, Source } from "../index.js" */
/** @import { Contents, Platform, Told } from "../internal.js" */

/** As in `src/formats/read/limits.rs`. Checking here too spares loading a huge file. */
export const MAX_FILE_BYTES = 50_000_000;
/** Wasm never gives memory back, so a worker that has seen more than this is let go. */
const HEAVY_BYTES = 1_000_000;

export function fileTooLarge() {
  return toError({
    code: "too-large",
    message: `The file is past the limit of ${MAX_FILE_BYTES / 1e6} MB.`,
  });
}

/** @param {Uint8Array} bytes */
export const isZip = (bytes) => [0x50, 0x4b, 3, 4].every((byte, index) => bytes[index] === byte);

/**
 * Whether it is a zip, as .xlsx and .ods are, or a compound file, as .xls is.
 * @param {Uint8Array} bytes
 */
export const isWorkbook = (bytes) =>
  isZip(bytes) || [0xd0, 0xcf, 0x11, 0xe0].every((byte, index) => bytes[index] === byte);

/** @param {Platform} platform */
export function fileCalls(platform) {
  const files = new Pool(platform, "files");
  const workbooks = new Pool(platform, "workbook");

  /** @type {(source: Source, options?: ParseOptions, told?: Told) => Promise<Contents>} */
  async function read(source, options, told = {}) {
    const {
      signal,
      pick,
      size,
      count,
      label,
      group,
      apart,
      columns,
      keep = [],
      skip = [],
      ...hints
    } = checked(options, PARSE_RULES);
    if (typeof source === "string") hints.encoding = "utf-8";
    else if (source instanceof Blob && "name" in source) hints.name ??= String(source.name);
    const bytes = await bytesOf(source);
    const isArchive = isWorkbook(bytes);
    const { json, ...about } = await (isArchive ? workbooks : files).call(
      "read",
      [
        bytes,
        {
          ...hints,
          pick: pick?.toString(),
          size: size?.toString(),
          count: count?.toString(),
          label: label?.toString(),
          group: group?.toString(),
          apart: apart?.toString(),
          columns: columns?.slice(),
          keep: [...keep],
          skip: [...skip],
          edits: told.edits ?? [],
          is_for_page: told.edits !== undefined,
          has_demand: Boolean(told.hasDemand),
          keeps_percent: Boolean(told.keepsPercent),
          separator: told.separator,
          is_grid: Boolean(told.isGrid),
        },
      ],
      { signal, last: isArchive || bytes.length > HEAVY_BYTES },
    );
    return { instance: JSON.parse(json), ...about };
  }

  return {
    rest: () => files.rest(),

    /** @param {Uint8Array} bytes */
    unzip: (bytes) => workbooks.call("unzip", [bytes], { last: true }),

    /**
     * Like `parse`, but with the tables, the warnings' codes and the instance's formats. With the
     * page's edits, it gives the rows' origins too.
     */
    read,

    /** @type {(source: Source, options?: ParseOptions) => Promise<Parsed>} */
    async parse(source, options) {
      const { tables, origins, ...contents } = await read(source, options);
      // A table's instance has just its numbers and names here. Its unit is given beside it.
      const { sizeFormat, revenueFormat, ...plain } = contents.instance;
      if (contents.format !== "json") contents.instance = plain;
      return { ...contents, warnings: contents.warnings.map(({ message }) => message) };
    },

    /** @type {(instance: Instance, format: "json" | "csv" | "lp") => Promise<string>} */
    async writeInstance(instance, format) {
      const json = serialize(instance);
      return files.call("writeInstance", [json, format], { last: json.length > HEAVY_BYTES });
    },

    /** @param {Instance} instance */
    lpWarning: (instance) => files.call("lpWarning", [serialize(instance)]),

    /** @type {(instance: Instance, solution: Solution, file?: string) => Promise<string>} */
    async writeSolution(instance, { bins }, file) {
      const json = serialize(instance);
      const covers = JSON.stringify(bins.map(({ bin, items }) => [bin, items]));
      return files.call("writeSolution", [json, covers, file], { last: json.length > HEAVY_BYTES });
    },
  };
}

/** @param {Source} source */
async function bytesOf(source) {
  const size =
    typeof source === "string"
      ? source.length
      : source instanceof Blob
        ? source.size
        : source?.byteLength;
  if (size > MAX_FILE_BYTES) throw fileTooLarge();
  if (typeof source === "string") return new TextEncoder().encode(source);
  if (source instanceof Blob) return new Uint8Array(await source.arrayBuffer());
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, size);
  if (size !== undefined) return new Uint8Array(source);
  throw toError({
    code: "invalid-file",
    message: "parse takes a file's content: text, bytes or a Blob.",
  });
}
