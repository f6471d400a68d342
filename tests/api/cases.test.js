// Instances with known answers, through the shipped wasm and through one freshly built.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { solve } from "bincover";
import { readCases } from "../support/instances.js";

const builds = { "the shipped wasm": solve };
if (process.env.FRESH_PKG) {
  const wasm = await import(pathToFileURL(`${process.env.FRESH_PKG}/bincover.js`));
  wasm.initSync({ module: readFileSync(`${process.env.FRESH_PKG}/bincover_bg.wasm`) });
  builds["the wasm built from source"] = async (instance, options) =>
    JSON.parse(wasm.solve(JSON.stringify(instance), { timeLimitMs: Infinity, ...options }).json);
}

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
