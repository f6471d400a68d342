// An instance and a view of it, as the attributes of <bin-covering>.

import { CODE, DEFAULT_ALGORITHM } from "../api/algorithms.js";
import { serialize } from "../api/calls/serialize.js";

/** @import { Instance } from "../api/index.js" */
/** @import { Settings } from "../api/internal.js" */

/**
 * Only those that differ from their defaults.
 * @param {Instance} instance
 * @param {{ mode?: string, algorithm?: string, rival?: string, step?: number, settings?: Settings, code?: string,
 *   game?: { side?: string, size?: number } }} view
 * @param {string} mode the element's
 * @returns {[name: string, value: string][]}
 */
export function attributesOf(instance, view, mode) {
  const { algorithm, rival, step, game, settings: { fill, first, seed, openBins } = {} } = view;
  const hasOwnNumbers = mode === "adversary" || mode === "family";
  const isUnsaid = algorithm === DEFAULT_ALGORITHM || algorithm === CODE.id || mode === "code";
  const attributes = {
    ...(!hasOwnNumbers && (asLists(instance) ?? { instance: serialize(instance) })),
    algorithm: isUnsaid ? undefined : algorithm,
    rival: mode === "compare" && view.mode === "compare" ? rival : undefined,
    mode: mode === "figure" ? undefined : mode,
    step: step !== undefined && (mode === "steps" || mode === "edit") ? step + 1 : undefined,
    fill,
    first,
    seed: seed || undefined,
    "open-bins": openBins,
    side: mode === "adversary" ? game?.side : undefined,
    size: mode === "family" ? game?.size : undefined,
    code: ["code", "online", "adversary"].includes(mode) ? view.code : undefined,
  };
  return Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, String(value)]],
  );
}

/**
 * The short form, which has no room for names, units or rules.
 * @param {Instance} instance
 */
function asLists({ bins, items, sizeFormat, revenueFormat }) {
  const rows = items.map((item) => (typeof item === "object" ? item : { size: item }));
  /** @param {object} row */
  const hasMore = (row) =>
    Object.entries(row).some(([key, value]) => value && !/^(demand|revenue|size|count)$/.test(key));
  if (sizeFormat || revenueFormat || [...bins, ...rows].some(hasMore)) return undefined;
  const words = [
    bins.map(
      ({ demand, revenue, count }) =>
        `${demand}:${revenue ?? 1}${count == null ? "" : `:${count === "∞" ? "unlimited" : count}`}`,
    ),
    rows.map(({ size, count }) => `${size}${count == null ? "" : `x${count}`}`),
  ];
  const plain = words
    .flat()
    .every((word) => /^[\d./]+((:|x)([\d./]+|unlimited))*$/.test(word) && !/^0\d/.test(word));
  return plain ? { bins: words[0].join(" "), items: words[1].join(" ") } : undefined;
}

/**
 * @param {[name: string, value: string][]} attributes
 * @param {string} [content]
 */
export function tagOf(attributes, content = "") {
  const written = attributes.map(([name, value]) => {
    // Template engines of documentation sites read {{ and {%, even in an attribute. And in
    // Markdown, a tag must stay on one line.
    const text = value.replace(
      /[&<>'\n]|\{(?=[{%#])/g,
      (character) => `&#${character.charCodeAt(0)};`,
    );
    return text.includes('"') ? ` ${name}='${text}'` : ` ${name}="${text}"`;
  });
  return `<bin-covering${written.join("")}>${content}</bin-covering>`;
}
