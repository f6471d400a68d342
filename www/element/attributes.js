// What the attributes of <bin-covering> say. Each error names its attribute.

import { DEFAULT_ALGORITHM } from "../api/client.js";
import { splitSizes } from "../editor/size-list.js";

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
]);
export const MODES = /** @type {const} */ (["figure", "steps", "compare", "play", "edit"]);
export const THEMES = ["auto", "light", "dark"];

/** @type {(name: string, choices: readonly string[], text: string) => string} */
export const notAmong = (name, choices, text) =>
  `"${name}" must be one of ${choices.join(", ")}, not “${text.slice(0, 40)}”.`;

/**
 * The solver judges the numbers.
 * @param {Attributes} attributes
 * @returns {Instance}
 */
export function instanceIn({ bins, items }) {
  const sizes = splitSizes(items ?? "");
  if ("cause" in sizes) throw new Error(`In "items", ${sizes.cause}`);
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
    items: sizes.items.map(({ size, count }) => (count ? { size, count } : size)),
  };
}

/**
 * @param {Attributes} attributes
 * @param {string[]} ids of the algorithms that there are
 * @returns {Omit<Figure, "instance">}
 */
export function viewIn(attributes, ids) {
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
    if (text && !(/^\d{1,16}$/.test(text) && Number.isSafeInteger(+text) && +text >= least))
      throw new Error(
        `"${name}" must be a whole number of ${least} or more, not “${text.slice(0, 40)}”.`,
      );
    return text ? Number(text) : undefined;
  }
  const mode = choice("mode", MODES) ?? "figure";
  const algorithm = choice("algorithm", ids) ?? DEFAULT_ALGORITHM;
  const rival =
    choice("rival", ids) ?? (algorithm === DEFAULT_ALGORITHM ? "heuristic" : DEFAULT_ALGORITHM);
  const step = whole("step", 1);
  return {
    mode,
    algorithms: mode === "compare" ? [algorithm, rival] : [algorithm],
    step: step && step - 1,
    settings: {
      fill: choice("fill", ["smallest", "largest"]),
      first: choice("first", ["revenue", "efficiency"]),
      seed: whole("seed", 0),
    },
  };
}
