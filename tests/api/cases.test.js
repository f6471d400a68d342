// Instances with known answers, through the shipped wasm and through one freshly built.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { solve } from "bincover";
import { readCases, WASTEFUL } from "../support/instances.js";

/** One of the two solver modules in a folder, with no worker between. */
async function moduleIn(folder, name) {
  const wasm = await import(pathToFileURL(`${folder}/${name}.js`));
  wasm.initSync({ module: readFileSync(`${folder}/${name}_bg.wasm`) });
  return async (instance, options) => {
    const all = { timeLimitMs: Infinity, withoutLab: name !== "lab", ...options };
    return JSON.parse(wasm.solve(JSON.stringify(instance), all).json);
  };
}

const { FRESH_PKG } = process.env;
const builds = FRESH_PKG
  ? {
      "the light module, built from source": await moduleIn(FRESH_PKG, "bincover"),
      "the whole solver, built from source": await moduleIn(FRESH_PKG, "lab"),
    }
  : { "the shipped light module": await moduleIn("pkg", "bincover"), "the shipped API": solve };

for (const [build, run] of Object.entries(builds)) {
  describe(build, () => {
    test("every algorithm earns what an independent implementation does", async () => {
      for (const [line, expected] of readCases("algorithms").entries()) {
        const earns = async (revenue, algorithm, options) => {
          const solution = await run(expected.instance, { algorithm, ...options });
          assert.equal(
            solution.revenue,
            revenue,
            `line ${line + 1}: ${algorithm} ${JSON.stringify(options)}`,
          );
        };
        await earns(expected.optimum, "branch-and-bound");
        await earns(expected.optimum, "exact", { timeLimitMs: Infinity });
        await earns(expected.matching, "matching");
        await earns(expected.matching, "hungarian");
        await earns(expected.hellwig, "hellwig");
        for (const fill of ["smallest", "largest"]) {
          await earns(expected.efficiency[fill], "efficiency", { fill });
          await earns(expected.revenue[fill], "revenue", { fill });
          for (const [first, fair] of Object.entries(expected.fair[fill])) {
            await earns(fair, "fair", { fill, first });
            const best = Math.max(
              expected.matching,
              expected.efficiency[fill],
              expected.revenue[fill],
              fair,
            );
            await earns(best, "heuristic", { fill, first });
          }
        }
      }
    });

    for (const { about, instance, optimum, errorMentions } of readCases("edges")) {
      test(about, async () => {
        if (errorMentions) {
          const expected = { code: "invalid-instance", message: new RegExp(errorMentions) };
          return assert.rejects(run(instance, { algorithm: "branch-and-bound" }), expected);
        }
        for (const algorithm of ["branch-and-bound", "exact"]) {
          const { revenue, upperBound, provenOptimal } = await run(instance, { algorithm });
          assert.deepEqual([revenue, upperBound, provenOptimal], [optimum, optimum, true]);
        }
      });
    }
  });
}

test("the whole solver proves what only its linear program can", async () => {
  const run = await moduleIn(FRESH_PKG ?? "pkg", "lab");
  assert.equal((await run(WASTEFUL)).provedBy, "column-generation");
});
