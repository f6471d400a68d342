// The lesson on proving an optimum with prices.

import { instanceOf } from "../../state/examples.js";

/** @import { Instance } from "../../api/index.js" */

const TWO_TO_A_BIN = instanceOf("10:1:3", "8 7 7 6 6");
const UNEQUAL = instanceOf("10:1:4", "12 7 7 6 6 5");
const NEEDS_CASES = instanceOf("8:8 16:6 10:3 8:6", "9 8 3 2 2 2");
const PUZZLE = instanceOf("10:1:6", "12 11 8 8 4 4 4 4");

/** @type {(instance: Instance, part: "pour" | "prices") => import("./lessons.js").Figure} */
const proofOf = (instance, part) => ({ mode: "proof", instance, game: { proof: { part } } });

/** @type {import("./lessons.js").Lesson} */
export const PRICES_LESSON = {
  id: "prices",
  title: "Prices as proof",
  async write({ optimum, totalSize }) {
    return {
      body: [
        `A solution shows that some revenue can be earned. What shows that no more can? These items add up to ${await totalSize(TWO_TO_A_BIN)}, which would fill three bins if they could be poured. Yet only ${await optimum(TWO_TO_A_BIN)} can be covered.`,
        proofOf(TWO_TO_A_BIN, "pour"),
        "Give each item a price of 1. No cover then costs less than 2, and all the items together cost 5. Three covers would cost 6, so there cannot be three. Try to build a cheaper cover.",
        proofOf(TWO_TO_A_BIN, "prices"),
        "The prices are made up, and any prices give a true ceiling: no item is in two bins, so the covered bins cannot cost more than all the items. Good prices make that ceiling low. An item that covers a bin alone should cost as much as any other cover. Change a price, and watch the ceiling move.",
        proofOf(UNEQUAL, "prices"),
        "Sometimes the prices that the solver finds leave a gap. It then splits the solutions into cases, and gives each case its own prices. Written down, that is a certificate, which a short program can check without trusting the solver.",
        proofOf(NEEDS_CASES, "prices"),
        "Where do good prices come from? Suppose that a cover could be used in part, such as half of its items for half of the revenue. Earning the most is then a linear program. Some prices always bring the ceiling down as far as that program’s optimum, and solving the program finds them. This is linear programming duality.",
      ],
      task: {
        ask: `At most ${await optimum(PUZZLE)} of these bins can be covered. Find prices that prove it.`,
        figure: { mode: "proof", instance: PUZZLE, game: { proof: { isTask: true } } },
        answer:
          "Let a 4 cost 1, an 8 cost 2, and the two large items 3 each. Every cover then costs 3 or more. All the items cost 14, and five covers would cost 15.",
      },
    };
  },
};
