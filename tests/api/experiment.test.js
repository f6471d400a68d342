import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { experiment, generate, solve } from "bincover";
import { ratioTable, worstCases } from "../../www/render/lab/own-tables.js";
import { agree, share } from "../../www/render/lab/statistics.js";
import { bincover } from "../support/command.js";

const RECORDED = JSON.parse(readFileSync("tests/fixtures/experiment.json", "utf8"));

test("a seed gives the same revenues on any number of workers, as it does natively", async () => {
  for (const workers of [1, 2, 4]) {
    const { revenues, milliseconds } = await experiment({ ...RECORDED.options, workers });
    assert.deepEqual(revenues, RECORDED.revenues);
    assert.ok(Object.values(milliseconds).every((ms) => ms > 0));
  }
});

test("each instance can be drawn and solved again from its seed", async () => {
  const ranges = { bins: [3, 9], kind: "revenue-equals-demand" };
  const result = await experiment({
    ...ranges,
    instances: 25,
    algorithms: ["fair", "heuristic-largest"],
  });
  for (const [index, seed] of result.seeds.entries()) {
    const instance = await generate({ ...ranges, seed });
    assert.deepEqual(
      [
        instance.bins.length,
        (await solve(instance, { algorithm: "fair", seed })).revenue,
        (await solve(instance, { algorithm: "heuristic", fill: "largest", seed })).revenue,
      ],
      [
        result.bins[index],
        result.revenues.fair[index],
        result.revenues["heuristic-largest"][index],
      ],
    );
  }
});

test("an abort keeps the first instances, the same as a whole run's", async () => {
  const stop = new AbortController();
  let last;
  const onProgress = (progress) => {
    last = progress;
    if (progress.done > 100) stop.abort();
  };
  await assert.rejects(experiment({ instances: 1e6, signal: stop.signal, onProgress }), {
    name: "AbortError",
  });
  const whole = await experiment({ instances: last.result.seeds.length });
  assert.deepEqual(last.result.revenues, whole.revenues);
});

test("an impossible request is refused before any instance is run", async () => {
  for (const [options, code, message] of [
    [{ size: [8, 1] }, "invalid-option", /"size" runs backwards/],
    [{ items: [3, 300], algorithms: ["exact"] }, "too-large", /300 items\. The exact algorithm/],
    [{ bins: 3000, items: 3000, algorithms: ["heuristic-hungarian"] }, "too-large", /cubic/],
    [{ instances: 1_000_001 }, "invalid-option", /from 1 to 1,000,000/],
    [{ algorithms: ["two-thirds"] }, "not-applicable", /Two thirds needs identical bins/],
    [{ algorithms: [] }, "invalid-option", /one or more/],
    [{ algorithms: ["__proto__"] }, "invalid-option", /no algorithm "__proto__"/],
    [{ kind: "odd" }, "invalid-option", /"kind" must be "generalized" or/],
    [
      { kind: "revenue-equals-demand", demand: [1, 2 ** 52] },
      "invalid-option",
      /"demand" must end/,
    ],
  ]) {
    await assert.rejects(experiment({ ...options, onProgress: assert.fail }), { code, message });
  }
});

test("α counts proved optima only, and needs an algorithm that proves", async () => {
  const hurried = await experiment({ instances: 300, workBudget: 0 });
  const proved = hurried.optima.filter((optimum) => optimum !== null).length;
  assert.ok(proved > 0 && proved < 300);
  assert.ok(ratioTable(hurried, String).figures.every(({ ours }) => ours.sample === proved));

  const quick = await experiment({ instances: 300, algorithms: ["heuristic", "hellwig"] });
  assert.deepEqual(ratioTable(quick, String).figures, []);
  const { heuristic, hellwig } = quick.revenues;
  assert.equal(
    worstCases(quick, 1).find(({ algorithm }) => algorithm === "hellwig").ratio,
    Math.max(...heuristic.map((revenue, index) => revenue / hellwig[index])),
  );
});

test("intervals are Wilson's, and agreement allows for both samples", () => {
  // The examples of Newcombe (1998): 81 of 263, and 0 of 20.
  const ends = ({ low, high }) => [low.toFixed(2), high.toFixed(2)];
  assert.deepEqual([share(81, 263), share(0, 20)].map(ends), [
    ["25.53", "36.62"],
    ["0.00", "16.11"],
  ]);
  assert.deepEqual(
    [540, 550].map((hits) => agree(share(500, 1000), share(hits, 1000))),
    [true, false],
  );
});

test("the paper's tables fall within sampling error of an independent implementation", () => {
  // Its figures in whole per cents: each algorithm optimal, and each earning more.
  const independent = {
    "2–6 × 3–7": [88, 58, 36, 1],
    "6–8 × 7–10": [63, 22, 67, 2],
    "8–10 × 10–12": [51, 14, 73, 3],
    "20–40 × 30–50": [90, 7],
    "50–80 × 50–100": [83, 16],
    "100–150 × 100–200": [83, 17],
    "150–200 × 200–300": [97, 3],
  };
  const { instances, tables } = JSON.parse(
    bincover(["experiment", "--format=json", "--seed=3"]).stdout,
  );
  assert.equal(instances, 61_000);
  const figures = tables
    .filter(({ id }) => /^table-[123]/.test(id))
    .flatMap((table) => table.figures);
  for (const [group, expected] of Object.entries(independent)) {
    const ours = figures.filter(
      (figure) => figure.group === group && /= 1|more/.test(figure.measure),
    );
    assert.equal(ours.length, expected.length);
    for (const [index, { value, low, high, measure }] of ours.entries()) {
      // The interval's width is 2.8 standard errors of the difference, and 0.5 is the rounding.
      assert.ok(
        Math.abs(value - expected[index]) < high - low + 0.5,
        `${group}, ${measure}: ${value}`,
      );
    }
  }
});

test("the command prints text and CSV, and refuses a wrong request with 2", () => {
  const paper = bincover(["experiment", "--instances", "20"]).stdout;
  for (const text of [/were fitted/, /reconstruction/, /98\.11 %/, /with Hungarian .* 686 s/])
    assert.match(paper, text);
  assert.match(paper, /too few to compare/);
  assert.doesNotMatch(paper, /in line/);

  const own = [
    "experiment",
    "--bins=2-30",
    "--items=3-40",
    "--seed=7",
    "--instances=40",
    "--algorithms=fair,hellwig",
  ];
  const [header, ...rows] = bincover([...own, "--format=csv"])
    .stdout.trim()
    .split("\n");
  assert.equal(header, "instance,seed,bins,items,optimum,fair,hellwig,fair ms,hellwig ms");
  assert.deepEqual(
    rows.map((row) => Number(row.split(",")[5])),
    RECORDED.revenues.fair,
  );
  assert.match(
    bincover(own).stdout,
    /^40 instances: bins 2–30, items 3–40, seed 7\..*Wins, ties and losses of Fair.*Worst cases/s,
  );

  for (const flags of [
    ["--size=8-1"],
    ["--size=big"],
    ["--items=300", "--algorithms=exact"],
    ["file"],
  ]) {
    const { status, stdout } = bincover(["experiment", ...flags]);
    assert.deepEqual([status, stdout], [2, ""]);
  }
});
