// What course systems give a teacher, and what `bincover mark` makes of it.

import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { Zip, ZipPassThrough, zipSync } from "fflate";
import { createClient } from "../../www/api/client.js";
import { toError } from "../../www/api/errors.js";
import { platform } from "../../www/api/platform/node.js";
import { readAssignment } from "../../www/classroom/assignment.js";
import { unzipped } from "../../www/classroom/hand-ins.js";
import { markAll } from "../../www/classroom/marking.js";
import { writeRecord } from "../../www/classroom/record.js";
import { bincover } from "../support/command.js";
import { scratch } from "../support/folders.js";
import { rightAnswers } from "../support/students.js";

const client = createClient(platform);
const FILE = "tests/fixtures/assignment-v1.json";
const WEEK = await readAssignment(readFileSync(FILE, "utf8"));

async function recordOf(student, tasks = 3) {
  const answers = await rightAnswers(client, WEEK, student);
  const attempts = answers.map((attempt, task) => (task < tasks ? [attempt] : []));
  return writeRecord(WEEK, { student, attempts });
}
const ONE = await recordOf("s1");
const TWO = await recordOf("s2");

/** Unlike `zipSync`, it takes one name twice. */
function zipOf(files) {
  const chunks = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  for (const [name, content] of files) {
    const file = new ZipPassThrough(name);
    zip.add(file);
    file.push(Buffer.from(content), true);
  }
  zip.end();
  return Buffer.concat(chunks);
}

async function marked(files) {
  const handIns = await unzipped(client, [["all.zip", zipOf(files)]]);
  const { rows, passedOver, note } = await markAll(client, WEEK, handIns);
  const seen = rows.map(({ student, file, status }) => `${student ?? file.slice(8)}: ${status}`);
  return { seen, passedOver: passedOver.length, note };
}

test("a course system's own files are passed over, and a student without a record is seen", async () => {
  const essay = zipSync({ "word/document.xml": Buffer.from("<p/>") });
  for (const [files, stray, passedOver] of [
    [
      [
        ["A_1_assignsubmission_file_/r.json", ONE],
        ["A_1_assignsubmission_file_/essay.docx", essay],
        ["A_1_assignsubmission_onlinetext_/onlinetext.html", "<p>Hi</p>"],
        ["B_2_assignsubmission_file_/week.pdf", "%PDF"],
        ["B_2_assignsubmission_onlinetext_/onlinetext.html", "<p>Hi</p>"],
      ],
      "B_2_assignsubmission_file_/week.pdf",
      2,
    ],
    [
      [
        ["Week 3_a_attempt_2026-01-05-10-00-00.txt", "Name: A"],
        ["Week 3_a_attempt_2026-01-05-10-00-00_r.json", ONE],
        ["Week 3_b_attempt_2026-01-05-11-00-00.txt", "Name: B"],
        ["Week 3_b_attempt_2026-01-05-11-00-00_notes.txt", "My answers"],
      ],
      "Week 3_b_attempt_2026-01-05-11-00-00_notes.txt",
      1,
    ],
    [
      [
        ["a_11_501_r.json", ONE],
        ["a_11_502_photo.jpg", "JFIF"],
        ["b_LATE_12_503_week.pdf", "%PDF"],
      ],
      "b_LATE_12_503_week.pdf",
      1,
    ],
    [
      [
        ["week/a/files/r.json", ONE],
        ["week/a/timestamp.txt", "1"],
        ["week/a/files/instance.json", '{"bins":[],"items":[]}'],
        ["week/b/files/week.json", readFileSync(FILE)],
        ["week/grades.csv", "id"],
      ],
      "week/b/files/week.json",
      3,
    ],
    [
      [
        ["r.json", ONE],
        ["s1 essay.pdf", "%PDF"],
        ["b.pdf", "%PDF"],
        ["week.assignment.json", readFileSync(FILE)],
        ["index.html", "<p>"],
      ],
      "b.pdf",
      3,
    ],
  ]) {
    const outcome = await marked(files);
    assert.deepEqual(outcome.seen, ["s1: marked", `${stray}: no record`]);
    assert.equal(outcome.passedOver, passedOver, stray);
  }
  const { note } = await marked([["B_2_assignsubmission_onlinetext_/onlinetext.html", "<p>"]]);
  assert.match(note, /^Passed over 1 file .* Nothing else came from B_2\.$/);
});

test("zips in the zip are opened, and two entries of one name are both kept", async () => {
  const { seen } = await marked([
    ["a.zip", zipOf([["inner.zip", zipOf([["r.json", await recordOf("s3")]])]])],
    ["r.json", ONE],
    ["r.json", TWO],
    ["cut.zip", "PK\x03\x04"],
    ["cut.json", ONE.slice(0, 50)],
  ]);
  const statuses = [
    "s3: marked",
    "s1: marked",
    "s2: marked",
    "cut.zip: damaged",
    "cut.json: damaged",
  ];
  assert.deepEqual(seen, statuses);
});

test("zips in the zip share its limits", async () => {
  const inner = zipSync(
    Object.fromEntries(Array.from({ length: 30 }, (_, file) => [file, Buffer.alloc(1e6)])),
  );
  const [[, cause]] = await unzipped(client, [
    [
      "all.zip",
      zipOf([
        ["a.zip", inner],
        ["b.zip", inner],
      ]),
    ],
  ]);
  assert.match(cause, /unpacked bytes/);
});

test("the fuller of two records counts, in either order, and copies are one", async () => {
  const files = [
    ["early", Buffer.from(await recordOf("s1", 1))],
    ["late", Buffer.from(ONE)],
    ["copy", Buffer.from(ONE.replaceAll("\n", "\r\n"))],
  ];
  for (const order of [files, [files[1], files[2], files[0]]]) {
    const { rows } = await markAll(client, WEEK, order);
    const statuses = rows.map(({ file, files, status }) => `${file} ${files.length} ${status}`);
    assert.deepEqual(statuses.sort(), ["early 1 duplicate", "late 2 marked"]);
  }
});

test("a crash of the solver is tried again, and is never the student's fault", async () => {
  const crash = () => Promise.reject(toError({ code: "internal", message: "The solver crashed." }));
  const isBuilt = (instance) => instance.bins.length === 3;
  for (const [call, isHit] of [
    ["judge", () => true],
    ["play", () => true],
    ["describe", isBuilt],
    ["answer", isBuilt],
  ]) {
    for (const [crashes, expected] of [
      [1, ["marked", [1, 1, 1]]],
      [Infinity, ["not marked", undefined]],
    ]) {
      let left = crashes;
      const failing = (...args) => (isHit(args[0]) && left-- > 0 ? crash() : client[call](...args));
      const { rows } = await markAll({ ...client, [call]: failing }, WEEK, [
        ["r", Buffer.from(ONE)],
      ]);
      assert.deepEqual(
        [rows[0].status, rows[0].marks?.flat().map(({ score }) => score)],
        expected,
        call,
      );
    }
  }
});

test("an attempt of another shape is altered, and crashes nothing", async () => {
  for (const attempts of [
    [[{ guesses: [{ bin: "A", items: [] }] }], [], []],
    [[{ guesses: [null] }], [], []],
    [[], [{ moves: [{ item: 2 ** 40, bin: 0, copy: 0 }] }], []],
    [[], [{ moves: "all" }], []],
  ]) {
    const file = ["r", Buffer.from(writeRecord(WEEK, { student: "s1", attempts }))];
    assert.equal((await markAll(client, WEEK, [file])).rows[0].status, "altered");
  }
});

test("mark takes a folder, and a pattern that the shell has left alone", () => {
  const folder = scratch();
  for (const [path, content] of Object.entries({
    "a/r.json": ONE,
    "a/onlinetext.html": "<p>",
    "b/r.json": TWO,
    "week.json": readFileSync(FILE),
    ".DS_Store": "",
  })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  for (const [operand, notes] of [
    [folder, 1],
    [join(folder, "*", "?.json"), 0],
  ]) {
    const { status, stdout, stderr } = bincover(["mark", FILE, operand, "--format", "json"]);
    const students = JSON.parse(stdout).records.map(({ student }) => student);
    assert.deepEqual(
      [status, students, stderr.split("note: ").length - 1],
      [0, ["s1", "s2"], notes],
    );
  }
  assert.match(bincover(["mark", FILE, join(folder, "*.zip")]).stdout, /no such file/);
});
