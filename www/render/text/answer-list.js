// An answer as a list to follow: what goes in each bin, and what is left. The page shows it, and
// the command prints it.

import { lesser, loadOf, revenueOf } from "../totals.js";
import { binName, copyMark } from "./names.js";
import { amountsOf, countOf, formatNumber } from "./numbers.js";

/** @import { Picture } from "../../api/index.js" */
/** @import { Summary } from "../../api/internal.js" */

/**
 * @typedef {object} Section some identical stacks, or the items left over
 * @property {string} title
 * @property {string} about
 * @property {[label: string, size: string][]} rows one for each kind of item, if any has a name
 * @property {string} others or else all of them on one line
 *
 * @typedef {object} AnswerList
 * @property {number} length how many sections the covered bins make
 * @property {(index: number) => Section} section Each is written only when it is asked for.
 * @property {() => Section} leftOver
 * @property {string} uncovered empty if there is none
 * @property {string} totals
 */

/** More uncovered bins than this are counted, and not named. */
const MAX_NAMED = 30;

/**
 * @param {Summary} summary
 * @param {Picture} picture a solution
 * @returns {AnswerList}
 */
export function answerList(summary, picture) {
  const { size, revenue } = amountsOf(summary);
  const covered = summary.bins.map(() => 0);
  /** @type {Map<string, { bin: number, items: number[], copies: number[] }>} */
  const alike = new Map();
  for (const { bin, items } of picture.bins) {
    const key =
      summary.bins[bin].count > 1
        ? `${bin} ${items.map((item) => kindOf(summary, item)).sort()}`
        : `${bin}`;
    const stack = alike.get(key) ?? { bin, items, copies: [] };
    stack.copies.push(covered[bin]++);
    alike.set(key, stack);
  }
  const stacks = [...alike.values()];
  const left = loadOf(summary, picture.unusedItems);
  const demanded = picture.bins.reduce((sum, { bin }) => sum + summary.bins[bin].demand, 0n);
  const least =
    summary.bins.length > 0 ? summary.bins.map(({ demand }) => demand).reduce(lesser) : undefined;
  const used = summary.totalSize - left;

  return {
    length: stacks.length,
    section(index) {
      const { bin, items, copies } = stacks[index];
      const { demand, revenue: pay, count } = summary.bins[bin];
      const load = loadOf(summary, items);
      const several = copies.length > 1;
      const which = several
        ? ` ×${formatNumber(copies.length)}`
        : copyMark(count > 1 ? copies[0] : undefined);
      const waste = load > demand ? ` (${size(load - demand)} over)` : "";
      return {
        title: binName(summary, bin) + which,
        about: `${several ? "each " : ""}holds ${size(load)}, needs ${size(demand)}${waste}, earns ${revenue(pay)}`,
        ...contents(summary, items, " + "),
      };
    },
    leftOver: () => ({
      title: "Left over",
      about:
        picture.unusedItems.length > 0
          ? `${countOf(picture.unusedItems.length, "item")}, ${size(left)} in all`
          : "nothing",
      ...contents(summary, picture.unusedItems, ", "),
    }),
    uncovered: uncoveredNames(summary, covered),
    totals:
      picture.bins.length === 0 && least !== undefined
        ? `No bin is covered. The items add up to ${size(left)}, and a bin needs at least ${size(least)}.`
        : `${countOf(picture.bins.length, "bin")} covered, earning ${revenue(revenueOf(summary, picture))}. Used: ${size(used)} for the ${size(demanded)} needed.`,
  };
}

/**
 * @param {AnswerList} list
 * @returns {string[]} its lines, as plain text
 */
export function listLines({ length, section, leftOver, uncovered, totals }) {
  /** @param {Section} one */
  const lines = ({ title, about, rows, others }) => [
    `${title}: ${about}`,
    ...[...rows.map((row) => row.join("  ")), ...(others ? [others] : [])].map(
      (line) => `  ${line}`,
    ),
    "",
  ];
  return [
    ...Array.from({ length }, (_, index) => section(index)).flatMap(lines),
    ...lines(leftOver()),
    ...(uncovered ? [`Not covered: ${uncovered}`] : []),
    `Total: ${totals}`,
  ];
}

/**
 * Items of one name and size are alike to whoever follows the list.
 * @type {(summary: Summary, item: number) => string}
 */
const kindOf = ({ items }, item) => JSON.stringify([`${items[item].size}`, items[item].name]);

/**
 * @param {Summary} summary
 * @param {number[]} items
 * @param {string} joint
 * @returns {Pick<Section, "rows" | "others">}
 */
function contents(summary, items, joint) {
  /** @type {Map<string, { name?: string, size: bigint, copies: number }>} */
  const kinds = new Map();
  for (const item of items) {
    const key = kindOf(summary, item);
    const kind = kinds.get(key) ?? { ...summary.items[item], copies: 0 };
    kind.copies += 1;
    kinds.set(key, kind);
  }
  const format = amountsOf(summary).size;
  /** @type {Section["rows"]} */
  const rows = [];
  const others = /** @type {string[]} */ ([]);
  const anyName = [...kinds.values()].some(({ name }) => name);
  for (const { name, size, copies } of kinds.values()) {
    const times = copies > 1 ? ` ×${formatNumber(copies)}` : "";
    if (anyName) rows.push([(name ?? "(no name)") + times, format(size) + (times && " each")]);
    else others.push(format(size) + times);
  }
  return { rows, others: others.join(joint) };
}

/**
 * An unlimited supply is never used up, so it counts only if none of it is covered.
 * @param {Summary} summary
 * @param {number[]} covered how many copies of each bin
 */
function uncoveredNames(summary, covered) {
  const open = summary.bins.flatMap(({ count }, bin) => {
    const copies = count < Infinity ? count - covered[bin] : Number(covered[bin] === 0);
    return copies > 0 ? { bin, copies } : [];
  });
  const names = open.slice(0, MAX_NAMED).map(({ bin, copies }) => {
    const times = copies > 1 || covered[bin] > 0 ? ` ×${formatNumber(copies)}` : "";
    return binName(summary, bin) + times;
  });
  const more = open.slice(MAX_NAMED).reduce((sum, { copies }) => sum + copies, 0);
  return names.join(", ") + (more > 0 ? ` and ${formatNumber(more)} more` : "");
}
