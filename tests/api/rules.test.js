// Rules through the API and the command.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { parse, shortfall, solve, trace } from "bincover";
import loadHighs from "highs";
import { verifyRules } from "../../bench/lib/verify.js";
import { RULE_EXAMPLES } from "../../www/state/rule-examples.js";
import { watchedClient } from "../support/client.js";
import { bincover } from "../support/command.js";
import { scratch } from "../support/folders.js";
import { ruledInstance } from "../support/rules.js";

const { client } = watchedClient();
const BEAM = { bins: [{ demand: 10, jointLoss: 1 }], items: [6, 5, 4] };

test("HiGHS finds the same optimum in the LP file, with long numbers too", async () => {
  const highs = await loadHighs();
  for (let seed = 1; seed <= 160; seed += 1) {
    const instance = ruledInstance(seed, seed > 120 ? 1_234_567 : 1);
    const solution = await solve(instance);
    verifyRules(instance, solution);
    const { Status, ObjectiveValue } = highs.solve(await client.writeInstance(instance, "lp"));
    assert.deepEqual(
      [Status, Math.round(ObjectiveValue) + 0],
      ["Optimal", solution.revenue],
      `seed ${seed}`,
    );
  }
});

test("a load is what is left after the joints, in a solution and in its steps", async () => {
  const { bins, leastLoad } = await solve(BEAM);
  assert.deepEqual([bins[0].items.toSorted(), bins[0].load, leastLoad], [[0, 1], 10, true]);
  assert.match((await trace(BEAM)).steps[0].text, /cannot obey the rules, so a greedy pass/);
  assert.deepEqual(await shortfall({ ...BEAM, items: [6] }), {
    size: 5,
    exactSize: "5",
    revenue: 1,
    proved: true,
  });
});

test("what cannot be done with rules is refused with its code, and a bad rule with its place", async () => {
  await assert.rejects(solve(BEAM, { algorithm: "heuristic" }), { code: "not-applicable" });
  const bins = [{ demand: 1 }, { demand: 10, maxLoad: 9 }];
  await assert.rejects(solve({ bins, items: [] }), {
    code: "invalid-instance",
    problems: [
      { list: "bins", index: 1, field: "maxLoad", cause: "The maxLoad 9 is below the demand 10." },
    ],
  });
  await assert.rejects(shortfall({ bins: [{ demand: 5, maxLoad: 6 }], items: [] }), {
    code: "not-applicable",
  });
});

test("the light module hands rules over, and never answers as if there were none", async () => {
  const light = watchedClient({ startsLight: true });
  assert.equal(
    (await light.client.solve({ bins: [{ demand: 5 }], items: [{ size: 5, group: "a" }] })).revenue,
    1,
  );
  assert.equal((await light.client.solve({ ...BEAM, version: 1, items: [6, 4] })).revenue, 1);
  assert.deepEqual(light.loaded, ["light"]);
  assert.equal((await light.client.solve({ ...BEAM, items: [6, 4] })).revenue, 0);
  const alone = watchedClient({ startsLight: true, missing: ["lab"] });
  await assert.rejects(alone.client.solve(BEAM), /Rules need the whole solver/);
});

test("each example's rule costs something", async () => {
  for (const { title, instance } of RULE_EXAMPLES) {
    const [ruled, free] = [await solve(instance), await solve({ ...instance, version: 1 })];
    assert.ok(ruled.provenOptimal && ruled.revenue > 0 && ruled.revenue < free.revenue, title);
  }
});

const LIST =
  "Part,Length (cm),Wood,Batch\na,125,oak,p\nb,120,oak,p\nc,120,ash,q\nd,121,ash,r\ne,60,ash,s";
const run = (flags) => bincover(["solve", "-", "--demand", "2.4 m", ...flags.split(" ")], LIST);

test("the command takes each rule as a flag", () => {
  for (const [flags, revenue] of [
    ["--seed 0", 2],
    ["--max-items 1", 0],
    ["--max-load 241", 1],
    ["--joint-loss 20mm --max-items 2", 1],
    ["--group Wood --accepts oak", 1],
    ["--group Wood --accepts oak,ash", 2],
    ["--group Batch --same-group", 1],
    ["--size 2 --apart Wood --joint-loss 1", 2],
    ["--apart Wood --max-load 240", 1],
  ]) {
    const { stdout, stderr } = run(`${flags} --format json`);
    assert.equal(stdout && JSON.parse(stdout).revenue, revenue, `${flags}: ${stderr}`);
  }
  assert.match(run("--joint-loss 2").stdout, /holds 243 cm after 2 cm lost at the joints/);
});

test("the command says what is wrong with a rule", () => {
  for (const [flags, status, message] of [
    ["--max-load 2m", 2, /--max-load: The maxLoad 2 is below the demand 2.4/],
    ["--max-load 200", 1, /The maxLoad 200 is below the demand 240/],
    ["--max-items many", 2, /--max-items: The maxItems must be a whole number/],
    ["--same-group", 1, /No item has a group. Name the column of the groups with --group/],
    ["--group Wood --accepts elm", 0, /--accepts names "elm", and no item has that group/],
    ["--group Colour", 1, /There is no column "Colour" for the groups/],
    ["--max-load 250 --shortfall", 0, /warning: With a limit on the load/],
  ]) {
    const outcome = run(flags);
    assert.equal(outcome.status, status, flags);
    assert.match(outcome.stderr, message);
  }
  assert.match(bincover(["solve", "-", "--max-items=2"], LIST).stderr, /goes with --demand/);
});

test("a file of bins with rules goes with a file of items in another unit", async (t) => {
  const folder = scratch(t);
  const files = {
    "items.csv": "Group,Size (mm)\noak,1210\noak,1205\nash,2400",
    "bins.csv": "Demand (cm),Joint loss,Accepts,Count\n240,1.5,oak,2",
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const { stdout } = bincover([
    "solve",
    "--format=json",
    ...Object.keys(files).map((name) => join(folder, name)),
  ]);
  assert.deepEqual(
    JSON.parse(stdout).bins.map(({ load }) => load),
    [2400],
  );
  assert.deepEqual((await parse(LIST, { size: 2, group: "Wood" })).instance.items[0], {
    size: 125,
    group: "oak",
  });
});
