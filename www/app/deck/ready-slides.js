// The slides that the ready decks are made of.

import { DEFAULT_ALGORITHM } from "../../api/algorithms.js";
import { draftOf } from "../../state/draft.js";
import { viewOf } from "../../state/packing.js";

/** @import { SceneSlide, Slide } from "../../state/deck-format.js" */

/**
 * @param {import("../../api/index.js").Instance} instance the one that most of a deck's scenes show
 * @returns {(title: string, view: object, rest?: Partial<SceneSlide>) => Slide}
 */
export function scenesOf(instance) {
  const draft = draftOf(instance);
  return (title, view, rest) => ({
    kind: "scene",
    title,
    text: "",
    draft,
    view: viewOf({ rival: DEFAULT_ALGORITHM, ...view }),
    show: "steps",
    ...rest,
  });
}
