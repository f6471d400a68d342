import assert from "node:assert/strict";
import { test } from "node:test";
import { withField, withRows } from "../../www/state/edits.js";
import { Importer } from "../../www/state/importer.js";
import { Workspace } from "../../www/state/workspace.js";
import { watchedClient } from "../support/client.js";
import { newTab } from "../support/storage.js";

const { client } = watchedClient();

function open() {
  const workspace = new Workspace(newTab(), () => {});
  const reports = [];
  const report = (_, outcome) => reports.push(outcome);
  const importer = new Importer(client, workspace, {
    slow() {},
    imported: report,
    refused: report,
  });
  return {
    workspace,
    importer,
    reports,
    sizes: () => workspace.draft.items.map(({ size }) => size),
  };
}

test("a file of bins and a file of items are one instance, with no word of a missing list", async () => {
  const { workspace, importer, reports, sizes } = open();
  await importer.take([
    { content: "size\n4\n6" },
    { content: "demand,colour,shape\n10,red,round" },
  ]);
  assert.deepEqual([workspace.draft.bins.length, sizes()], [1, ["4", "6"]]);
  assert.deepEqual(
    reports[0].contents.warnings.map(({ code }) => code),
    ["skipped", "skipped"],
  );
});

test("a refused file changes nothing, and is named", async () => {
  const { workspace, importer, reports } = open();
  const before = workspace.draft;
  const bad = { content: "demand;size\n1,500;2" };
  await importer.take([{ content: "size\n4" }, bad]);
  const [{ faulty, error }] = reports;
  assert.deepEqual(
    [workspace.draft === before, faulty, error.code],
    [true, [bad], "unclear-number"],
  );
  assert.match(error.message, /--decimal/);
  assert.doesNotMatch(error.details.brief, /--decimal/);
});

test("reading added items again with a hint corrects them, and does not add them twice", async () => {
  const { importer, reports, sizes } = open();
  const before = sizes();
  const source = { content: "size\tcount\n1.500\t1", adds: true };
  const sources = [source];
  await importer.take(sources);
  assert.deepEqual(sizes(), [...before, "1.5"]);
  assert.ok(reports[0].contents.warnings.some(({ code }) => code === "decimal-point-assumed"));
  await importer.retry(sources, source, { decimal: "," });
  assert.deepEqual(sizes(), [...before, "1500"]);
});

test("a later import replaces one that is still being read", async () => {
  const { importer, reports, sizes } = open();
  await Promise.all([
    importer.take([{ content: "size\n1" }]),
    importer.take([{ content: "size\n2" }]),
  ]);
  assert.deepEqual([reports.length, sizes()], [1, ["2"]]);
});

test("a guessed encoding has a code", async () => {
  const { warnings } = await client.read(Buffer.from("name,demand,size\ncaf\xe9,4,4", "latin1"));
  assert.equal(warnings[0].code, "encoding-guessed");
});

const IN_CM = { content: "demand (cm),size (cm)\n240,120\n,80" };

test("a list with no unit does not take that of the file before it, unless it is told to", async () => {
  for (const [source, format, code] of [
    [{ content: "1.2, 0.8" }, undefined, "dropped"],
    [{ content: "1.2, 0.8", adds: true }, "0 cm", "assumed"],
    [{ content: "demand\n2" }, "0 cm", "assumed"],
    [{ content: "size (kg)\n2" }, "0 kg", "replaced"],
    [{ content: "size (m)\n2" }, "0 m", undefined],
  ]) {
    const { workspace, importer, reports } = open();
    await importer.take([IN_CM]);
    await importer.take([{ ...source, keepsBins: true }]);
    assert.deepEqual([workspace.draft.sizeFormat, reports[1].unitChange?.code], [format, code]);
  }
});

test("items are not added in a unit that the others cannot be converted to", async () => {
  const { importer, reports, sizes } = open();
  await importer.take([IN_CM]);
  await importer.take([{ content: "size (kg)\n2", adds: true }]);
  assert.deepEqual(sizes(), ["120", "80"]);
  assert.match(reports[1].error.message, /cannot be converted/);
});

test("clearing the bins leaves the items their unit", async () => {
  const { workspace, importer } = open();
  await importer.take([IN_CM]);
  assert.equal(withRows(workspace.draft, "bins", []).sizeFormat, "0 cm");
  assert.equal(withRows(workspace.draft, "items", []).sizeFormat, undefined);
});

test("a correction tells of an edited row that it leaves out, among equal ones", async () => {
  const { workspace, importer, reports, sizes } = open();
  const sources = [{ content: "demand,size\n9,5\n,5\n,5" }];
  await importer.take(sources);
  workspace.edit(withField(workspace.draft, "items", 2, "size", "6"));
  await importer.retry(sources, sources[0], { skip: [3] });
  assert.deepEqual([sizes(), reports[1].lostEdits], [["5", "6"], 0]);
  await importer.retry(sources, sources[0], { skip: [4] });
  assert.deepEqual([sizes(), reports[2].lostEdits], [["5", "5"], 1]);
});

test("a file of items alone has no bins until the user asks for the earlier ones", async () => {
  const { workspace, importer, reports } = open();
  await importer.take([IN_CM]);
  const sources = [{ content: "1.2, 0.8" }];
  await importer.take(sources);
  const { bins, sizeFormat } = workspace.draft;
  assert.deepEqual([bins, sizeFormat, reports[1].binsSetAside], [[], undefined, 1]);
  sources[0].keepsBins = true;
  await importer.take(sources);
  assert.deepEqual([workspace.draft.bins.length, reports[2].binsSetAside], [1, 0]);
});

test("a file of items goes with a file of bins that came just before it", async () => {
  const { workspace, importer } = open();
  await importer.take([{ content: "demand\n10\n12" }]);
  await importer.take([{ content: "size\n4" }]);
  assert.deepEqual([workspace.draft.bins.length, workspace.draft.items.length], [2, 1]);
});
