import assert from "node:assert/strict";
import { test } from "node:test";
import { Importer } from "../../www/state/importer.js";
import { Workspace } from "../../www/state/workspace.js";
import { watchedClient } from "../support/client.js";
import { newTab } from "../support/storage.js";

const { client } = watchedClient();

function open() {
  const [workspace, reports] = [new Workspace(newTab(), () => {}), []];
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
  await importer.take([{ content: "size\n4\n6" }, { content: "demand,colour\n10,red" }]);
  assert.deepEqual([workspace.draft.bins.length, sizes()], [1, ["4", "6"]]);
  assert.deepEqual(
    reports[0].contents.warnings.map(({ code }) => code),
    ["skipped", "skipped"],
  );
});

test("a refused file changes nothing, and is named", async () => {
  const { workspace, importer, reports } = open();
  const [before, bad] = [workspace.draft, { content: "demand;size\n1,500;2" }];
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
  const [before, source] = [sizes(), { content: "size\tcount\n1.500\t1", adds: true }];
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
