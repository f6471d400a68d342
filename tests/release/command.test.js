// A script written against the command of release 0.1.0. It must pass unchanged in every later
// release. Put new tests elsewhere.

import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { scratch } from "../support/folders.js";

const { bin, version } = JSON.parse(readFileSync("package.json", "utf8"));
const ORDERS = readFileSync("examples/orders.json");

const run = (line, input) =>
  spawnSync(process.execPath, [bin.bincover, ...line.split(" ")], { input, encoding: "utf8" });

test("solve takes the same flags", () => {
  const earns = (flags, input = ORDERS) =>
    JSON.parse(run(`solve - --format json ${flags}`, input).stdout).revenue;
  assert.equal(earns("--time-limit 30.5"), 240);
  assert.equal(earns("--algorithm efficiency --fill smallest"), 180);
  for (const seed of ["7", "1,000", "1e5", "0x10", "+7", "7.0", "9007199254740991"])
    assert.equal(earns(`--algorithm matching --first revenue --seed ${seed}`), 80, seed);
  const hints = "--columns demand,revenue,size --decimal comma --encoding windows-1250";
  assert.equal(earns(hints, "1;2,500;3\n"), 2.5);
  assert.equal(earns("--pick b", "2\na\n10 1 1\n4\nb\n10 2 1\n6\n6\n"), 1);
});

test("each format is written to a file of the same name", () => {
  for (const [format, suffix, content] of [
    ["text", "solution.txt", /Revenue 240/],
    ["json", "solution.json", /"provenOptimal":true/],
    ["csv", "solution.csv", /item,item name,size,bin,bin name,copy,demand,load,revenue/],
    ["svg", "svg", /^<svg/],
    ["html", "html", /<bin-covering/],
    ["handout", "steps.html", /Step 1/],
    ["lp", "lp", /Maximize/],
    ["instance-json", "instance.json", /"version": 1/],
    ["instance-csv", "instance.csv", /type,name,demand,revenue,size,count/],
  ]) {
    const folder = scratch();
    const args = ["solve", "examples/orders.json", "--format", format, "--output", folder];
    spawnSync(process.execPath, [bin.bincover, ...args]);
    assert.match(readFileSync(join(folder, `orders.${suffix}`), "utf8"), content);
  }
});

test("experiment takes the same flags", () => {
  const ranges = "--bins 2 --items 3-5 --demand 1..9 --revenue 1:9 --size 1-9 --kind identical";
  const rest = "--algorithms fair,exact --fill largest --first revenue --seed 1 --workers 1";
  const own = `experiment ${ranges} ${rest} --instances 4 --format`;
  assert.equal(JSON.parse(run(`${own} json`).stdout).revenues.fair.length, 4);
  assert.match(run(`${own} csv`).stdout, /^instance,seed,bins,items,optimum,fair,exact,fair ms/);
  const paper = JSON.parse(run("experiment --instances 1 --format json").stdout);
  assert.deepEqual([paper.instances, paper.tables[0].id], [7, "table-1-heuristic"]);
});

test("the exit status tells a bad file from a bad command line", () => {
  const lines = ["--help", "-h", "help", "-v", "solve absent.json", "solve --seed x -", "fly"];
  assert.deepEqual(
    lines.map((line) => run(line, "").status),
    [0, 0, 0, 0, 1, 2, 2],
  );
  assert.equal(run("--version").stdout.trim(), version);
});

test("export and serve give the same files", async (t) => {
  const folder = scratch();
  spawnSync(process.execPath, [bin.bincover, "export", folder]);
  const server = spawn(process.execPath, [bin.bincover, "serve", "--port", "0"]);
  t.after(() => server.kill());
  const [url] = /http\S+/.exec(await once(server.stdout, "data"));
  for (const file of ["index.html", "embed.html", "bin-covering.js", "bincover.js"]) {
    assert.ok(readdirSync(folder).includes(file), file);
    assert.equal((await fetch(url + file)).status, 200, file);
  }
});
