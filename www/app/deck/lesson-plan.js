// The first 50-minute class of `docs/presenting.md`, as a deck.

import { DEFAULT_ALGORITHM as OPTIMUM } from "../../api/algorithms.js";
import { draftOf } from "../../state/draft.js";
import { INSTANCES } from "../../state/examples.js";
import { scenesOf } from "./ready-slides.js";

/** @import { Deck } from "../../state/deck-format.js" */

const [foolsEfficiency, foolsRevenue] = [INSTANCES.foolsEfficiency, INSTANCES.foolsRevenue].map(
  (instance) => draftOf(instance),
);

const scene = scenesOf(INSTANCES.orders);

/** @type {Deck} */
export const LESSON_PLAN = {
  title: "Bin covering in 50 minutes",
  slides: [
    {
      kind: "text",
      title: "Bin covering",
      text: "Run a greedy rule by hand.\nBreak it with a counterexample.\nTell a guarantee from a bound.",
    },
    { kind: "lesson", title: "", text: "", lesson: "problem" },
    scene(
      "Six orders",
      { mode: "play" },
      {
        text: "In pairs, choose “Try it by hand” in the playground, and reach the optimum. Which bin did you give up, and why?",
      },
    ),
    scene(
      "Efficiency: best pay for each unit first",
      { algorithm: "efficiency" },
      { question: true },
    ),
    scene(
      "Your turn: predict Revenue first",
      { mode: "predict", algorithm: "revenue" },
      {
        text: "Then open Predict on your own device, and enter your student number as the seed.",
      },
    ),
    scene(
      "A small bin fools Efficiency",
      { mode: "compare", algorithm: "efficiency" },
      { draft: foolsEfficiency, question: true },
    ),
    scene(
      "A rich bin fools Revenue first",
      { mode: "compare", algorithm: "revenue" },
      { draft: foolsRevenue, question: true },
    ),
    scene(
      "The Heuristic keeps the best of four rules",
      { algorithm: "heuristic" },
      { question: true },
    ),
    scene("Can the best of four be fooled?", { mode: "hunt", algorithm: "heuristic" }, { seed: 1 }),
    scene(
      "A guarantee: at least a fifth, on every instance",
      { algorithm: "hellwig" },
      {
        show: "result",
        text: "Hellwig and Souza proved that of their algorithm. A guarantee is about an algorithm, and a bound is about one instance.",
      },
    ),
    scene("Why is this optimal?", { algorithm: OPTIMUM }, { show: "why", question: true }),
    scene(
      "Branch and bound: search, and cut what cannot win",
      { algorithm: OPTIMUM },
      { draft: draftOf(INSTANCES.tight) },
    ),
    { kind: "lesson", title: "", text: "", lesson: "hard" },
    {
      kind: "text",
      title: "Homework",
      text: "In Learn, do the tasks on Hellwig and on the classical case.\n\nChange one number at a time in “A small bin fools Efficiency”. How bad can Efficiency get? Why can Hellwig never get that bad?",
    },
  ],
};
