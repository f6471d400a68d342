// An answer as a list to follow: what goes in each bin, and what is left. The page shows it, and
// the command prints it.

import { lesser, loadIn, loadOf, revenueOf } from "../totals.js";
import { binName, copyMark, itemName } from "./names.js";
import { amountsOf, countOf, formatNumber } from "./numbers.js";

/** @import { Picture } from "../../api/index.js" */
/** @import { Summary } from "../../api/internal.js" */

/**
 * @typedef {object} Section some identical stacks, or the items left over
 * @property {string} title
 * @property {string} about all that `load`, `over` and `terms` say, in one line
 * @property {string} load
 * @property {boolean} covered
 * @property {string} over how far its load is from its demand
 * @property {string} terms its demand and its revenue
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
 * @param {Picture} picture a solution, a step or a game
 * @param {string} [leftOver] what the items that are in no bin are called
 * @returns {AnswerList}
 */
export function answerList(summary, picture, leftOver = "Left over") {
  const { size, revenue } = amountsOf(summary);
  const covered = summary.bins.map(() => 0);
  /** @type {Map<string, { bin: number, items: number[], copies: number[], short?: boolean }>} */
  const alike = new Map();
  const begun = summary.bins.map(() => 0);
  for (const { bin, items, short } of picture.bins) {
    const key =
      summary.bins[bin].count > 1
        ? `${bin} ${items.map((item) => kindOf(summary, item)).sort()}`
        : `${bin}`;
    const stack = alike.get(key) ?? { bin, items, short, copies: [] };
    stack.copies.push(begun[bin]++);
    if (!short) covered[bin] += 1;
    alike.set(key, stack);
  }
  const stacks = [...alike.values()];
  const left = loadOf(summary, picture.unusedItems);
  const full = picture.bins.filter(({ short }) => !short);
  const demanded = picture.bins.reduce((sum, { bin }) => sum + summary.bins[bin].demand, 0n);
  const least =
    summary.bins.length > 0 ? summary.bins.map(({ demand }) => demand).reduce(lesser) : undefined;
  const used = summary.totalSize - left;

  return {
    length: stacks.length,
    section(index) {
      const { bin, items, copies, short } = stacks[index];
      const { demand, revenue: pay, count } = summary.bins[bin];
      const load = loadIn(summary, bin, items);
      const lost = loadOf(summary, items) - load;
      const joints = lost ? ` after ${size(lost)} lost at the joints` : "";
      const several = copies.length > 1;
      const which = several
        ? ` ×${formatNumber(copies.length)}`
        : copyMark(count > 1 ? copies[0] : undefined);
      const off = short ? `${size(demand - load)} short` : `${size(load - demand)} over`;
      const waste = load === demand ? "" : ` (${off})`;
      const earns = `${short ? "would earn" : "earns"} ${revenue(pay)}`;
      return {
        title: binName(summary, bin) + which,
        about: `${several ? "each " : ""}holds ${size(load)}${joints}, needs ${size(demand)}${waste}, ${earns}`,
        load: size(load) + (several ? " each" : ""),
        covered: !short,
        over: (load === demand ? "exactly enough" : off) + joints,
        terms: ` · needs ${size(demand)} · ${earns.replaceAll(" ", "\u00a0")}`,
        ...contents(summary, items, " + "),
      };
    },
    leftOver: () => ({
      title: leftOver,
      load: picture.unusedItems.length > 0 ? size(left) : "",
      covered: false,
      over: "",
      terms:
        picture.unusedItems.length > 0 ? countOf(picture.unusedItems.length, "item") : "nothing",
      about:
        picture.unusedItems.length > 0
          ? `${countOf(picture.unusedItems.length, "item")}, ${size(left)} in all`
          : "nothing",
      ...contents(summary, picture.unusedItems, ", "),
    }),
    uncovered: uncoveredNames(summary, covered),
    totals:
      picture.bins.length === 0 && least !== undefined && !summary.rules
        ? `No bin is covered. The items add up to ${size(left)}, and a bin needs at least ${size(least)}.`
        : `${countOf(full.length, "bin")} covered, earning ${revenue(revenueOf(summary, picture))}. Used: ${size(used)} for the ${size(demanded)} needed.`,
  };
}

/**
 * What an answer comes to, for someone who has split a list into groups.
 * @param {Summary} summary
 * @param {import("../../api/index.js").Solution} solution
 */
export function groupsText(summary, { bins, revenue, provenOptimal, leastLoad }) {
  const { size } = amountsOf(summary);
  const isOneKind = summary.bins.length === 1;
  const amount = isOneKind ? size(summary.bins[0].demand) : "its amount";
  let heading = `${countOf(bins.length, "group")} reach ${isOneKind ? amount : "their amounts"}`;
  if (bins.length < 2) heading = `${bins.length === 1 ? "1" : "No"} group reaches ${amount}`;

  const more = isOneKind && summary.bins[0].revenue > 0n ? "makes more" : "is worth more";
  let verdict = `No split ${summary.rules ? "within your rules " : ""}${more}${leastLoad ? ", or uses less for as much" : ""}.`;
  if (!provenOptimal) verdict = "This is the best split found so far.";
  else if (bins.length === 0 && !summary.rules)
    verdict = `Your list adds up to ${size(summary.totalSize)}.`;
  // Where each group is worth 1, the total is their number, and begins the sentence.
  const isCount = revenue === bins.length && revenue > 0 && !summary.revenueStyle.unit;
  const afterCount = heading.slice(heading.indexOf(" ") + 1);
  return {
    heading,
    verdict,
    besideTotal: `${isCount ? afterCount : `in all. ${heading}`}. ${verdict}`,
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
const kindOf = (summary, item) => `${summary.items[item].size} ${itemName(summary, item)}`;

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
    const kind = kinds.get(key) ?? {
      ...summary.items[item],
      name: itemName(summary, item),
      copies: 0,
    };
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
    if (anyName) rows.push([(name || "(no name)") + times, format(size) + (times && " each")]);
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
