// What is wrong with someone's solution, in words.

import { countOf } from "./numbers.js";

/** @param {import("../../api/index.js").SolutionFault} fault */
export const faultText = ({ index, message }) =>
  index === undefined ? message : `bins[${index}]: ${message}`;

/**
 * @param {number} faults how many
 * @param {string} revenue that of the covers without one
 */
export const verdictText = (faults, revenue) =>
  faults === 0
    ? `The solution is valid, and earns ${revenue}.`
    : `The solution is not valid: it has ${countOf(faults, "fault")}. Its other bins earn ${revenue}.`;
