// An attempt, or the right answer, as pictures to step through.

import { algorithmOf, DEFAULT_ALGORITHM } from "../api/algorithms.js";
import { PROGRAMS } from "../render/teach/programs.js";
import { guessInWords } from "../render/teach/record.js";
import { binName, itemTerms } from "../render/text/names.js";
import { isRefusal, markAttempt } from "./attempt.js";
import { mark } from "./exercise.js";
import { pricesReplay, rightPrices } from "./prices.js";
import { checkSize, rivalIn, SEARCH } from "./sheet.js";

/** @import { Client } from "../api/client.js" */
/** @import { Instance, Picture } from "../api/index.js" */
/** @import { Summary } from "../api/internal.js" */
/** @import { Attempt } from "./record.js" */
/** @import { Beating, Problem } from "./sheet.js" */

/** @typedef {{ summary?: Summary, code?: string, frames: { text: string, picture?: Picture, bin?: number, line?: number }[] }} Replay */

const HUNT = { seed: 1, tries: 30_000 };

/** @type {(client: Client, problem: Problem, attempt: Attempt) => Promise<Replay>} */
export async function replayOf(client, problem, attempt) {
  const { text, program } = await markAttempt(client, problem, attempt);
  if (problem.kind === "code") return onItsWorst(client, program, text);
  if (problem.kind === "prices") return pricesReplay(client, problem, attempt.prices ?? []);
  if (problem.kind === "beat") return bothResults(client, problem, attempt.instance, text);
  if (problem.kind === "predict") {
    const { exercise } = problem;
    const { summary, steps, questions } = exercise;
    const frames = (attempt.guesses ?? []).map(async (guess, question) => {
      const { bin, items, broke, text } = await mark(client, exercise, question, guess);
      const answer = `Answered: ${guessInWords(summary, bin, items)}.`;
      return {
        text: `${answer} ${broke ? `✗ ${broke} ${text}` : "✓ Right."}`,
        picture: steps[questions[question]],
        bin,
      };
    });
    return { summary, frames: [{ text }, ...(await Promise.all(frames))] };
  }
  const { summary, instance } = problem;
  const { moves = [] } = attempt;
  const frames = moves.map(async ({ item, bin }, index) => ({
    text: `${itemTerms(summary, [item])} goes in bin ${binName(summary, bin)}.`,
    picture: await client.play(instance, moves.slice(0, index + 1)),
    bin,
  }));
  return { summary, frames: [{ text }, ...(await Promise.all(frames))] };
}

/** @type {(client: Client, problem: Problem) => Promise<Replay>} */
export async function answerOf(client, problem) {
  if (problem.kind === "code") {
    const { text, program } = await markAttempt(client, problem, PROGRAMS.efficiency);
    return onItsWorst(client, program, `There is no one right answer. This is Efficiency. ${text}`);
  }
  if (problem.kind === "predict") {
    const { summary, steps } = problem.exercise;
    return {
      summary,
      frames: steps.map((step) => ({ text: step.text, picture: step, bin: step.bin })),
    };
  }
  if (problem.kind === "prices") {
    const prices = await rightPrices(client, problem);
    if (prices) return pricesReplay(client, problem, prices);
    return { frames: [{ text: "The solver found no prices that prove this optimum." }] };
  }
  if (problem.kind === "solve") {
    const { summary, optimum } = problem;
    return {
      summary,
      frames: [
        { text: `The optimum is ${optimum.solution.revenue}. Step on to see it.` },
        { text: "This is one way to earn it.", picture: optimum.solution },
      ],
    };
  }

  const worst = await client.hunt(rivalIn(problem.task), DEFAULT_ALGORITHM, HUNT.seed, HUNT.tries);
  const sum = worst?.sizes.reduce((total, size) => total + size, 0) ?? 1;
  // Scaling all sizes and demands alike changes no result.
  const scaled = (/** @type {number} */ size) => `${size * (problem.total ?? sum)}/${sum}`;
  const instance = {
    bins:
      worst?.bins.map(([demand, revenue]) => ({
        demand: scaled(demand),
        revenue,
        count: worst.unlimited ? "unlimited" : 1,
      })) ?? [],
    items: worst?.sizes.map(scaled) ?? [],
  };
  const { score, text } = await markAttempt(client, problem, { instance });
  const verdict =
    score === 1
      ? "One answer, found by a search:"
      : "A short search found no answer, so this ratio may be out of reach. Its worst case:";
  return bothResults(client, problem, instance, `${verdict} ${text}`);
}

/** @type {(client: Client, problem: Beating, instance: Instance | undefined, text: string) => Promise<Replay>} */
async function bothResults(client, { task }, instance = { bins: [], items: [] }, text) {
  try {
    const { name } = algorithmOf(task.algorithm);
    const summary = await checkSize(client, instance);
    const frames = [
      { text },
      {
        text: `This is what ${name} does.`,
        picture: await client.solve(instance, rivalIn(task)),
      },
      { text: "This is the best that can be done.", picture: await client.solve(instance, SEARCH) },
    ];
    return { summary, frames };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { frames: [{ text }] }; // The mark says what is wrong with the instance.
  }
}

/** @type {(client: Client, program: import("./programs.js").Program | undefined, text: string) => Promise<Replay>} */
async function onItsWorst(client, program, text) {
  const { code, worst } = program ?? {};
  if (!worst) return { code, frames: [{ text }] };
  const { instance, seed, revenue, optimum } = worst;
  /** @type {Replay["frames"]} */
  const steps = await client.trace(instance, { code, seed }).then(
    (trace) => trace.steps.map((step) => ({ ...step, picture: step })),
    (error) => {
      if (error.code !== "code-failed") throw error;
      return [{ text: error.message, line: error.line - 1 }];
    },
  );
  const frames = [
    { text: `${text} This is its worst instance, where it earns ${revenue} of ${optimum}.` },
    ...steps,
    { text: "This is the best that can be done.", picture: await client.solve(instance, SEARCH) },
  ];
  return { summary: await client.describe(instance), code, frames };
}
