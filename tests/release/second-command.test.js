// A script written against what the second release, 7190eb2, added to the command. It must pass
// unchanged in every later release.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";

const { bin } = JSON.parse(readFileSync("package.json", "utf8"));
const ORDERS = readFileSync("examples/orders.json");
const ASSIGNMENT = "tests/fixtures/assignment-v1.json";
const RECORD = "tests/fixtures/record-v1.json";

const run = (args, input) =>
  spawnSync(process.execPath, [bin.bincover, ...args], { input, encoding: "utf8" });
const solved = (flags, input = ORDERS) =>
  JSON.parse(run(["solve", "-", "--format", "json", ...flags], input).stdout);

test("solve takes pins, by letter, number, name and copy", () => {
  assert.equal(solved(["--cover", "F"]).revenue, 225);
  assert.equal(solved(["--cover", "6", "--cover", "a"]).provenOptimal, true);
  const crates = JSON.stringify({
    bins: [{ demand: 5, count: 2, name: "Crate" }],
    items: [{ size: 5, name: "Milk" }, 5],
  });
  assert.deepEqual(solved(["--place", "Milk=Crate#2"], crates).bins[1].items, [0]);
  assert.deepEqual(solved(["--place", "2=1"], crates).bins[0].items, [1]);
});

test("solve takes --shortfall, --workers and the least load's flags", () => {
  const { size, revenue, proved } = solved(["--shortfall"]).shortfall;
  assert.deepEqual([size, revenue, proved], [6, 250, true]);
  assert.equal(solved(["--workers", "2", "--minimize-load"]).leastLoad, true);
  assert.equal(solved(["--no-minimize-load"]).revenue, 240);
});

test("solve takes a list of items alone", () => {
  const cuts = "name,length (cm)\na,120\nb,130\nTotal,250\n";
  assert.equal(solved(["--demand", "2.4 m", "--revenue", "7"], cuts).revenue, 7);
  assert.equal(solved(["--demand", "240", "--keep", "4"], cuts).revenue, 2);
  assert.equal(solved(["--demand", "240", "--skip", "2,3", "--keep", "4"], cuts).revenue, 1);
});

test("mark takes a file or a link, and a record or a zip", () => {
  const link = readFileSync("tests/fixtures/assignment-link-v1.txt", "utf8").trim();
  for (const operands of [
    [ASSIGNMENT, RECORD],
    [link, "tests/fixtures/records.zip"],
  ]) {
    const { title, records, mistakes } = JSON.parse(
      run(["mark", ...operands, "--format", "json"]).stdout,
    );
    const [{ file, student, status, total, firstTotal, tasks }] = records;
    assert.deepEqual([student, status, total, firstTotal], ["Zoë 李", "marked", 3, 1.2]);
    assert.deepEqual([tasks[0].best, tasks[0].first, tasks[0].attempts], [1, 0.2, 2]);
    assert.deepEqual(
      [title, file, mistakes[0].task, mistakes[0].mistake, mistakes[0].students].map(
        (value) => typeof value,
      ),
      ["string", "string", "string", "string", "number"],
    );
  }
  assert.match(
    run(["mark", ASSIGNMENT, RECORD, "--format", "csv"]).stdout,
    /^\ufeffstudent,file,status,total,total at first try,1\. Predict .*,note\r\nZoë 李,.*,marked,3,1\.2,/,
  );
});

test("the exit status of mark tells a bad record from a bad command line", () => {
  const lines = [[RECORD, "--format", "text"], [RECORD, "package.json"], []];
  assert.deepEqual(
    lines.map((line) => run(["mark", ASSIGNMENT, ...line]).status),
    [0, 1, 2],
  );
});
