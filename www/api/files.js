// Reading and writing files. Their wasm modules load on first use.

import { toError } from "./errors.js";
import { checked, PARSE_RULES } from "./options.js";
import { Pool } from "./pool.js";
import { serialize } from "./serialize.js";

/** @import { Instance, Parsed, ParseOptions, Solution, Source } from "./index.js" */
/** @import { Platform } from "./internal.js" */

/** As in `src/formats/read/limits.rs`. Checking here too spares loading a huge file. */
export const MOST_FILE_BYTES = 50_000_000;
/** Wasm never gives memory back, so a worker that has seen more than this is let go. */
const HEAVY_BYTES = 1_000_000;

export function fileTooLarge() {
  return toError({
    code: "too-large",
    message: `The file is past the limit of ${MOST_FILE_BYTES / 1e6} MB.`,
  });
}

/** @param {Platform} platform */
export function fileCalls(platform) {
  const [files, workbooks] = [new Pool(platform, "files"), new Pool(platform, "workbook")];

  /** @type {(name: "writeInstance" | "writeSolution", instance: Instance, ...rest: unknown[]) => Promise<string>} */
  async function write(name, instance, ...rest) {
    const json = serialize(instance);
    return files.call(name, [json, ...rest], { last: json.length > HEAVY_BYTES });
  }

  return {
    rest: () => files.rest(),

    /** @type {(source: Source, options?: ParseOptions) => Promise<Parsed>} */
    async parse(source, options) {
      const { signal, pick, ...hints } = checked(options, PARSE_RULES);
      if (typeof source === "string") hints.encoding = "utf-8";
      else if (source instanceof Blob && "name" in source) hints.name ??= String(source.name);
      const bytes = await bytesOf(source);
      const isArchive = [0x50, 0x4b, 3, 4].every((byte, index) => bytes[index] === byte);
      const args = [bytes, { ...hints, pick: pick?.toString() }];
      const { json, ...about } = await (isArchive ? workbooks : files).call("read", args, {
        signal,
        last: isArchive || bytes.length > HEAVY_BYTES,
      });
      return { instance: JSON.parse(json), ...about };
    },

    /** @type {(instance: Instance, format: "json" | "csv" | "lp") => Promise<string>} */
    writeInstance: (instance, format) => write("writeInstance", instance, format),

    /** @type {(instance: Instance, solution: Solution, file?: string) => Promise<string>} */
    writeSolution: (instance, { bins }, file) =>
      write(
        "writeSolution",
        instance,
        JSON.stringify(bins.map(({ bin, items }) => [bin, items])),
        file,
      ),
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
  if (size > MOST_FILE_BYTES) throw fileTooLarge();
  if (typeof source === "string") return new TextEncoder().encode(source);
  if (source instanceof Blob) return new Uint8Array(await source.arrayBuffer());
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, size);
  if (size !== undefined) return new Uint8Array(source);
  throw toError({
    code: "invalid-file",
    message: "parse takes a file's content: text, bytes or a Blob.",
  });
}

/**
 * One instance from a file of bins and a file of items, in either order.
 * @param {Parsed} one
 * @param {Parsed} other
 * @returns {Parsed | undefined} undefined unless they are such a pair
 * @throws if they are, but in different units
 */
export function joined(one, other) {
  if (!one.only || !other.only || one.only === other.only) return undefined;
  if (one.unit && other.unit && one.unit !== other.unit)
    throw toError({
      code: "invalid-file",
      message: `The ${one.only} are in ${one.unit}, but the ${other.only} are in ${other.unit}. Use one unit, because none is converted.`,
    });
  return {
    instance: { ...other.instance, ...one.instance, [other.only]: other.instance[other.only] },
    format: one.format,
    choices: [],
    warnings: [one, other].flatMap((half) =>
      ownWarnings(half).map((warning) => `In the file of ${half.only}: ${warning}`),
    ),
  };
}

/**
 * A file's warnings, without the one that it lacks a list.
 * @param {Parsed} parsed
 */
export const ownWarnings = ({ warnings, only }) =>
  warnings.filter((warning) => !only || !warning.startsWith("The file has no"));
