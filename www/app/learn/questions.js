// The kinds of question that several lessons ask.

/**
 * A question with one right number.
 * @param {number} expected
 * @param {string} because
 * @param {string} nudge
 * @returns {Pick<import("./lessons.js").Question, "answer" | "check">}
 */
export const equals = (expected, because, nudge) => ({
  answer: because,
  check: async (answer) => ({
    right: answer === expected,
    text: answer === expected ? because : nudge,
  }),
});
