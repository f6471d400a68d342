// The task of writing an algorithm: a program's mark, and the ranking of a class.

import { faultOf } from "../api/errors.js";
import { SCORED_INSTANCES } from "../api/sandbox/limits.js";
import { FIRST_PROGRAM, failuresText, percentOf, percentText } from "../render/teach/programs.js";

/** @import { Client } from "../api/client.js" */
/** @import { GeneratedInstance } from "../api/index.js" */
/** @import { Assignment } from "./assignment.js" */
/** @import { Mark } from "./attempt.js" */
/** @import { Row } from "./marking.js" */
/** @import { Coding } from "./sheet.js" */

/**
 * @typedef {object} Program how one did
 * @property {string} code
 * @property {number} revenue on all the instances
 * @property {number} percent
 * @property {{ instance: GeneratedInstance, seed: number, revenue: number, optimum: number }} [worst]
 *
 * @typedef {Program & { row: Row, attempt: number, rank: number, sameAs: string[] }} Ranked
 * @typedef {{ task: number, programs: Ranked[] }} Ranking
 */

/** @type {(client: Client, problem: Coding, code: string) => Promise<Mark>} */
export async function markProgram(client, { task: { share = 100 }, seed }, code) {
  let score;
  try {
    score = await client.score(code, seed);
  } catch (thrown) {
    const { code: cause, message } = faultOf(thrown);
    if (cause !== "code-failed" && cause !== "too-large") throw thrown;
    const program = { code, revenue: 0, percent: 0 };
    return { score: 0, text: message, mistakes: ["The program could not be run."], program };
  }
  const { revenue, optimum, failures } = score;
  const percent = percentOf(score);
  const worst = score.worst && {
    ...score.worst,
    instance: await client.generate({ seed: score.worst.seed }),
  };
  const isEnough = 100 * revenue >= share * optimum;
  const on = `On ${SCORED_INSTANCES.toLocaleString("en")} instances`;
  return {
    score: Number(isEnough),
    text: `${on}, it reaches ${percentText(percent)} of the optimum. ${failuresText(score)}`.trim(),
    mistakes: [
      ...(isEnough ? [] : ["The program does not reach the share."]),
      ...(failures.count > 0 ? ["The program fails on some instances."] : []),
    ],
    program: { code, revenue, percent, worst },
  };
}

/**
 * For each task of this kind, every student's best program, from the first rank down.
 * @type {(assignment: Assignment, rows: Row[]) => Ranking[]}
 */
export const rankingsOf = ({ tasks }, rows) =>
  tasks.flatMap(({ kind }, task) =>
    kind === "code" ? { task, programs: ranked(rows, task) } : [],
  );

/** @type {(rows: Row[], task: number) => Ranked[]} */
function ranked(rows, task) {
  /** @type {(one: Program, other: Program) => number} */
  const bestFirst = (one, other) => other.revenue - one.revenue;
  const best = rows.flatMap((row) =>
    (row.marks?.[task] ?? [])
      .flatMap(({ program }, attempt) => (program ? { ...program, row, attempt } : []))
      .sort(bestFirst)
      .slice(0, 1),
  );
  best.sort(
    (one, other) =>
      bestFirst(one, other) || `${one.row.student}`.localeCompare(`${other.row.student}`, "en"),
  );
  const shapes = best.map(({ code }) => shapeOf(code));
  // Everyone is given the first program, so having it is no sign of copying.
  const given = ["", shapeOf(FIRST_PROGRAM)];
  return best.map((program, index) => {
    const isTwin = (/** @type {unknown} */ _, /** @type {number} */ other) =>
      other !== index && shapes[other] === shapes[index] && !given.includes(shapes[index]);
    return {
      ...program,
      rank: best.findIndex(({ revenue }) => revenue === program.revenue) + 1,
      sameAs: best.filter(isTwin).map(({ row }) => row.student ?? ""),
    };
  });
}

const TOKEN =
  /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|(["'`])(?:\\.|(?!\1).)*\1?|[\p{L}_$][\p{L}\d_$]*|\d[\w.]*|\.{3}|\S/gu;
const FIXED_WORDS =
  /^(break|case|catch|class|continue|default|do|else|false|for|function|if|in|new|null|of|return|switch|this|throw|true|try|typeof|undefined|while|Array|Infinity|Map|Math|Number|Object|Set|console)$/;
const KEYS = /^(demand|revenue|load|lack|covered|size|placed)$/;

/**
 * A program without its layout, its comments and its texts, and with its names numbered as they come.
 * @param {string} code
 */
export function shapeOf(code) {
  const tokens = (code.match(TOKEN) ?? []).filter((token) => !/^(\/[/*]|;$)/.test(token));
  /** @type {Map<string, number>} */
  const numbers = new Map();
  const shaped = tokens.map((token, index) => {
    if (/^["'`]/.test(token)) return '""';
    if (/^(const|let|var)$/.test(token)) return "let";
    const around = `${tokens[index - 1]}${tokens[index + 1]}`;
    const isKey = around.startsWith(".")
      ? !around.startsWith("...")
      : KEYS.test(token) && /^(\{[,:}]|,[:}])$/.test(around);
    if (isKey || FIXED_WORDS.test(token) || !/^[\p{L}_$]/u.test(token)) return token;
    if (!numbers.has(token)) numbers.set(token, numbers.size);
    return `#${numbers.get(token)}`;
  });
  return shaped.join(" ");
}

/** @param {Program} program */
export function worstText({ worst }) {
  if (!worst) return "";
  const bins = worst.instance.bins.map(({ demand, revenue }) => `${demand}:${revenue}`).join(" ");
  return `${worst.revenue} of ${worst.optimum}, on bins ${bins} and items ${worst.instance.items.join(" ")}`;
}
