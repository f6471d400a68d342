// The second 50-minute class of `docs/presenting.md`, as a deck.

import { draftOf } from "../../state/draft.js";
import { instanceOf } from "../../state/examples.js";
import { SHORT_STREAM } from "../../state/online/examples.js";
import { scenesOf } from "./ready-slides.js";

const scene = scenesOf(SHORT_STREAM);

/** @type {import("../../state/deck-format.js").Deck} */
export const ONLINE_PLAN = {
  title: "Online covering and guarantees in 50 minutes",
  slides: [
    {
      kind: "text",
      title: "Online covering, and guarantees",
      text: "Place items without seeing what comes next.\nSee why no online algorithm can promise more than half.\nRead a guarantee, and show that it is tight.",
    },
    { kind: "lesson", title: "", text: "", lesson: "online" },
    scene(
      "The order alone can fool Next fit",
      { mode: "compare", algorithm: "next-fit" },
      {
        draft: draftOf(instanceOf("10:1:unlimited", "9 9 9 9 1 1 1 1")),
        question: true,
        text: "Four 9s arrive, and then four 1s. In which order would Next fit be optimal?",
      },
    ),
    { kind: "lesson", title: "", text: "", lesson: "guarantees" },
    scene(
      "Can a search break Three quarters?",
      { mode: "hunt", algorithm: "three-quarters" },
      { seed: 1 },
    ),
    {
      kind: "text",
      title: "Homework",
      text: "In Experiments, choose Open bins. How many does Least overfill need to cover 98 %?\n\nWrite your own place(item, open), and let the adversary attack it. Why can it not win?",
    },
  ],
};
