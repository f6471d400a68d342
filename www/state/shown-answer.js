// The answer that the playground shows: the selected algorithm's own, or one that stands in for it
// because it obeys the user's pins or tries a bin. It is a value, and never changes.

import { DEFAULT_ALGORITHM } from "../api/algorithms.js";
import { binName } from "../render/text/names.js";
import { costText } from "../render/text/what-if.js";
import { landed, NO_PINS, pinOf } from "./pins.js";

/** @import { Pins } from "../api/internal.js" */
/** @import { Result } from "./search.js" */
/** @import { Findings } from "./what-if.js" */

/** An answer with more bins than this gets an overview. */
export const FEW_BINS = 20;

export class ShownAnswer {
  /**
   * @param {Findings} findings
   * @param {string} algorithm the id of the one that is selected
   * @param {Pins} [pins] the draft's, which may be ahead of the findings
   */
  constructor(findings, algorithm, pins = NO_PINS) {
    this.findings = findings;
    this.algorithm = algorithm;
    this.pins = pins;
    Object.freeze(this);
  }

  get board() {
    return this.findings.shown?.board;
  }

  /** Only the search can obey pins. */
  get obeysPins() {
    return this.algorithm === DEFAULT_ALGORITHM;
  }

  /** The pins that the answer obeys, and the result of their search, if it has any. */
  get standIn() {
    const { trial, shown } = this.findings;
    if (trial?.result.best) return trial;
    return this.obeysPins && shown?.result?.best ? shown : undefined;
  }

  get answer() {
    return this.standIn?.result?.best ?? this.board?.results.get(this.algorithm)?.best;
  }

  /** The pins, each with the copy that its item is in on the screen. */
  get landedPins() {
    const { standIn, pins } = this;
    const solution = standIn?.pins === pins && standIn.result?.best?.solution;
    return solution ? landed(pins, solution) : pins;
  }

  /**
   * @param {number} item
   * @param {{ bin?: number, copy?: number }} at
   * @returns {number} the index of the pin that holds that copy of it, or -1
   */
  pinOf(item, at) {
    return pinOf(this.landedPins, item, at, this.board?.summary.items[item]?.count ?? 1);
  }

  /** @param {number | undefined} bin */
  coveredCopies(bin) {
    return this.answer?.solution.bins.filter((stack) => stack.bin === bin).length ?? 0;
  }

  get isLarge() {
    const { board, answer } = this;
    const kinds = board?.summary.bins.length ?? 0;
    const stacks = Math.min(answer?.solution.bins.length ?? 0, board?.summary.items.length ?? 0);
    return Math.max(kinds, stacks) > FEW_BINS;
  }

  /** @returns {Result & { text: string } | undefined} what replaces the algorithm's own result */
  get instead() {
    const { board, standIn } = this;
    const { trial, shown } = this.findings;
    const result = standIn?.result;
    if (!board || !result?.best) return this.#withoutPins();
    const { summary, results } = board;
    const free = results.get(DEFAULT_ALGORITHM)?.best;
    if (!trial || standIn !== trial)
      return { ...result, text: costText(summary, "Obeying your pins", result.best, free) };
    const verb = this.obeysPins ? "Covering" : "Compared with the optimum, covering";
    const copies = trial.copies > 1 ? `${trial.copies} of ` : "";
    const subject = `${verb} ${copies}${binName(summary, trial.bin)}`;
    return {
      ...result,
      text: costText(summary, subject, result.best, shown?.result?.best ?? free),
    };
  }

  /** Where the pins have no answer, the optimum must not pass for theirs. */
  #withoutPins() {
    const error = this.findings.shown?.result?.error;
    const free = this.board?.results.get(DEFAULT_ALGORITHM);
    if (!error || !free || !this.obeysPins) return undefined;
    const why = ["infeasible", "invalid-option"].includes(error.code)
      ? "Your pins cannot be obeyed"
      : "No answer was found for your pins";
    return { ...free, text: `${why}, so this leaves them out.` };
  }
}
