// `--cover` and `--place`. People name a bin or an item as they see it, and the API wants its index.

import { letters } from "../render/text/names.js";
import { UsageError } from "./terminal.js";

/** @import { Pins, Summary } from "../api/internal.js" */

/**
 * @param {Summary} summary
 * @param {{ cover?: string[], place?: string[] }} flags
 * @returns {Pins}
 */
export function pinsOf({ bins, items }, { cover = [], place = [] }) {
  /** @type {(flag: string, text: string) => number} */
  const binOf = (flag, text) =>
    indexOf(
      `--${flag}`,
      "bin",
      bins.map(({ name }, index) => name ?? letters(index)),
      text,
    );
  return {
    cover: cover.map((text) => binOf("cover", text)),
    place: place.map((text) => {
      const [, item, target] = /^(.+)=(.+)$/s.exec(text) ?? [];
      if (!item) throw new UsageError(`--place must be like Milk=A or 3=Crate#2, not "${text}".`);
      const numbered = !bins.some(({ name }) => name === target) && /^(.+?) ?#(\d+)$/s.exec(target);
      const bin = binOf("place", numbered ? numbered[1] : target);
      const copy = numbered ? Number(numbered[2]) : 1;
      if (numbered && !(copy >= 1 && copy <= bins[bin].count))
        throw new UsageError(
          `--place: bin "${numbered[1]}" has no copy ${copy}. Copies count from 1.`,
        );
      const index = indexOf(
        "--place",
        "item",
        items.map(({ name }) => name),
        item,
      );
      if (items[index].size === 0n)
        throw new UsageError(`--place: "${item}" has size 0, so it never goes in a bin.`);
      return { item: index, bin, copy: copy - 1 };
    }),
  };
}

/**
 * @param {string} flag
 * @param {string} what
 * @param {(string | undefined)[]} names
 * @param {string} text a name, or else a number from 1
 */
function indexOf(flag, what, names, text) {
  const wanted = text.trim().toLowerCase();
  const found = names.flatMap((name, index) =>
    name?.trim().toLowerCase() === wanted ? index : [],
  );
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    const numbers = found
      .slice(0, 5)
      .map((index) => index + 1)
      .join(", ");
    throw new UsageError(
      `${flag}: several ${what}s are called "${text}". Give one by its number: ${numbers}.`,
    );
  }
  if (/^[1-9]\d*$/.test(wanted) && Number(wanted) <= names.length) return Number(wanted) - 1;
  throw new UsageError(
    `${flag}: there is no ${what} "${text}". Give its name, or its number from 1 to ${names.length}.`,
  );
}
