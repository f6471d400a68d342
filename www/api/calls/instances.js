// The calls that make an instance, or say what one holds, from numbers as people type them.

import { checked, GENERATE_RULES, withPairs } from "./options.js";
import { fromJson, serialize } from "./serialize.js";

/** @import { GenerateOptions, Instance } from "../index.js" */

/** @param {import("../workers/handover.js").Handover} solver */
export const instanceCalls = (solver) => ({
  /** @param {GenerateOptions} [options] */
  generate: async (options) =>
    solver.call("generate", [withPairs(checked(options, GENERATE_RULES))]),

  /** @param {Instance} instance */
  describe: async (instance) => solver.call("describe", [serialize(instance)]),

  /**
   * @param {string} text such as "4, 6×3, Milk 3.49"
   * @param {boolean} [plain] whether it is an attribute, which has no names or mixed numbers
   */
  splitSizes: async (text, plain = false) =>
    fromJson(
      await solver.run(({ pool, withoutLab }) =>
        pool.call("splitSizes", [text, plain, withoutLab]),
      ),
    ),

  /** @param {string} text with an item on each line */
  splitLines: async (text) => fromJson(await solver.lab.call("splitLines", [text])),

  /** @param {string[]} fields */
  unitsOf: (fields) => solver.lab.call("unitsOf", [fields]),

  /** @type {(old: string, amount: string, unit: string, bareUnit: string) => Promise<string>} */
  retype: (old, amount, unit, bareUnit) => solver.lab.call("retype", [old, amount, unit, bareUnit]),
});
