// In each tree, a folder imports only from itself and from those before it.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { test } from "node:test";

const RUST = [
  "random",
  "model",
  "monitor",
  "trace",
  "search",
  "algorithms",
  "what_if",
  "solve",
  "formats",
  "teach",
  "lab",
  "wasm",
];
const WEB = ["api", "render", "state", "components", "element", "app", "cli"];
const WITHOUT_LIT = ["api", "render", "state", "cli"];
const FOR_THE_COMMAND = ["api", "render", "cli"];

const sources = (tree, ending) =>
  readdirSync(tree, { recursive: true })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => ending.test(path) && path !== "lib.rs")
    .map((path) => [path, readFileSync(`${tree}/${path}`, "utf8")]);

const layerOf = (path) => path.split(/[/.]/)[0];
const mayImport = (order, from, to) => order.slice(0, order.indexOf(from) + 1).includes(to);

/** The paths in a Rust file that go against the order. `crate::Name` would hide its layer. */
function rustFaults(path, text) {
  const code = text.replace(/\/\/.*/g, "");
  // This many `super`s lead from the file to the root of the crate.
  const depth = path.replace(/\/mod\.rs$/, "").split("/").length;
  const paths = new RegExp(`(?<![:\\w])(?:crate::|(?:super::){${depth}})(\\w+|\\{)`, "g");
  return [...code.matchAll(paths)]
    .filter(([, target]) => !mayImport(RUST, layerOf(path), target))
    .map(([found]) => `${path}: ${found}`);
}

/** The imports of a script, those of types too, that go against the order. */
function webFaults(path, text) {
  const layer = layerOf(path);
  const allows = (target) => {
    if (!target.startsWith(".")) return !/^@?lit\b/.test(target) || !WITHOUT_LIT.includes(layer);
    const resolved = posix.join(posix.dirname(path), target);
    if (resolved.startsWith("../pkg/")) return true;
    const to = layerOf(resolved);
    return layer === "cli" ? FOR_THE_COMMAND.includes(to) : mayImport(WEB, layer, to);
  };
  return [...text.matchAll(/(?:from |import ?\(?)"([^"]+)"/g)]
    .filter(([, target]) => !allows(target))
    .map(([, target]) => `${path}: ${target}`);
}

for (const [tree, ending, order, faults] of [
  ["src", /\.rs$/, RUST, rustFaults],
  ["www", /\.[jt]s$/, WEB, webFaults],
]) {
  test(`${tree}/ has these layers and no others, and keeps their order`, () => {
    const files = sources(tree, ending);
    assert.deepEqual(new Set(files.map(([path]) => layerOf(path))), new Set(order));
    assert.deepEqual(
      files.flatMap((file) => faults(...file)),
      [],
    );
  });
}

test("an import against the order is found, however it is written", () => {
  for (const [path, text] of [
    ["search/mod.rs", "use crate::algorithms::Run;"],
    ["search/fill/mod.rs", "let _ = super::super::teach::judge;"],
    ["trace/words.rs", "use crate::Queue;"],
    ["monitor.rs", "use crate::{model, search};"],
  ])
    assert.equal(rustFaults(path, text).length, 1, text);
  for (const [path, text] of [
    ["render/text/names.js", 'import { Task } from "../../state/task.js";'],
    ["state/task.js", 'import { html } from "lit";'],
    ["api/pool.js", '/** @type {import("../app/main.js").Thing} */'],
    ["components/figure.js", 'import "../element/main.js";'],
    ["cli/main.js", 'await import("../state/link.js");'],
  ])
    assert.equal(webFaults(path, text).length, 1, text);
});
