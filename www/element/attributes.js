// What the attributes of <bin-covering> say. Each error names its attribute.

import { ALGORITHMS, DEFAULT_ALGORITHM, rivalOf } from "../api/algorithms.js";
import { MAX_OPEN_BINS } from "../api/calls/options.js";
import { messageOf } from "../api/errors.js";
import { GAME_MODES } from "../components/common/figure-kinds.js";
import { readWhole } from "../render/text/whole.js";
import { SIDES } from "../state/packing.js";

/** @import { Instance } from "../api/index.js" */
/** @import { Figure } from "../components/figure.js" */
/** @typedef {Partial<Record<(typeof ATTRIBUTES)[number], string | null>>} Attributes */

export const ATTRIBUTES = /** @type {const} */ ([
  "bins",
  "items",
  "src",
  "mode",
  "algorithm",
  "rival",
  "step",
  "fill",
  "first",
  "seed",
  "code",
  "open-bins",
  "side",
  "size",
]);
export const MODES = /** @type {const} */ ([
  "figure",
  "steps",
  "compare",
  "play",
  "edit",
  "code",
  ...GAME_MODES,
]);
export const THEMES = ["auto", "light", "dark"];

/** @type {(name: string, choices: readonly string[], text: string) => string} */
export const notAmong = (name, choices, text) =>
  `"${name}" must be one of ${choices.join(", ")}, not “${text.slice(0, 40)}”.`;

/**
 * The solver judges the numbers.
 * @param {Attributes} attributes
 * @param {import("../api/figure-client.js").FigureClient} client
 * @returns {Promise<Instance>}
 */
export async function instanceIn({ bins, items }, client) {
  const { entries } = await client.splitSizes(String(items ?? ""), true).catch((error) => {
    throw error.code === "invalid-instance" ? new Error(`In "items", ${messageOf(error)}`) : error;
  });
  const words = (bins ?? "")
    .replace(/\s*:\s*/g, ":")
    .split(/[,;]?\s+|;/)
    .filter(Boolean);
  return {
    bins: words.map((word) => {
      const [demand, revenue, count, ...rest] = word.split(":");
      if (rest.length > 0 || word.includes(",") || word.split(":").includes(""))
        throw new Error(
          `In "bins", “${word.slice(0, 40)}” is not a bin. Write demand:revenue, with a space between bins.`,
        );
      return { demand, revenue, count };
    }),
    items: entries.map(([size, count]) => (count ? { size, count } : size)),
  };
}

/**
 * @param {Attributes} attributes
 * @returns {Omit<Figure, "instance">}
 */
export function viewIn(attributes) {
  /** @type {<T extends string>(name: keyof Attributes, choices: readonly T[]) => T | undefined} */
  function choice(name, choices) {
    const text = String(attributes[name] ?? "").trim();
    const chosen = choices.find((other) => other === text.toLowerCase());
    if (text && !chosen) throw new Error(notAmong(name, choices, text));
    return chosen;
  }
  /** @type {(name: keyof Attributes, least: number) => number | undefined} */
  function whole(name, least) {
    const text = String(attributes[name] ?? "").trim();
    const number = readWhole(text);
    if (text && !(Number.isSafeInteger(number) && Number(number) >= least))
      throw new Error(
        `"${name}" must be a whole number of ${least} or more, not “${text.slice(0, 40)}”.`,
      );
    return number;
  }
  const ids = ALGORITHMS.map(({ id }) => id);
  const mode = choice("mode", MODES) ?? "figure";
  const algorithm = choice("algorithm", ids) ?? DEFAULT_ALGORITHM;
  const rival = choice("rival", ids) ?? rivalOf(algorithm);
  const step = whole("step", 1);
  const openBins = whole("open-bins", 1);
  if (Number(openBins) > MAX_OPEN_BINS)
    throw new Error(`"open-bins" may be up to ${MAX_OPEN_BINS}.`);
  return {
    mode,
    game: { side: choice("side", SIDES), size: whole("size", 1) },
    algorithms: mode === "compare" ? [algorithm, rival] : [algorithm],
    step: step && step - 1,
    settings: {
      fill: choice("fill", ["smallest", "largest"]),
      first: choice("first", ["revenue", "efficiency"]),
      seed: whole("seed", 0),
      openBins,
    },
  };
}
