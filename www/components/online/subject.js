// Which algorithm an online game is about.

import { algorithmOf, algorithmsOf, CODE, isOnline } from "../../api/algorithms.js";
import { FAMILIES } from "../../render/teach/families.js";

/** @import { Algorithm } from "../../api/internal.js" */
/** @typedef {Pick<import("../games/game.js").Scene, "mode" | "algorithm" | "code">} Wish */

/** @type {(wish: Wish) => Algorithm[]} those that the game can be about */
export const subjectsOf = ({ mode, code, algorithm }) =>
  mode === "family"
    ? Object.keys(FAMILIES).map(algorithmOf)
    : algorithmsOf({ code }).filter(
        (one) => isOnline(one, code) || (one === CODE && algorithm === CODE.id),
      );

/** @type {(wish: Wish) => Algorithm} the one that is asked for, or else the first */
export function subjectOf(wish) {
  const subjects = subjectsOf(wish);
  return subjects.find(({ id }) => id === wish.algorithm) ?? subjects[0];
}
