// Solves programs with HiGHS. It lives in a worker so that an overrun can be stopped.

import { createRequire } from "node:module";
import { parentPort } from "node:worker_threads";
import { checkedGain, MODELS } from "./models.js";

/** @import { Numbers, Program } from "./models.js" */

const highs = await createRequire(import.meta.url)("highs")();

/** @param {Program} program */
function lpText({ variables, rows }) {
  /** @param {[number, number][]} terms */
  const sum = (terms) =>
    terms
      .map(([variable, times]) => `${times < 0 ? "-" : "+"} ${Math.abs(times)} x${variable}`)
      .join("\n");
  return [
    // Naming every variable here numbers the columns in this order.
    `Maximize\n${sum(variables.map(({ gain }, variable) => [variable, gain]))}`,
    "Subject To",
    ...rows
      .filter(({ terms }) => terms.length > 0)
      .map(({ terms, most }) => `${sum(terms)} <= ${most}`),
    "Bounds",
    ...variables.map(({ upper }, variable) => `x${variable} <= ${upper}`),
    "General",
    ...variables.map((_, variable) => `x${variable}`),
    "End",
  ].join("\n");
}

/**
 * @param {{ model: string | { lp: string }, numbers: Numbers, seconds: number }} request
 * @returns {import("./peer.js").Outcome}
 */
function solve({ model: name, numbers, seconds }) {
  const program = typeof name === "string" ? MODELS[name](numbers) : undefined;
  const data = typeof name === "string" ? program && lpText(program) : name.lp;
  if (!data) return { remark: "too large" };
  const model = highs.createModel({ format: "lp", data });
  try {
    // Revenues are whole, so a gap below 1 is a proof.
    model.options.set({
      output_flag: false,
      time_limit: seconds,
      mip_rel_gap: 0,
      mip_abs_gap: 0.999,
    });
    parentPort?.postMessage("started");
    const start = performance.now();
    model.run();
    const ms = performance.now() - start;
    const found = model.info.get("primal_solution_status") === 2;
    const gain = () =>
      program
        ? checkedGain(program, model.getSolution().colValue)
        : Math.round(model.info.get("objective_function_value"));
    if (!found && numbers.earning) return { ms, remark: "no solution" };
    const revenue = found ? gain() : 0;
    if (revenue === undefined) return { ms, remark: "invalid" };
    return { ms, revenue, bound: Math.floor(model.info.get("mip_dual_bound") + 1e-4) };
  } finally {
    model.dispose();
  }
}

// The first solve pays for compiling the wasm, so it is not a measured one.
const warmUp = {
  bins: [
    { demand: 7, revenue: 3, count: 3 },
    { demand: 5, revenue: 2, count: 2 },
  ],
  items: [4, 3, 2].map((size) => ({ size, count: 3 })),
  totalSize: 27,
};
for (const model of Object.keys(MODELS)) solve({ model, numbers: warmUp, seconds: 1 });
parentPort?.on("message", (request) => parentPort?.postMessage(solve(request)));
parentPort?.postMessage("ready");
