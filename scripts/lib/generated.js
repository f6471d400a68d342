// The two files of pkg/ that wasm-bindgen does not write: the algorithm table, and the types.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail, output } from "./shell.js";

const NOTICE = "// Generated from the Rust by `npm run build:pkg`. Do not edit it.\n";

/** @param {string} folder holds the modules that were just built */
export function writeTableAndTypes(folder) {
  const table = ["cargo", "run", "--locked", "--profile=test", "--example=table"];
  /** @type {import("../../pkg/types.js").Contender[]} */
  const contenders = JSON.parse(output(table) || fail("The algorithm table could not be printed."));
  const algorithms = contenders.flatMap(({ id, algorithm }) =>
    id === algorithm.id ? algorithm : [],
  );
  const variants = contenders
    .filter(({ id, algorithm }) => id !== algorithm.id)
    .map((variant) => ({ ...variant, algorithm: variant.algorithm.id }));

  /** @type {(name: string, parts: string[]) => void} */
  const write = (name, parts) =>
    writeFileSync(join(folder, name), `${[NOTICE, ...parts].join("\n")}\n`);
  write("table.js", [
    `export const ALGORITHMS = ${JSON.stringify(algorithms, null, 2)};`,
    `export const VARIANTS = ${JSON.stringify(variants, null, 2)};`,
  ]);
  write("table.d.ts", [
    'import type { Algorithm, Contender } from "./types.js";',
    "export const ALGORITHMS: Algorithm[];",
    'export const VARIANTS: (Omit<Contender, "algorithm"> & { algorithm: string })[];',
  ]);
  write("types.d.ts", [
    `export type AlgorithmId = ${algorithms.map(({ id }) => `"${id}"`).join(" | ")};\n`,
    ...dataTypes(folder),
  ]);
}

/**
 * The declarations of the data that crosses. The rest of wasm-bindgen's files needs the DOM's
 * types, which a Node program that imports ours may not have.
 * @param {string} folder
 */
function dataTypes(folder) {
  // Where several modules declare a type, that of the files has all the fields.
  const declarations = ["bincover", "lab", "files"].flatMap((name) => [
    ...readFileSync(join(folder, `${name}.d.ts`), "utf8").matchAll(
      /^(?:\/\*\*(?:(?!\*\/)[\s\S])*\*\/\n)?export (?:interface (\w+)[\s\S]*?^\}|type (\w+).*;)$/gm,
    ),
  ]);
  const byName = new Map(declarations.map(([text, one, other]) => [one ?? other, `${text}\n`]));
  return [...byName].filter(([name]) => !/^(Sync)?Init/.test(name)).map(([, text]) => text);
}
