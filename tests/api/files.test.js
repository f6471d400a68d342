import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { generate, parse, solve } from "bincover";
import loadHighs from "highs";
import { watchedClient } from "../support/client.js";
import { bincover } from "../support/command.js";
import { scratch } from "../support/folders.js";
import { input, OPTIMA } from "../support/inputs.js";

const { client } = watchedClient();
const read = (name, options) => parse(readFileSync(input(name)), { name, ...options });
const written = (format, instance) =>
  bincover(["solve", "-", "--format", format], JSON.stringify(instance)).stdout;
const NAMES = JSON.parse(readFileSync(input("names.json"), "utf8"));

test("each sample gives its optimum, through parse and through the command", async () => {
  const names = Object.keys(OPTIMA);
  for (const name of names)
    assert.equal((await solve((await read(name)).instance)).revenue, OPTIMA[name], name);
  const { stdout, status } = bincover([
    "solve",
    "--format=json",
    ...[...names, "bins.csv", "items.csv"].map(input),
  ]);
  assert.deepEqual(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).revenue),
    [...Object.values(OPTIMA), 240],
  );
  assert.equal(status, 0);
});

test("halves in different units are converted, or else refused as a pair", () => {
  const [bins, items] = ["bins.csv", "items.csv"].map((name) => join(scratch(), name));
  writeFileSync(bins, "Demand (t)\n2");
  writeFileSync(items, "Weight (kg)\n900\n1099\n1");
  const converted = bincover(["solve", bins, items, "--format=json"]);
  assert.deepEqual(JSON.parse(converted.stdout).bins[0].load, 2000);
  assert.match(converted.stderr, /in t were converted/);

  writeFileSync(items, "Length (cm)\n900");
  const { stdout, stderr, status } = bincover(["solve", bins, items, input("side-by-side.csv")]);
  assert.match(stderr, /bins.csv \+ .*items.csv.*demands are in t, but the sizes are in cm/);
  assert.match(stdout, /240/);
  assert.equal(status, 1);
});

test("--demand gives bins to a list of items, and a flag settles each doubt", () => {
  const run = (flags, text) => bincover(["solve", "-", "--format=json", ...flags.split(" ")], text);
  const cuts = "Length (mm),Pieces\n1200,4\n850,6";
  assert.equal(JSON.parse(run("--demand 2000", cuts).stdout).revenue, 4);
  assert.equal(JSON.parse(run("--demand 2.4m --revenue 2,5", cuts).stdout).revenue, 10);
  assert.equal(JSON.parse(run("--demand 2000 --skip 3", cuts).stdout).revenue, 2);
  for (const [flags, text, status, message] of [
    ["--seed 1", cuts, 1, /half an instance\. Give --demand/],
    ["--demand 2kg", cuts, 1, /cannot be converted/],
    ["--demand 5", "demand,size\n1,1", 1, /bins of its own/],
    ["--demand lots", cuts, 2, /--demand: The demand "lots" is not a number/],
    ["--revenue 2", cuts, 2, /--revenue goes with --demand/],
  ]) {
    const outcome = run(flags, text);
    assert.equal(outcome.status, status, flags);
    assert.match(outcome.stderr, message);
  }

  const unclear = "name;size\nLauta;120\nPalkki;80\nYhteensä;200";
  const [accept, keep] = run("--demand 200", unclear).stderr.match(/(?<=\()--\w+ [^)]+/g);
  const revenues = [accept, keep].map(
    (flag) => JSON.parse(run(`--demand 200 ${flag}`, unclear).stdout).revenue,
  );
  assert.deepEqual(revenues, [1, 2]);
});

test("what was skipped is told, and a hint settles what is unclear", async () => {
  assert.match((await read("stacked.csv")).warnings.join(), /total/i);
  assert.equal((await read("european.csv")).instance.bins[0].name, "Köln");
  assert.match((await read("or-library.txt")).warnings.join(), /p_01.*--pick/);
  assert.equal((await read("or-library.txt", { pick: 2 })).instance.title, "p_01");
  await assert.rejects(read("typo.csv"), { code: "invalid-file", message: /Row 4.*revenue.*3S/ });
  await assert.rejects(read("no-header.csv"), {
    code: "unclear-columns",
    message: /demand,revenue,size/,
  });
  assert.equal(
    (await read("no-header.csv", { columns: ["demand", "revenue", "size"] })).instance.bins.length,
    6,
  );
  await assert.rejects(parse("size\tname\n1,500\ta"), { code: "unclear-number" });
  assert.equal((await parse("size\tname\n1,500\ta", { decimal: "," })).instance.items[0].size, 1.5);
});

test("one bad file does not stop the rest, and the exit status tells", () => {
  const folder = scratch();
  const { status, stderr } = bincover([
    "solve",
    "--format=svg",
    "--output",
    folder,
    ...["typo.csv", "bpp.txt", "absent.csv", "csp.txt"].map(input),
  ]);
  assert.deepEqual([status, readdirSync(folder)], [1, ["bpp.svg", "csp.svg"]]);
  assert.match(stderr, /typo\.csv: Row 4.*absent\.csv: There is no such file/s);
});

test("an instance reads back unchanged from JSON and CSV, as version 1 of each does", async () => {
  const stored = JSON.parse(readFileSync("tests/fixtures/instance-v1.json", "utf8"));
  for (const instance of [stored, NAMES]) {
    const json = JSON.parse(written("instance-json", instance));
    assert.deepEqual((await parse(written("instance-csv", instance))).instance, json);
    assert.deepEqual(await solve(json), await solve(instance));
  }
  const csv = await parse(readFileSync("tests/fixtures/instance-v1.csv"));
  assert.deepEqual(csv.instance, JSON.parse(written("instance-json", stored)));
});

test("HiGHS solves the LP file to the same optimum", async () => {
  const highs = await loadHighs();
  const instances = [
    NAMES,
    JSON.parse(readFileSync("tests/fixtures/instance-v1.json", "utf8")),
    {
      bins: [{ demand: 0.8, revenue: 2.5, count: 3 }],
      items: [0.7, 0.1, "1/3", { size: 0.25, count: 4 }],
    },
    { bins: [{ demand: 9 }], items: [] },
  ];
  for (let seed = 0; seed < 5; seed += 1)
    instances.push(await generate({ bins: 4, items: 7, seed }));
  for (const instance of instances) {
    const { Status, ObjectiveValue } = highs.solve(written("lp", instance));
    assert.equal(Status, "Optimal");
    assert.ok(
      Math.abs(ObjectiveValue - (await solve(instance)).revenue) < 1e-6,
      JSON.stringify(instance),
    );
  }
});

test("HiGHS gets near ties right however long the numbers are, and only fine ones get a warning", async () => {
  const highs = await loadHighs();
  for (const [largest, places] of [
    [1e4, 0],
    [1e12, 0],
    [1e8, 2],
    [1e10, 9],
  ]) {
    for (let seed = 0; seed < 12; seed += 1) {
      const drawn = await generate({ bins: 3, items: 7, size: [largest / 20, largest], seed });
      const text = (units) => (units / 10 ** places).toFixed(places);
      // Each demand is what two items give, or one unit more.
      const bins = drawn.bins.map(({ revenue }, at) => ({
        demand: text(drawn.items[2 * at] + drawn.items[2 * at + 1] + ((seed >> at) & 1)),
        revenue,
      }));
      const instance = { bins, items: drawn.items.map(text) };
      const lp = await client.writeInstance(instance, "lp");
      assert.equal(Math.round(highs.solve(lp).ObjectiveValue), (await solve(instance)).revenue);
      assert.equal(lp.includes("Warning"), places > 2);
    }
  }
  const fine = { bins: [{ name: "箱 Köln", demand: "1.000000001" }], items: [0.5, "0.500000001"] };
  const { stdout, stderr } = bincover(["solve", "-", "--format=lp"], JSON.stringify(fine));
  assert.match(stdout, /Bin 1 is 箱 Köln/);
  assert.match(stderr, /warning: The sizes have more digits/);
});

test("the solution's CSV says which item goes in which bin", () => {
  const instance = {
    bins: [{ name: "=A1", demand: 10, revenue: 7 }],
    items: [{ name: "x, y", size: 4 }, 6, 1],
  };
  const csv = bincover(
    ["solve", "-", "--format=csv", "--algorithm=efficiency", "--fill=largest"],
    JSON.stringify(instance),
  ).stdout;
  assert.equal(csv, readFileSync("tests/fixtures/solution.csv", "utf8"));
});

test("names stay text in every format", () => {
  const name = '</script><img src=x onerror="alert(1)">\nEnd';
  const instance = { title: name, bins: [{ name, demand: 2 }], items: [{ name, size: 2 }] };
  for (const format of ["svg", "handout", "html"]) {
    const text = written(format, instance);
    assert.ok(text.includes("&#60;img") && !text.includes("<img"), format);
  }
  assert.equal(written("lp", instance).match(/^\s*End/gm).length, 1);
});

test("input past a limit is refused, with the limit", async () => {
  for (const [source, message] of [
    [new Uint8Array(50_000_001), /50 MB/],
    [`{"bins": [], "items": [], "x": ${"[".repeat(5000)}`, /100/],
    ['{"bins": [], "items": [{"size": 1, "count": 3000000}]}', /2,?000,?000/],
    [`2000001\n10\n${"1\n".repeat(2_000_001)}`, /2,?000,?000/],
    [`size${",other".repeat(20_000)}\n1${",1".repeat(20_000)}`, /16,?384/],
  ]) {
    await assert.rejects(parse(source), { code: /too-large|invalid-instance/, message });
  }
});

test("size, count and label name the columns, in parse and in the command", async () => {
  const cart = "Part,Price,Tax,Qty\nTea,4,0.2,2\nRice,7,0.3,1";
  const { instance, only } = await parse(cart, { size: "price", count: 4, label: "Part" });
  const items = [
    { name: "Tea", size: 4, count: 2 },
    { name: "Rice", size: 7 },
  ];
  assert.deepEqual([instance.items, only], [items, "items"]);
  await assert.rejects(parse(cart, { size: "Cost" }), { message: /"Cost".*"Price", "Tax"/ });
  await assert.rejects(parse(cart, { size: true }), { code: "invalid-option" });

  const flags = ["--size", "Price", "--count", "Qty", "--label", "1", "--demand", "7"];
  const { stdout, status } = bincover(["solve", "-", ...flags], cart);
  assert.equal(status, 0);
  assert.match(stdout, /Rice/);
  assert.equal(revenueOf(cart, flags), 2);
});

const revenueOf = (text, flags) =>
  JSON.parse(bincover(["solve", "-", "--format=json", ...flags], text).stdout).revenue;

test("--demand says that a table is a list of items, and may be in per cent", () => {
  assert.equal(revenueOf("Truck,Capacity\na,12\nb,7\nc,5", ["--demand", "12"]), 2);
  const inCells = "Exam,Share\na,30%\nb,20%\nc,45%\nd,7%\ne,11%";
  const inHeading = inCells.replaceAll("%", "").replace("Share", "Share (%)");
  for (const text of [inCells, inHeading]) assert.equal(revenueOf(text, ["--demand", "50%"]), 2);
  assert.equal(revenueOf(inCells, ["--demand", "0.5"]), 2);
  assert.equal(revenueOf(inHeading, ["--demand", "50"]), 2);
});
