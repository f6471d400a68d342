// The lessons. Each is written from facts that the solver computes when it is opened.

import { formatNumber } from "../../render/text/numbers.js";
import { INSTANCES, instanceOf } from "../../state/examples.js";
import { CODE_LESSON } from "./code-lesson.js";
import { GUARANTEE_LESSON, ONLINE_LESSON } from "./online-lessons.js";
import { PRICES_LESSON } from "./prices-lesson.js";
import { equals } from "./questions.js";

/** @import { Instance } from "../../api/index.js" */
/** @import { Facts } from "./facts.js" */

/**
 * @typedef {import("../../components/figure.js").Figure} Figure
 *
 * @typedef {object} Question Without `check`, it is done when its figure is solved.
 * @property {string} ask
 * @property {Figure} figure
 * @property {number} [share] for a program: the per cent of the optimum that solves it
 * @property {string} [answer] what a presenter reveals
 * @property {(answer: number) => Promise<{ right: boolean, text: string }>} [check]
 *
 * @typedef {{ body: (string | Figure)[], task: Question }} Content
 * @typedef {{ id: string, title: string, write: (facts: Facts) => Promise<Content> }} Lesson
 */

const OPTIMUM = "branch-and-bound";
const { orders, foolsEfficiency, foolsRevenue, foolsHeuristic, foolsNextFit, fruit } = INSTANCES;

/** @param {number} ratio */
const times = (ratio) => formatNumber(Math.round(100 * ratio) / 100);

/** @type {Lesson[]} */
export const LESSONS = [
  {
    id: "problem",
    title: "The problem",
    async write({ optimum, totalSize }) {
      const puzzle = instanceOf("9:30 7:25 6:20", "6 5 4 2");
      return {
        body: [
          "A grower sells fruit in crates, baskets and bags. Each has a promised weight, its demand, and a price, its revenue. A box that is too light cannot be sold, and one that is too heavy earns nothing extra. Fruit cannot be cut. Which fruit should go in which box?",
          "That is bin covering. The boxes are bins and the fruit are items. The sizes in a bin add up to its load. Once that reaches its demand, the bin is covered. Whatever passes the demand is waste.",
          { mode: "result", instance: fruit, algorithms: [OPTIMUM] },
          `This grower has ${await totalSize(fruit)} kg of fruit, and can earn ${await optimum(fruit)} at most. In bin packing the items must stay under a line; here they must get over it.`,
        ],
        task: {
          ask: "Place the items to earn as much as possible. They cannot cover every bin.",
          figure: { mode: "play", instance: puzzle },
        },
      };
    },
  },
  {
    id: "hard",
    title: "Why it is hard",
    async write({ totalSize, earns, optimum }) {
      const halves = instanceOf("15:1 15:1", "9 7 6 5 3");
      const puzzle = instanceOf("36:1 36:1", "17 14 13 11 9 8");
      return {
        body: [
          "The Partition problem asks whether some numbers can be split into two groups with equal sums. No method is known that answers it quickly for every list: it is NP-complete.",
          `Any such question is a bin covering instance. These items add up to ${await totalSize(halves)}, so make two bins that each demand half of that. Both are covered only if nothing is wasted, that is, only if an equal split exists.`,
          { mode: "compare", instance: halves, algorithms: ["heuristic", OPTIMUM] },
          `The heuristic covers ${await earns("heuristic", halves)} and the optimum ${await optimum(halves)}. A quick algorithm that always earned more than half of the optimum would have to cover both whenever that is possible, and so would solve Partition. So there is none, unless every NP-complete problem has a quick method too (P = NP).`,
        ],
        task: {
          ask: "Cover both bins. There is nothing to spare.",
          figure: { mode: "play", instance: puzzle },
        },
      };
    },
  },
  {
    id: "matching",
    title: "One item to a bin",
    async write({ earns, optimum }) {
      const graph = INSTANCES.takesBack;
      const quiz = instanceOf("8:50 3:10 5:40 6:25 12:90", "9 5 4 2");
      const answer = await earns("matching", quiz);
      return {
        body: [
          "Allow only one item in each bin, and the problem becomes easy. Join every item to the bins that it covers alone. A solution is then a matching: a set of edges in which no item or bin appears twice.",
          "The Hungarian algorithm finds the best matching in any such graph, in cubic time. It adds one bin at a time, and may take an item back from an earlier bin. Here an edge is worth its bin's revenue whichever item is used, so something simpler works too: serve the best-paying bin first, with the smallest item that covers it. Step through both.",
          { mode: "steps", instance: graph, algorithms: ["matching", "hungarian"] },
          `Both earn ${await earns("matching", graph)}. The optimum is ${await optimum(graph)}, because it may stack items.`,
        ],
        task: {
          ask: "What does Matching earn on this instance?",
          figure: { mode: "instance", instance: quiz },
          ...equals(
            answer,
            `It earns ${answer}.`,
            "Start with the best-paying bin. Pass over any that no single item left can cover.",
          ),
        },
      };
    },
  },
  {
    id: "greedy",
    title: "Greedy rules, and where they fail",
    async write({ earns, optimum }) {
      return {
        body: [
          "A greedy algorithm puts the bins in a queue, and covers each in turn by a fixed rule, never looking back. Efficiency queues them by revenue ÷ demand, and Revenue first by revenue alone. Fair takes from the two queues in turn. Two bins that tie in one queue come as they do in the other, and if they tie in both, as they are listed.",
          "The rule does not look for the best fit. Efficiency and Revenue first use an item equal to the demand if there is one. If not, they stack the smaller items, smallest first, until the bin is covered. Only if those are not enough do they use a larger item.",
          { mode: "steps", instance: orders, algorithms: ["efficiency", "revenue", "fair"] },
          `Efficiency is fooled by a tiny bin that takes an item a large one needed. It earns ${await earns("efficiency", foolsEfficiency)} here, where ${await optimum(foolsEfficiency)} is possible.`,
          {
            mode: "compare",
            instance: foolsEfficiency,
            algorithms: ["efficiency", OPTIMUM, "revenue", "fair"],
          },
          `Revenue first is fooled by one rich bin that swallows everything: ${await earns("revenue", foolsRevenue)} against ${await optimum(foolsRevenue)}. Fair falls into the trap of whichever queue it starts with.`,
          {
            mode: "compare",
            instance: foolsRevenue,
            algorithms: ["revenue", OPTIMUM, "efficiency", "fair"],
          },
        ],
        task: {
          ask: "Predict every step of Efficiency without a mistake.",
          figure: {
            mode: "predict",
            instance: instanceOf("8:32 5:30 3:15 10:20", "2 5 3 7 4"),
            algorithms: ["efficiency"],
          },
        },
      };
    },
  },
  {
    id: "heuristic",
    title: "The best of four",
    async write({ earns, optimum }) {
      const earned = await earns("heuristic", foolsHeuristic);
      const best = await optimum(foolsHeuristic);
      /** @param {number} size */
      const withItem = (size) => instanceOf("10:1 10:1", `6 7 3 ${size}`);
      return {
        body: [
          "The greedy rules fail on different instances, and each is quick. So the heuristic of Jabari, Moazzami and Ghodousian runs all three and Matching, and keeps the best.",
          { mode: "steps", instance: orders, algorithms: ["heuristic"] },
          `On random instances its authors never saw the optimum earn more than twice as much. But random instances are kind. A search for bad ones found this, where the heuristic earns ${earned} and the optimum ${best}, which is ${times(best / earned)} times as much.`,
          {
            mode: "compare",
            instance: foolsHeuristic,
            algorithms: ["heuristic", OPTIMUM, "matching", "efficiency", "revenue", "fair"],
          },
        ],
        task: {
          ask: "Add one item, so that both bins can be covered but the heuristic covers only one. What is its size?",
          figure: { mode: "instance", instance: instanceOf("10:1 10:1", "6 7 3") },
          answer: `An item of size 4 will do. The heuristic then covers ${await earns("heuristic", withItem(4))}, and the optimum ${await optimum(withItem(4))}.`,
          async check(size) {
            const found = await earns("heuristic", withItem(size));
            const possible = await optimum(withItem(size));
            return {
              right: found < possible,
              text: `With that item the heuristic covers ${found}, and the optimum ${possible}.`,
            };
          },
        },
      };
    },
  },
  {
    id: "hellwig",
    title: "Hellwig, and what a guarantee means",
    async write({ earns, optimum }) {
      const quiz = instanceOf("12:30 11:26 9:20 7:14", "8 8 7 6 5");
      const earned = await earns("hellwig", orders);
      const quizEarned = await earns("hellwig", quiz);
      return {
        body: [
          "Suppose that items could be split, and that a part-filled bin paid in part. Then it would be best to fill first the bins that pay most for their demand. Hellwig and Souza start from much the same filling, make the items whole again, and keep the best of three solutions. They proved that their algorithm always earns at least a fifth of the optimum.",
          { mode: "steps", instance: orders, algorithms: ["hellwig"] },
          `A guarantee speaks of the worst instance, not the usual one. Here Hellwig earns ${earned}, and the heuristic, which promises nothing, earns ${await earns("heuristic", orders)}. But a guarantee turns a revenue into a ceiling: by theirs, the optimum is at most ${5 * earned}. In fact it is ${await optimum(orders)}. The version here is rebuilt from an outline of their algorithm, so for it the guarantee is tested, and not proved.`,
        ],
        task: {
          ask: `Hellwig earns ${quizEarned} here. Going by that and the guarantee alone, what is the most that the optimum could be?`,
          figure: { mode: "instance", instance: quiz },
          ...equals(
            5 * quizEarned,
            `Five times ${quizEarned}, which is ${5 * quizEarned}. The real optimum is ${await optimum(quiz)}.`,
            "Hellwig's revenue is at least a fifth of the optimum. Turn that around.",
          ),
        },
      };
    },
  },
  {
    id: "bounds",
    title: "Trying everything, or bounding",
    async write({ partitions, steps, pouringBound, optimum }) {
      const tight = INSTANCES.tight;
      const quiz = instanceOf("4:20 6:25 10:30", "5 5 5");
      const bound = await pouringBound(quiz);
      return {
        body: [
          `One way to be sure is to try every partition of the items into blocks, and match the blocks to the bins. With no more blocks than bins, the instance below has ${await partitions(tight)} partitions. With twenty items and as many bins there are ${await partitions({ bins: [{ demand: 1, count: 20 }], items: [{ size: 1, count: 20 }] })}.`,
          "The other way is to bound. Pour the items like water into the most efficient bins, and take part of the revenue for a part-filled bin. Whole items can never earn more. Counting only full bins gives a ceiling that is often lower still. Branch and bound works that out for every half-made solution, and drops those that cannot beat the best so far.",
          { mode: "steps", instance: tight, algorithms: [OPTIMUM, "exact"] },
          `Both find ${await optimum(tight)}. Exact takes ${await steps("exact", tight)} steps and branch and bound ${await steps(OPTIMUM, tight)}, and on larger instances the difference is usually enormous. A bound promises no speed, though: some instances still take far too long.`,
        ],
        task: {
          ask: "What would these items earn if they could be poured like water, with part-filled bins paying in part?",
          figure: { mode: "instance", instance: quiz },
          ...equals(
            bound,
            `They would earn ${bound}, so nothing earns more. The optimum is ${await optimum(quiz)}.`,
            "Add up the items. Fill the bins in order of revenue ÷ demand, and the last one in part.",
          ),
        },
      };
    },
  },
  {
    id: "classical",
    title: "The classical case",
    async write({ earns, optimum }) {
      const quiz = instanceOf("10:1:6", "9 8 7 5 4 3 2 2");
      const answer = await earns("two-thirds", quiz);
      return {
        body: [
          "When all bins are alike, only their number counts, and simple rules have guarantees. Next fit takes the items as they come. Count an item that is larger than the demand as equal to it, since it can cover only one bin anyway. Every bin that Next fit closes then holds less than twice the demand, and the last, unfinished one less than the demand. So it covers at least half as many as the optimum.",
          {
            mode: "compare",
            instance: foolsNextFit,
            algorithms: [
              "next-fit",
              OPTIMUM,
              "next-fit-decreasing",
              "two-thirds",
              "three-quarters",
            ],
          },
          `Here it covers ${await earns("next-fit", foolsNextFit)} of a possible ${await optimum(foolsNextFit)}. The waste comes from finishing a bin with a large item.`,
          "Csirik, Frenk, Labbé and Zhang finish each bin with the smallest items instead. That covers at least two thirds as many as the optimum, and sorting the items into classes raises it to three quarters, in each case less a few bins.",
          {
            mode: "steps",
            instance: instanceOf("12:1:4", "7 5 5 2 8 3 4 2 1 6 3 2"),
            algorithms: ["two-thirds", "three-quarters"],
          },
        ],
        task: {
          ask: "How many bins does Two thirds cover here?",
          figure: { mode: "instance", instance: quiz },
          ...equals(
            answer,
            `It covers ${answer}.`,
            "In each bin, add the largest items while the load stays below the demand. Then add the smallest until it is covered.",
          ),
        },
      };
    },
  },
  ONLINE_LESSON,
  GUARANTEE_LESSON,
  CODE_LESSON,
  PRICES_LESSON,
];
