// The task of writing an algorithm: its marks, and the ranking of a class.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { createClient } from "../../www/api/client.js";
import { platform } from "../../www/api/platform/node.js";
import { assignmentOf, readAssignment } from "../../www/classroom/assignment.js";
import { gradebookCsv } from "../../www/classroom/gradebook.js";
import { markAll } from "../../www/classroom/marking.js";
import { shapeOf } from "../../www/classroom/programs.js";
import { writeRecord } from "../../www/classroom/record.js";
import { PROGRAMS } from "../../www/render/teach/programs.js";
import { bincover } from "../support/command.js";
import { BEST_FIT, covering } from "../support/programs.js";

const client = createClient(platform);
const FILE = "tests/fixtures/assignment-v1-code.json";
const ASSIGNMENT = await readAssignment(readFileSync(FILE, "utf8"));
const DISGUISED = `// All my own work\n${BEST_FIT.replaceAll("stack", "pile")
  .replace(/\bbin\b/g, "box")
  .replaceAll("const", "let")
  .replaceAll(";\n", "\n\n\t")}`;

const marked = (programs, seed) =>
  markAll(
    client,
    ASSIGNMENT,
    Object.entries(programs).map(([student, code]) => [
      `${student}.json`,
      Buffer.from(writeRecord(ASSIGNMENT, { student, attempts: [[{ code }]] })),
    ]),
    { seed },
  );

test("a class is ranked, with each program's worst instance and its twins", async () => {
  const gradebook = await marked(
    {
      s1: PROGRAMS.inOrder.code,
      s2: BEST_FIT,
      s3: DISGUISED,
      s4: "function cover( {",
      s5: PROGRAMS.takingBack.code,
      s6: PROGRAMS.inOrder.code,
      s7: covering("for (;;) {}"),
    },
    5,
  );
  assert.deepEqual(
    gradebook.rows.map(({ marks }) => marks[0][0].score),
    [0, 1, 1, 0, 0, 0, 0],
  );
  const [{ programs }] = gradebook.rankings;
  assert.deepEqual(
    programs.map(({ rank, row, sameAs }) => [rank, row.student, ...sameAs].join(" ")),
    ["1 s2 s3", "1 s3 s2", "3 s5", "4 s1", "4 s6", "6 s4", "6 s7"],
  );
  for (const { code, worst } of programs.slice(0, 4)) {
    assert.equal((await client.solve(worst.instance, { code })).revenue, worst.revenue);
    assert.equal((await client.solve(worst.instance)).revenue, worst.optimum);
  }
  const [header, , second] = gradebookCsv(gradebook).split("\r\n");
  assert.match(header, /share at seed 5,1\. rank,1\. worst instance,1\. same as/);
  assert.match(second, /^s2,.*,9\d\.?\d?,1,"\d+ of \d+, on bins .*",s3,$/);
});

test("of one student's two records that both pass, the better program counts", async () => {
  const files = [PROGRAMS.efficiency.code, BEST_FIT].map((code, index) => [
    `${index}.json`,
    Buffer.from(writeRecord(ASSIGNMENT, { student: "s1", attempts: [[{ code }]] })),
  ]);
  const { rankings } = await markAll(client, ASSIGNMENT, files, { seed: 5 });
  assert.deepEqual(
    rankings[0].programs.map(({ code }) => code),
    [BEST_FIT],
  );
});

test("the seed settles the marks, and another seed draws other instances", async () => {
  const revenueAt = async (seed) =>
    (await marked({ s1: BEST_FIT }, seed)).rankings[0].programs[0].revenue;
  assert.equal(await revenueAt(5), await revenueAt(5));
  assert.notEqual(await revenueAt(5), await revenueAt(6));
});

test("programs are the same only if they differ in nothing but names and spacing", () => {
  assert.equal(shapeOf(DISGUISED), shapeOf(BEST_FIT));
  const others = [
    BEST_FIT.replace(">=", ">"),
    BEST_FIT.replace("bin.lack", "bin.demand"),
    BEST_FIT.replace("a.size - b.size", "b.size - a.size"),
    ...Object.values(PROGRAMS).map(({ code }) => code),
  ];
  assert.equal(new Set([BEST_FIT, ...others].map(shapeOf)).size, others.length + 1);
});

test("a share must be a per cent", () => {
  for (const share of [undefined, 0, 0.9, 101, "x"])
    assert.throws(
      () => assignmentOf({ version: 1, title: "T", tasks: [{ kind: "code", share }] }),
      /Task 1: The share must be/,
    );
});

test("a stored record keeps its marks, and the command says which seed it drew", () => {
  const mark = (...flags) =>
    bincover(["mark", FILE, "tests/fixtures/record-v1-code.json", ...flags]).stdout;
  const { records, rankings } = JSON.parse(mark("--seed", "7", "--format", "json"));
  assert.deepEqual([records[0].total, rankings[0].seed, rankings[0].programs[0].rank], [1, 7, 1]);
  const text = mark();
  assert.equal(mark("--seed", /with --seed (\d+)/.exec(text)[1]), text);
});
