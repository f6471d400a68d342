// Our CSS and JavaScript use nothing that one of the oldest supported browsers lacks, going by MDN's
// compatibility data. It reads names and not meanings, so tests/engines/ runs the real thing too.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import { FLOOR } from "../../scripts/lib/bundle.js";

const data = createRequire(import.meta.url)("@mdn/browser-compat-data");

/** A browser that lacks one of these loses nothing that matters, or the code checks for it. */
const TOLERATED = new Set([
  "ClipboardItem",
  "scrollMargin",
  "scrollbar-gutter",
  "accent-color",
  "page",
]);

/** These are of WebAssembly's memory and of CodeMirror, and only share a name with something new. */
const NAMESAKES = ["grow", "annotation", "remote"];

const isAtFloor = (entry, prefix) =>
  Object.entries(FLOOR).every(([browser, version]) =>
    [entry.__compat.support[browser]].flat().some((support) => {
      const added = Number.parseFloat(String(support.version_added).replace("≤", ""));
      const removed = Number.parseFloat(support.version_removed ?? "Infinity");
      const usable =
        !support.flags &&
        !support.alternative_name &&
        (!support.prefix || support.prefix === prefix);
      return usable && added <= Number(version) && removed > Number(version);
    }),
  );

/** The names in a tree of features under which every feature is too new. */
function tooNew(trees, rename = (name) => name) {
  const known = new Set();
  const usable = new Set();
  const visit = (tree) => {
    for (const [key, entry] of Object.entries(tree).filter(([key]) => key !== "__compat")) {
      if (entry.__compat) (isAtFloor(entry) ? usable : known).add(rename(key));
      visit(entry);
    }
  };
  trees.forEach(visit);
  return (name) => known.has(name) && !usable.has(name);
}
const isNewInScripts = tooNew([data.api, data.javascript.builtins], (name) =>
  name.replace(/_(static|event)$/, ""),
);
const isNewFunction = tooNew([data.css.types]);
const isNewSelector = tooNew([data.css.selectors]);
const isNewRule = tooNew([data.css["at-rules"]]);

const found = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);

function inCss(css) {
  const declarations = [...css.matchAll(/[{;]\s*([a-z][a-z-]*):([^;{}]*)(?=[;}])/g)].flatMap(
    ([, name, value]) => {
      const property = data.css.properties[name];
      const keywords = value
        .split(/\s+/)
        .filter((word) => property?.[word]?.__compat && !isAtFloor(property[word]));
      const prefix = css.includes(`-webkit-${name}:`) ? "-webkit-" : undefined;
      return property && !isAtFloor(property, prefix)
        ? name
        : prefix
          ? []
          : keywords.map((word) => `${name}: ${word}`);
    },
  );
  return [
    ...declarations,
    ...found(css, /(?<![:\w-])([a-z-]+)\(/g).filter(isNewFunction),
    ...found(css, /:([a-z-]+)/g).filter(isNewSelector),
    ...found(css, /@([a-z-]+)/g).filter(isNewRule),
  ];
}

/** Many of our own names are also those of some new feature, so it leaves out any that we define. */
function inScript(script, ours) {
  const names = [
    ...found(script, /[\w)\]]\??\.([a-z]\w+)/g),
    ...found(script, /\b([A-Z][a-z]\w+)[.(]/g),
  ];
  return names.filter((name) => isNewInScripts(name) && !ours.has(name));
}

test("the page and the element use nothing newer than the floor", () => {
  const read = (folder, pattern) =>
    readdirSync(folder, { recursive: true })
      .filter((path) => pattern.test(path))
      .map((path) => readFileSync(`${folder}/${path}`, "utf8"));
  const scripts = read("www", /^(?!cli|api.*node).*\.js$/)
    .join("\n")
    .replace(/\/\*.*?\*\/|^\s*\/\/.*?$/gms, "");
  const styles = [...read("www", /\.css$/), ...found(scripts, /(?:\bcss|STYLE = )`([^`]*)`/g)].join(
    "\n",
  );
  const definitions = [scripts, ...read("pkg", /types\.d\.ts$/)].join("\n");
  const ours = new Set(
    found(definitions, /(?<![.\w])(?:this\.)?(\w+)(?=\??: | = |,|\(.*\) \{$| \})/gm),
  );
  const faults = [...inCss(styles), ...inScript(scripts, ours)].filter(
    (name) => !TOLERATED.has(name) && !NAMESAKES.includes(name),
  );
  assert.deepEqual([...new Set(faults)], []);
});

test("what is newer is found", () => {
  const css =
    "a:has(b) { color: light-dark(red, blue); user-select: none; text-wrap: balance; } @starting-style {}";
  assert.deepEqual(inCss(css), ["user-select", "text-wrap", "light-dark", "has", "starting-style"]);
  const script = "link.ariaCurrent = Promise.withResolvers(); rows.toSorted();";
  assert.deepEqual(inScript(script, new Set()), ["ariaCurrent", "withResolvers"]);
});
