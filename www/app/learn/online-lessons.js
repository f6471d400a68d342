// The lessons on online covering, and on guarantees.

import { DEFAULT_ALGORITHM as OPTIMUM } from "../../api/algorithms.js";
import { familyInstance } from "../../render/teach/families.js";
import { instanceOf } from "../../state/examples.js";
import { SHORT_STREAM, SHORT_STREAM_SETTINGS } from "../../state/online/examples.js";
import { equals } from "./questions.js";

/** @import { Lesson } from "./lessons.js" */

/** For a game that makes its own instances. */
const NOTHING = { bins: [], items: [] };

/** @type {Lesson} */
export const ONLINE_LESSON = {
  id: "online",
  title: "When items arrive one by one",
  async write({ earns, optimum, packingLine, pouringBound }) {
    const instance = SHORT_STREAM;
    const settings = SHORT_STREAM_SETTINGS;
    /** @param {string} id */
    const covers = (id) => earns(id, instance, settings);
    const line = await packingLine();
    return {
      body: [
        "On a packing line, each piece must be placed before the next is seen, and only a few packs are open. An algorithm that works in this way is called online. Try it, with three open bins.",
        { mode: "online", instance, settings },
        "Next fit keeps one bin open. Harmonic keeps a bin for each class of size. Least overfill learns from the sizes so far which loads tend to end well. Step through them.",
        {
          mode: "steps",
          instance,
          settings,
          algorithms: ["next-fit", "harmonic", "least-overfill"],
        },
        `They cover ${await covers("next-fit")}, ${await covers("harmonic")} and ${await covers("least-overfill")} bins, and the optimum ${await optimum(instance)}. Learning pays more on a long stream. From 300 pieces of about 290\u00a0g, Next fit makes ${await earns("next-fit", line)} packs of 1\u00a0kg. Least overfill makes ${await earns("least-overfill", line)} with eight open, and the total weight allows ${await pouringBound(line)}. Harmonic and Least overfill are rebuilt here from outlines.`,
        "Can a cleverer online algorithm always come near the optimum? Not against an adversary, who picks each item after seeing your move. This one is rebuilt from an outline too.",
        { mode: "adversary", instance: NOTHING, algorithms: ["least-overfill"] },
        "Whether you spread the small items or stack them, some ending punishes it. Csirik and Totik proved that no online algorithm can promise more than half of the optimum. Next fit promises half already. So a better algorithm is better on usual streams, and not on the worst.",
        {
          mode: "adversary",
          instance: NOTHING,
          algorithms: ["least-overfill"],
          game: { side: "watch" },
        },
      ],
      task: {
        ask: "Be the adversary. Send Next fit items until it covers no more than 0.6 of the optimum, with an optimum of 5 or more.",
        figure: {
          mode: "adversary",
          instance: NOTHING,
          algorithms: ["next-fit"],
          game: { side: "attack" },
        },
        answer: "Send five 9s, and then five 1s. Next fit covers 3, and the optimum 5.",
      },
    };
  },
};

/** @type {Lesson} */
export const GUARANTEE_LESSON = {
  id: "guarantees",
  title: "What a guarantee promises",
  async write({ earns, optimum }) {
    const small = instanceOf("10:1:unlimited", "7 6 3 2 2");
    const quiz = familyInstance("two-thirds", 10);
    const covered = await earns("two-thirds", quiz);
    const most = Math.floor((3 * covered) / 2) + 1;
    return {
      body: [
        "A guarantee holds on every instance. Write OPT for the optimum. With identical bins, Next fit covers at least ½ OPT. That is tight: on this family of instances, no larger fraction would be true. Make the instance larger.",
        { mode: "family", instance: NOTHING, algorithms: ["next-fit"] },
        `Two thirds covers at least ⅔ (OPT − 1). Yet here it covers ${await earns("two-thirds", small)}, and the optimum ${await optimum(small)}. That breaks no promise, for ⅔ (2 − 1) is less than one bin. A small instance shows only the “−\u00a01”, which is called the additive constant.`,
        { mode: "compare", instance: small, algorithms: ["two-thirds", OPTIMUM] },
        "As instances grow, one bin counts for less and less, and the fraction takes over. It is called the asymptotic ratio. To show that it is tight, one instance is not enough. It takes a family.",
        { mode: "family", instance: NOTHING, algorithms: ["two-thirds"] },
        "Three quarters covers at least ¾ (OPT − 4), so up to an optimum of 4 it promises nothing. Csirik, Frenk, Labbé and Zhang proved both guarantees. Both algorithms see all the items first, and so can keep small ones to finish large ones. That is how they pass the ½ that no online algorithm can.",
        { mode: "family", instance: NOTHING, algorithms: ["three-quarters"] },
      ],
      task: {
        ask: `Two thirds covers ${covered} bins here. Going by that and its guarantee alone, what is the most that the optimum could be?`,
        figure: { mode: "figure", instance: quiz, algorithms: ["two-thirds"] },
        ...equals(
          most,
          `⅔ (OPT − 1) ≤ ${covered} gives OPT ≤ ${1.5 * covered + 1}, and bins are whole, so ${most}. The real optimum is ${await optimum(quiz)}.`,
          `Solve ⅔ (OPT − 1) ≤ ${covered} for OPT, and remember that bins are whole.`,
        ),
      },
    };
  },
};
