// Homework: each student's own tasks, their records, and `bincover mark`.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { createClient } from "../../www/api/client.js";
import { platform } from "../../www/api/platform/node.js";
import { assignmentOf, readAssignment } from "../../www/classroom/assignment.js";
import { markAttempt } from "../../www/classroom/attempt.js";
import { gradebookCsv } from "../../www/classroom/gradebook.js";
import { markAll } from "../../www/classroom/marking.js";
import { writeRecord } from "../../www/classroom/record.js";
import { answerOf } from "../../www/classroom/replay.js";
import { sheetOf } from "../../www/classroom/sheet.js";
import { bincover } from "../support/command.js";
import { scratch } from "../support/folders.js";
import { rightAnswers } from "../support/students.js";

const client = createClient(platform);
const FILE = "tests/fixtures/assignment-v1.json";
const WEEK = await readAssignment(readFileSync(FILE, "utf8"));

const handIn = (name, text) => [name, Buffer.from(text)];
const recordOf = async (student, assignment = WEEK, from = student) =>
  writeRecord(assignment, {
    student,
    attempts: (await rightAnswers(client, assignment, from)).map((one) => [one]),
  });

test("a stored record gets the same marks, from the file, the link or a zip", () => {
  const link = readFileSync("tests/fixtures/assignment-link-v1.txt", "utf8").trim();
  for (const [assignment, record] of [
    [FILE, "record-v1.json"],
    [link, "records.zip"],
  ]) {
    const { status, stdout } = bincover([
      "mark",
      assignment,
      `tests/fixtures/${record}`,
      "--format",
      "json",
    ]);
    const { records, mistakes } = JSON.parse(stdout);
    assert.deepEqual(
      records.map(({ student, total, firstTotal }) => [student, total, firstTotal]),
      [["Zoë 李", 3, 1.2]],
    );
    assert.deepEqual([status, mistakes.length], [0, 2]);
  }
});

test("students get different tasks that are alike in kind, whatever the spelling of an id", async () => {
  const seen = new Set();
  for (let id = 0; id < 40; id += 1) {
    const [{ exercise }, { instance, optimum }] = await sheetOf(client, WEEK, `s${id}`);
    assert.deepEqual([exercise.questions.length, exercise.steps.at(-1).bins.length], [5, 3]);
    assert.ok(
      (await client.solve(instance, { algorithm: "heuristic" })).revenue < optimum.solution.revenue,
    );
    seen.add(JSON.stringify(exercise.instance.bins)).add(JSON.stringify(instance.bins));
  }
  assert.equal(seen.size, 80);
  assert.deepEqual(
    await sheetOf(client, WEEK, " ZOE\u0308  李"),
    await sheetOf(client, WEEK, "zoë 李"),
  );
});

test("each kind of bad record gets its row, and the others are still marked", async () => {
  const good = await recordOf("s1");
  const illegal = writeRecord(WEEK, {
    student: "s4",
    attempts: [[], [{ moves: [{ item: 99, bin: 0, copy: 0 }] }], []],
  });
  const resaved = `\ufeff${JSON.stringify(JSON.parse(await recordOf("s2")), null, 2).replaceAll("\n", "\r\n")}`;
  const files = [
    [handIn("good", good), "marked"],
    [["resaved", Buffer.from(resaved, "utf16le")], "marked"],
    [handIn("again", writeRecord(WEEK, { student: "S1", attempts: [[], [], []] })), "duplicate"],
    [handIn("renamed", good.replace('"s1"', '"s3"')), "altered"],
    [handIn("scored", good.replace("{", '{"score":3,')), "altered"],
    [handIn("illegal", illegal), "altered"],
    [handIn("other", await recordOf("s5", { ...WEEK, title: "Week 2" })), "other assignment"],
    ...[good.slice(0, 99), "", "null", "[".repeat(99_999)].map((text) => [
      handIn("bad", text),
      "damaged",
    ]),
  ];
  const { rows } = await markAll(
    client,
    WEEK,
    files.map(([file]) => file),
  );
  assert.deepEqual(
    rows.map(({ status }) => status),
    files.map(([, status]) => status),
  );
  assert.deepEqual(
    rows[1].marks.flat().map(({ score }) => score),
    [1, 1, 1],
  );
});

test("copied answers are replayed on the copier's own tasks", async () => {
  const {
    rows: [{ marks }],
  } = await markAll(client, WEEK, [handIn("copy", await recordOf("s2", WEEK, "s1"))]);
  assert.deepEqual(
    marks.map(([{ score }]) => score < 1),
    [true, true, true],
  );
});

test("no change to a record's bytes stops the marking, or gains marks", async () => {
  const bytes = Buffer.from(await recordOf("s1"));
  const files = Array.from({ length: bytes.length - 1 }, (_, place) => [
    `${place}`,
    bytes.with(place, bytes[place] ^ (1 << (place % 5))),
  ]);
  for (const { file, marks } of (await markAll(client, WEEK, files)).rows)
    assert.equal(marks, undefined, file);
});

test("a ratio is met exactly or not at all, and the teacher is told if it seems out of reach", async () => {
  const bins = [10, 9, 6].map((revenue, index) => ({ demand: index ? 1 : 2, revenue }));
  const problem = (ratio, algorithm = "revenue") => ({
    kind: "beat",
    task: { algorithm, ratio },
    total: 2,
  });
  const score = async (ratio) =>
    (await markAttempt(client, problem(ratio), { instance: { bins, items: [1, 1] } })).score;
  assert.deepEqual([await score(1.5), await score(1.500000001)], [1, 0]);
  assert.match((await answerOf(client, problem(1.5))).frames[0].text, /^One answer/);
  assert.match((await answerOf(client, problem(6, "hellwig"))).frames[0].text, /out of reach/);
});

test("ids stay text in a spreadsheet", () => {
  const ids = {
    "=1+1": "'=1+1",
    "007": "'007",
    "1e5": "'1e5",
    "3/4": "'3/4",
    "x;=1": `"x;'=1"`,
    'a,"b"': '"a,""b"""',
    1234567: "1234567",
    李: "李",
  };
  const rows = Object.keys(ids).map((student) => ({
    student,
    file: "f",
    status: "damaged",
    note: "",
  }));
  const lines = gradebookCsv({ rankings: [], assignment: WEEK, rows }).split("\r\n").slice(1, -1);
  assert.deepEqual(
    lines.map((line) => line.split(",f,")[0]),
    Object.values(ids),
  );
});

test("a bad assignment is refused with its place, and a bad record gives status 1", () => {
  for (const [task, cause] of [
    [{ kind: "sing" }, /Task 2: The kind/],
    [{ kind: "predict", algorithm: "exact" }, /Task 2: The algorithm must be one of fair/],
    [{ kind: "beat", algorithm: "fair", ratio: 1 }, /Task 2: The ratio/],
  ])
    assert.throws(() => assignmentOf({ tasks: [{ kind: "solve" }, task] }), cause);

  const cut = join(scratch(), "cut.zip");
  const wrong = join(scratch(), "wrong.json");
  writeFileSync(cut, readFileSync("tests/fixtures/records.zip").subarray(0, 200));
  const { status, stdout } = bincover([
    "mark",
    FILE,
    cut,
    "absent.json",
    "tests/fixtures/record-v1.json",
  ]);
  assert.equal(status, 1);
  assert.match(
    stdout,
    /cut\.zip: damaged\. This zip file is cut off.*absent\.json: damaged\. There is no such file.*\nZoë 李 +3 +1 +1 +1 /s,
  );
  writeFileSync(
    wrong,
    JSON.stringify({ tasks: [{ kind: "solve", instance: { bins: [{ demand: 0 }], items: [] } }] }),
  );
  assert.match(bincover(["mark", wrong, "x"]).stderr, /Task 1: Bin 1.*more than 0/);
  assert.equal(bincover(["mark", FILE]).status, 2);
});
