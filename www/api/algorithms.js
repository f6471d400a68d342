// The algorithm table of `src/algorithms/`, and the few algorithms that are chosen by default. All
// else that depends on an algorithm reads its row.

import { ALGORITHMS, VARIANTS } from "../../pkg/table.js";

/** @import { Algorithm, Contender } from "./internal.js" */

export { ALGORITHMS, VARIANTS };

export const DEFAULT_ALGORITHM = "branch-and-bound";
/** What the default is compared with, and where a search for counterexamples starts. */
export const DEFAULT_RIVAL = "heuristic";
export const DEFAULT_TO_PREDICT = "efficiency";
export const DEFAULT_ONLINE = "least-overfill";
export const DEFAULT_OPEN_BINS = 8;
export const DEFAULT_CONTENDERS = [DEFAULT_RIVAL, "hellwig", DEFAULT_ALGORITHM];
/** What the paper's heuristic runs, in the paper's order. */
export const HEURISTIC_PARTS = ["matching", "efficiency", "revenue", "fair"];

/** The row of a user's own algorithm. Its pseudocode is the option `code`. */
export const CODE = /** @type {Algorithm} */ (
  /** @type {unknown} */ ({
    id: "code",
    name: "Your algorithm",
    rule: "It does what your code says.",
    pseudocode: [],
    options: [],
    pace: "quick",
  })
);

const WITH_CODE = [...ALGORITHMS, CODE];

/** @param {string | null | undefined} id */
export const findAlgorithm = (id) => WITH_CODE.find((algorithm) => algorithm.id === id);

/**
 * The algorithms to choose from, with the user's own if they have written one.
 * @param {{ code?: string }} work
 */
export const algorithmsOf = ({ code }) => (code === undefined ? ALGORITHMS : WITH_CODE);

/**
 * Whether an algorithm takes the items one by one. For the user's own, this goes by the look of the
 * code, and decides only what the page offers.
 * @type {(algorithm: Algorithm, code?: string) => boolean}
 */
export function isOnline(algorithm, code = "") {
  /** @param {string} name */
  const defines = (name) => RegExp(`^\\s*(function|const|let|var)\\s+${name}\\b`, "m").test(code);
  return algorithm === CODE ? defines("place") && !defines("cover") : algorithm.online;
}

/**
 * The options that run an algorithm.
 * @param {{ settings: import("./internal.js").Settings, code?: string }} work
 * @param {string} id
 */
export const optionsOf = ({ settings, code }, id) => ({
  ...settings,
  algorithm: id,
  ...(id === CODE.id && { code }),
});

/**
 * The algorithm with this id, or else the default.
 * @param {string | undefined} id
 */
export const algorithmOf = (id) =>
  /** @type {Algorithm} */ (findAlgorithm(id) ?? findAlgorithm(DEFAULT_ALGORITHM));

/**
 * The same, but the user's own counts only if they have written one.
 * @type {(work: { code?: string }, id: string) => Algorithm}
 */
export const algorithmIn = (work, id) =>
  algorithmsOf(work).find((one) => one.id === id) ?? algorithmOf(DEFAULT_ALGORITHM);

/** @param {string} id */
export const rivalOf = (id) => (id === DEFAULT_ALGORITHM ? DEFAULT_RIVAL : DEFAULT_ALGORITHM);

/** @type {(algorithm: Algorithm) => Contender} */
const asContender = (algorithm) => ({
  id: algorithm.id,
  name: algorithm.name,
  algorithm,
  largest: false,
});

/** @returns {Contender[]} who can take part in an experiment */
export const contenders = () => [
  ...ALGORITHMS.map(asContender),
  ...VARIANTS.map((variant) => ({ ...variant, algorithm: algorithmOf(variant.algorithm) })),
  asContender(CODE),
];

/** @param {string} id of a contender */
export const nameOf = (id) =>
  (findAlgorithm(id) ?? VARIANTS.find((variant) => variant.id === id))?.name ?? id;

/**
 * An algorithm's pseudocode, as it reads with these settings.
 * @param {import("./internal.js").Algorithm} algorithm
 * @param {import("./internal.js").Settings} [settings]
 */
export const pseudocodeOf = ({ pseudocode, largestFirst }, { fill } = {}) =>
  (fill === "largest" && largestFirst) || pseudocode;
