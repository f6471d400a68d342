// The lesson in which a student writes an algorithm.

import { PROGRAMS } from "../../render/teach/programs.js";
import { INSTANCES, instanceOf } from "../../state/examples.js";

const SHARE = 95;

/** @type {import("./lessons.js").Lesson} */
export const CODE_LESSON = {
  id: "your-own",
  title: "Write your own",
  async write({ codeEarns, shareOf, optimum }) {
    const { orders } = INSTANCES;
    const naive = PROGRAMS.bestPayFirst.code;
    const better = PROGRAMS.takingBack.code;
    const trap = instanceOf("9:50 3:40 4:30", "3 4");
    return {
      body: [
        "An algorithm is a rule that works on any instance. Here is one in JavaScript: serve the best-paying bin first, and give it items until it is covered. Step through it, and watch which line makes each move.",
        { mode: "code", instance: orders, code: naive },
        `It earns ${await codeEarns(naive, orders)} of a possible ${await optimum(orders)}. One instance says little, so it is also scored on a thousand, where it reaches ${await shareOf(naive)} of the optimum. To see why it loses, look for the smallest instance that fools it. “Find where it does worst” searches for one like this.`,
        { mode: "code", instance: trap, code: naive },
        `It earns ${await codeEarns(naive, trap)}, where ${await optimum(trap)} is possible. The best-paying bin takes every item, and is still not covered. That shows two faults: the rule never asks what a bin costs, and it never takes a move back. So serve first the bins that pay most for each unit of demand, and empty a bin that falls short.`,
        { mode: "code", instance: trap, code: better },
        `Now it earns ${await codeEarns(better, trap)} here, and reaches ${await shareOf(better)} on the thousand.`,
      ],
      task: {
        ask: `Make it reach ${SHARE}\u00a0%. It still takes the items as they come. Which item would waste least?`,
        figure: { mode: "code", instance: orders, code: better },
        share: SHARE,
        answer:
          "Finish each bin with the smallest item that covers what it lacks. If none does, add the largest.",
      },
    };
  },
};
