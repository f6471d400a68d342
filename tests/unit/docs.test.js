import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { anchorOf } from "../../scripts/lib/manual.js";

const manual = readdirSync("docs").filter((name) => name.endsWith(".md"));
const pages = ["README.md", ...manual.map((name) => `docs/${name}`)];
const proseOf = (page) => readFileSync(page, "utf8").replace(/^```.*?^```/gms, "");

const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => anchorOf(heading));

test("every link in the docs leads to a file, and to a heading in it", () => {
  for (const page of pages)
    for (const [link, path, anchor] of proseOf(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)) {
      const target = path ? join(dirname(page), path) : page;
      assert.ok(existsSync(target), `${page}: ${link}`);
      if (anchor) assert.ok(anchorsOf(target).includes(anchor), `${page}: ${link}`);
    }
});

test("every source file that the docs or a comment name by its whole path is there", () => {
  const sources = ["src", "www", "scripts"].flatMap((tree) =>
    readdirSync(tree, { recursive: true }).map((path) => join(tree, path)),
  );
  // The recipes name files of the reader's own site.
  const ours = pages.filter((page) => !page.endsWith("site-generators.md"));
  for (const file of [...ours, ...sources.filter((path) => /\.(rs|js|ts)$/.test(path))]) {
    const named = proseOf(file).matchAll(/`((?:src|www|scripts|tests|docs)\/[\w/.-]+)`/g);
    for (const [, path] of named)
      assert.ok(existsSync(path) || path.endsWith("least_demand.rs"), `${file}: ${path}`);
  }
});

test("the README lists every page of the manual", () => {
  for (const name of manual) assert.ok(proseOf("README.md").includes(`(docs/${name})`), name);
});
