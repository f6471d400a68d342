// What the playground has on show, as slides.

import { algorithmsOf } from "../../api/algorithms.js";
import { sharedDraft } from "../../state/packing.js";

/** @import { SceneSlide } from "../../state/deck-format.js" */
/** @import { Board } from "../../state/board.js" */
/** @import { Playground } from "../playground/playground.js" */

/**
 * A result walks each algorithm's steps in turn, and ends with why the optimum is optimal.
 * @param {Playground} playground
 * @param {{ board?: Board, explained: boolean, isLastStep: boolean, hunt?: { rival: string, seed?: number } }} state
 * @returns {import("./presenter.js").Lecture}
 */
export function lectureOf({ workspace, view, pinned }, { board, explained, isLastStep, hunt }) {
  const { rival = view.rival, seed } = hunt ?? {};
  const draft = sharedDraft({ ...view, draft: workspace.draft });
  /** @type {SceneSlide} */
  const shown = {
    kind: "scene",
    title: "",
    text: "",
    draft: { ...draft, pins: pinned?.pins },
    // A slide that opened on the last step would give the answer away.
    view: {
      ...view,
      rival,
      list: undefined,
      table: undefined,
      solution: undefined,
      step: isLastStep ? 0 : view.step,
    },
    show: pinned ? "result" : explained ? "why" : view.step === undefined ? "result" : "steps",
    seed,
  };
  const onLook = workspace.look.bind(workspace);
  if (view.mode !== "result" || pinned) return { slides: [shown], onLook };

  const slides = algorithmsOf(draft).flatMap(({ id, pace, classical }) => {
    const isChosen = id === view.algorithm;
    const { state, best } = board?.results.get(id) ?? {};
    if (!isChosen && (!best || classical || (pace === "slow" && state !== "done"))) return [];
    const step = isChosen ? shown.view.step : undefined;
    /** @type {SceneSlide} */
    const steps = { ...shown, view: { ...shown.view, algorithm: id, step }, show: "steps" };
    const isProved = pace === "search" && best?.solution.provedBy;
    return isProved ? [steps, { ...steps, show: /** @type {const} */ ("why") }] : steps;
  });
  const chosen = slides.findIndex((slide) => slide.view.algorithm === view.algorithm);
  return {
    slides,
    start: chosen + Number(explained && slides[chosen + 1]?.show === "why"),
    kept: [shown],
    onLook,
    onSlide(index) {
      const { algorithm, step } = slides[index].view;
      onLook({ algorithm, step });
    },
  };
}
