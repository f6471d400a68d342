// Where a teacher's assignments are kept. The page asks for this before it loads their view.

export const TEACHER_KEY = "bincover.assignments";

/** @param {import("./stored.js").Stored} stored */
export const hasTaught = (stored) => stored.get(TEACHER_KEY) !== undefined;
