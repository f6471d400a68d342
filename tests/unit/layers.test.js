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
const WEB = [
  "api",
  "render",
  "export",
  "classroom",
  "state",
  "components",
  "element",
  "app",
  "cli",
];
const FOR_THE_COMMAND = ["api", "render", "export", "classroom", "cli"];
const WITHOUT_LIT = [...FOR_THE_COMMAND, "state"];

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
    if (/^\.\.\/(pkg|checker)\//.test(resolved)) return true;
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

/** What a script does that a pure function may not: wait, reach a worker, or look at its surroundings. */
function impurities(text) {
  const code = text.replace(/\/\*.*?\*\/|^\s*\/\/.*?$/gms, "");
  const ofTheApi = [...code.matchAll(/from "[./]*api\/([^"]+)"/g)].map(([, file]) => file);
  const effects =
    /\b(async|await|Promise|client|fetch|setTimeout|Math\.random|Date\.now|(document|window|globalThis|performance|process)\.\w+)\b|"node:/g;
  return [
    ...ofTheApi.filter((file) => !["algorithms.js", "errors.js"].includes(file)),
    ...(code.match(effects) ?? []),
  ];
}

test("render/ is pure, and so are the two files of the API that it may import", () => {
  const pure = sources("www", /^(render\/.*|api\/(algorithms|errors))\.js$/);
  assert.deepEqual(
    pure.flatMap(([path, text]) => impurities(text).map((found) => `${path}: ${found}`)),
    [],
  );
  for (const text of [
    "const steps = (client) => 1;",
    "await steps;",
    'import { Pool } from "../../api/workers/pool.js";',
    "const { width } = document.body;",
  ])
    assert.equal(impurities(text).length, 1, text);
});

test("the workers know nothing of the calls, and the platforms nothing of either", () => {
  const mayNotImport = {
    workers: /calls|platform|client/,
    platform: /calls|client|workers\/(?!\S*-worker)/,
  };
  for (const [folder, pattern] of Object.entries(mayNotImport))
    for (const [path, text] of sources(`www/api/${folder}`, /\.js$/))
      for (const [, target] of text.matchAll(/from "\.\.\/([^"]+)"/g))
        assert.doesNotMatch(target, pattern, `${folder}/${path}`);
});
