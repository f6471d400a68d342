// Other people's solutions and folders: `check`, and the commands `check` and `bench`.

import assert from "node:assert/strict";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { check, solve, verify } from "bincover";
import { dice, smallInstance } from "../support/brute.js";
import { bincover } from "../support/command.js";
import { scratch } from "../support/folders.js";
import { ORDERS } from "../support/instances.js";

const TWO = {
  bins: [
    { demand: 10, revenue: 25 },
    { demand: 6, revenue: 12 },
  ],
  items: [4, 6, 5, 7],
};
const codesOf = async (bins, instance = TWO) =>
  (await check(instance, { bins })).faults.map(({ code, index }) => `${index} ${code}`);

function folderWith(files) {
  const folder = scratch();
  for (const [name, content] of Object.entries(files))
    writeFileSync(join(folder, name), content.length ? content : JSON.stringify(content));
  return (name = "") => join(folder, name);
}

test("check trusts only the bins and their items, and names each fault", async () => {
  const boasting = { revenue: 99, bins: [{ bin: 0, items: [0, 1], load: 1 }] };
  assert.deepEqual(await check(TWO, boasting), { valid: true, revenue: 25, faults: [] });
  const bins = [
    { bin: 0, items: [0, 1] },
    { bin: 0, items: [2, 3] },
    { bin: 2, items: [] },
    { bin: 1, items: [0, 9] },
    { bin: "A", items: [] },
  ];
  assert.deepEqual(await codesOf(bins), [
    "1 bin-overused",
    "2 unknown-bin",
    "3 item-overused",
    "3 unknown-item",
    "4 malformed",
  ]);
  assert.deepEqual(await codesOf([{ bin: 1, items: [2] }]), ["0 not-covered"]);
  const ruled = { ...TWO, bins: [{ demand: 10, maxItems: 1 }] };
  assert.deepEqual(await codesOf([bins[0]], ruled), ["0 rule-broken"]);
  for (const solution of [null, 7, {}, { bins: "none" }])
    assert.equal((await check(TWO, solution)).valid, false);
});

test("a solution is valid just if plain counting says so", async () => {
  const below = dice(5);
  let valid = 0;
  for (let round = 0; round < 500; round += 1) {
    const instance = smallInstance(below);
    const { bins } = await solve(instance);
    const entry = bins[below(bins.length || 1)];
    if (entry && round % 3 === 0) entry.items[0] = below(instance.items.length);
    if (entry && round % 3 === 1) entry.bin = below(instance.bins.length);
    const used = bins.flatMap(({ items }) => items);
    const isValid =
      new Set(used).size === used.length &&
      bins.every(({ bin, items }) => {
        const { demand, count } = instance.bins[bin];
        const copies = bins.filter((other) => other.bin === bin).length;
        return (
          items.reduce((sum, at) => sum + instance.items[at], 0) >= demand && !(copies > count)
        );
      });
    assert.equal(
      (await check(instance, { bins })).valid,
      isValid,
      JSON.stringify([instance, bins]),
    );
    valid += Number(isValid);
  }
  assert.ok(valid > 100 && valid < 450, `${valid}`);
});

test("solve writes a certificate, with which check calls the solution optimal", () => {
  const at = folderWith({ "orders.json": ORDERS, "poor.json": { bins: [{ bin: 0, items: [0] }] } });
  const proof = ["--certificate", at("proof.json")];
  const solved = bincover(["solve", at("orders.json"), "--format", "json", ...proof]);
  // PowerShell saves what is piped as UTF-16.
  writeFileSync(at("best.json"), Buffer.from(`\ufeff${solved.stdout}`, "utf16le"));
  const run = (solution) => bincover(["check", at("orders.json"), at(solution), ...proof]);

  const best = run("best.json");
  assert.equal(best.status, 0, best.stderr);
  assert.match(best.stdout, /valid, and earns 240.*nothing earns more than 240.*is optimal/s);
  const poor = run("poor.json");
  assert.equal(poor.status, 1);
  assert.match(poor.stdout, /bins\[0\]: Bin A holds 5, which is short/);
  assert.doesNotMatch(poor.stdout, /is optimal/);

  writeFileSync(at("proof.json"), readFileSync(at("proof.json"), "utf8").replace("240", "235"));
  const forged = run("best.json");
  assert.equal(forged.status, 1);
  assert.match(forged.stdout, /not accepted\. Step 1 allows more/);
});

const rowsOf = (text) => {
  const [names, ...rows] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return rows.map((cells) => Object.fromEntries(names.map((name, at) => [name, cells[at]])));
};

test("bench writes a row and a certificate for each problem, and goes on where it stopped", async () => {
  const at = folderWith({});
  mkdirSync(at("set"));
  writeFileSync(at("set/orders.json"), JSON.stringify(ORDERS));
  writeFileSync(at("set/wrong.json"), '{"bins":[{"demand":-1}],"items":[]}');
  copyFileSync("tests/inputs/or-library.txt", at("set/library.txt"));
  const args = ["bench", at("set"), "--output", at("rows.csv"), "--certificates", at("proofs")];
  const first = bincover([...args, "--jobs", "2"]);
  assert.equal(first.status, 1);
  assert.match(first.stderr, /4 of 4 done, 3 proved/);

  const text = readFileSync(at("rows.csv"), "utf8");
  const rows = rowsOf(text);
  const { revenue, bound, proof, seed, version, certificate } = rows[2];
  assert.deepEqual([revenue, bound, proof, seed], ["240", "240", "pouring", "0"]);
  assert.equal(version, JSON.parse(readFileSync("package.json")).version);
  assert.deepEqual(await verify(ORDERS, JSON.parse(readFileSync(certificate))), {
    upperBound: 240,
  });
  assert.notEqual(rows[0].problem, rows[1].problem);
  assert.equal(readdirSync(at("proofs")).length, 3);

  // The third row is cut off, as by a power cut.
  writeFileSync(
    at("rows.csv"),
    text.slice(0, text.indexOf("pouring", text.indexOf("orders.json"))),
  );
  writeFileSync(at("set/wrong.json"), JSON.stringify(TWO));
  const second = bincover(args);
  assert.equal(second.status, 0, second.stderr);
  assert.match(second.stderr, /Going on after 2 rows/);
  const all = rowsOf(readFileSync(at("rows.csv"), "utf8"));
  assert.deepEqual(all.slice(0, 2), rows.slice(0, 2));
  assert.deepEqual(
    all.slice(2).map((row) => row.revenue),
    ["240", "37"],
  );
});

test("bench runs a changed file again, and passes its warnings on", () => {
  const at = folderWith({ "one.json": ORDERS });
  const run = () => bincover(["bench", at("one.json"), "--output", at("rows.csv")]);
  run();
  writeFileSync(at("one.json"), JSON.stringify({ ...TWO, bins: [{ demand: 4, maxitems: 1 }] }));
  assert.match(run().stderr, /warning: .*maxitems/);
  assert.deepEqual(
    rowsOf(readFileSync(at("rows.csv"), "utf8")).map((row) => row.revenue),
    ["1"],
  );
});

test("a certificate never replaces another file, and takes a unit in any spelling", () => {
  const hours = { bins: [{ demand: "2 hours", revenue: "1/3" }], items: ["1 hour", "1 hour"] };
  const at = folderWith({
    "hours.json": hours,
    "both.json": { bins: [{ bin: 0, items: [0, 1] }] },
  });
  const into = (name) => bincover(["solve", at("hours.json"), "--certificate", at(name)]);
  assert.match(into("hours.json").stderr, /is not a certificate, so it was left/);
  assert.deepEqual([into("proof.json").status, into("proof.json").status], [0, 0]);
  const checked = bincover([
    "check",
    at("hours.json"),
    at("both.json"),
    "--certificate",
    at("proof.json"),
  ]);
  assert.match(checked.stdout, /nothing earns more than 1\/3\./);
});

test("bench never writes over a file that is not its own", () => {
  const at = folderWith({ "orders.json": ORDERS, "mine.csv": "a,b\n1,2\n" });
  const { status, stderr } = bincover(["bench", at("orders.json"), "--output", at("mine.csv")]);
  assert.equal(status, 1);
  assert.match(stderr, /not a table of bincover bench/);
  assert.equal(readFileSync(at("mine.csv"), "utf8"), "a,b\n1,2\n");
});
