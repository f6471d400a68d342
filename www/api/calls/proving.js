// The calls that prove a bound, check a proof, and check someone's solution.

import { verify as verifyAsGiven } from "../../../checker/verify.js";
import { toError } from "../errors.js";
import { CERTIFY_RULES, checked } from "./options.js";
import { serialize } from "./serialize.js";
import { DEFAULT_TIME_LIMIT_MS } from "./solving.js";

/** @import { Certificate, Instance, Picture, SolutionFault, SolveOptions } from "../index.js" */
/** @import { Answer } from "../internal.js" */
/** @typedef {{ bins: number, atMost?: number, cover?: number[] }} Split */
/** @typedef {{ split: Split, holds: boolean }[]} Path the decisions that lead to a case */

/** The search for the optimum gets this share of the time, and its certificate the rest. */
const SHARE_OF_SOLVING = 0.6;

/** @type {typeof import("../index.js").verify} */
export const verify = async (instance, certificate) =>
  verifyAsGiven(JSON.parse(serialize(instance)), certificate);

/** @param {import("../figure-client.js").FigureClient} client */
export function provingCalls({ solver: { lab }, answer, describe }) {
  /**
   * A certificate of an answer's bound. If the time runs out, it is of a weaker one.
   * @param {Instance} instance
   * @param {Answer} best
   * @param {SolveOptions} options
   */
  async function prove(instance, best, { timeLimitMs, workBudget, signal }) {
    const { json, ...bounds } = await lab.call(
      "certify",
      [serialize(instance), { timeLimitMs, workBudget }, best.bound],
      { signal, long: true },
    );
    return { ...bounds, certificate: /** @type {Certificate} */ (JSON.parse(json)) };
  }

  /** @param {Instance} instance */
  const refuseRules = (instance) => lab.call("beginCertifying", [serialize(instance)]);

  /**
   * Like `certify`, with exact numbers.
   * @param {Instance} instance
   * @param {SolveOptions} [options]
   * @param {(options: SolveOptions) => Promise<Answer>} [solve]
   * @returns {Promise<{ best: Answer, certificate: Certificate | null }>}
   */
  async function certified(instance, options, solve = (given) => answer(instance, given)) {
    const given = checked(options, CERTIFY_RULES);
    const { timeLimitMs = DEFAULT_TIME_LIMIT_MS, cover = [], place = [] } = given;
    if (cover.length + place.length > 0) {
      const message = "Pins cannot be certified, because a certificate bounds the whole instance.";
      throw toError({ code: "not-applicable", message });
    }
    const start = performance.now();
    await refuseRules(instance);
    const best = await solve({ ...given, timeLimitMs: SHARE_OF_SOLVING * timeLimitMs });
    const left = Math.max(0, timeLimitMs - (performance.now() - start));
    const proof = await prove(instance, best, { ...given, timeLimitMs: left });
    const { certificate, bound, upperBound } = proof;
    if (bound === best.bound) return { best, certificate };
    if (best.solution.provenOptimal) return { best, certificate: null };
    return { best: { ...best, bound, solution: { ...best.solution, upperBound } }, certificate };
  }

  /**
   * Like `check`, with a picture of the covers that have no fault.
   * @param {Instance} instance
   * @param {any} solution
   * @returns {Promise<{ faults: SolutionFault[], picture: Picture }>}
   */
  async function review(instance, solution) {
    const { covers, places, malformed } = coversOf(solution);
    const json = await lab.call("check", [serialize(instance), JSON.stringify(covers)]);
    const { faults, picture } = JSON.parse(json);
    for (const fault of faults) {
      fault.bin = covers[fault.index][0];
      fault.index = places[fault.index];
    }
    return { faults: [...malformed, ...faults].sort((a, b) => a.index - b.index), picture };
  }

  return {
    certified,
    prove,
    refuseRules,
    review,
    verify,

    /** @type {typeof import("../index.js").certify} */
    async certify(instance, options) {
      const { best, certificate } = await certified(instance, options);
      return { solution: best.solution, certificate };
    },

    /** @type {typeof import("../index.js").check} */
    async check(instance, solution) {
      const { faults, picture } = await review(instance, solution);
      return { valid: faults.length === 0, revenue: picture.revenue, faults };
    },

    /**
     * Like `verify`, but units, which the checker does not convert, are first read by the solver.
     * @type {typeof verify}
     */
    verifyTyped: async (instance, certificate) =>
      verify(hasUnits(instance) ? plainOf(await describe(instance)) : instance, certificate),

    /** @param {Instance} instance */
    pour: (instance) => lab.call("pour", [serialize(instance)]),

    /**
     * What some prices show about a case. Without them, each item's price is its size.
     * @param {Instance} instance
     * @param {number[]} [prices] one for each size, the largest first
     * @param {Path} [path]
     */
    appraise(instance, prices, path = []) {
      const splits = JSON.stringify(path.map(({ split, holds }) => [split, holds]));
      return lab.call("appraise", [serialize(instance), splits, JSON.stringify(prices ?? null)]);
    },
  };
}

/**
 * The entries of a solution that have the right shape, and a fault for each of the others.
 * @param {any} solution
 */
function coversOf(solution) {
  /** @type {[bin: number, items: number[]][]} */
  const covers = [];
  /** @type {number[]} for each cover, its index in the solution */
  const places = [];
  /** @type {SolutionFault[]} */
  const malformed = [];
  /** @param {unknown} value */
  const isIndex = (value) =>
    Number.isInteger(value) && Number(value) >= 0 && Number(value) < 2 ** 31;
  if (!Array.isArray(solution?.bins)) {
    const message = 'A solution needs a list of "bins", each like { "bin": 0, "items": [1, 2] }.';
    return { covers, places, malformed: [{ code: "malformed", message }] };
  }
  for (const [index, entry] of solution.bins.entries()) {
    const { bin, items } = entry ?? {};
    if (isIndex(bin) && Array.isArray(items) && Array.from(items).every(isIndex)) {
      covers.push([bin, items]);
      places.push(index);
    } else {
      const message = isIndex(bin)
        ? 'Its "items" must be a list of indices into the instance, from 0.'
        : 'Its "bin" must be an index into the instance, from 0.';
      malformed.push({ code: "malformed", index, message });
    }
  }
  return { covers, places, malformed };
}

/** @param {Instance} instance */
function hasUnits({ typed, bins, items }) {
  /** @param {unknown} value */
  const hasUnit = (value) => typeof value === "string" && /[^\d./\s]/.test(value);
  return (
    typed ||
    bins.some(({ demand, revenue }) => hasUnit(demand) || hasUnit(revenue)) ||
    items.some((item) => hasUnit(Object(item).size ?? item))
  );
}

/**
 * @param {import("../internal.js").Summary} summary
 * @returns {Instance}
 */
const plainOf = ({ bins, items, sizeScale, revenueScale }) => ({
  bins: bins.map(({ demand, revenue, count }) => ({
    demand: `${demand}/${sizeScale}`,
    revenue: `${revenue}/${revenueScale}`,
    count,
  })),
  items: items.map(({ size, count }) => ({ size: `${size}/${sizeScale}`, count })),
});
