// What can be done with the answer on the playground: select, edit, pin, ask and arrange. It gives the
// drawing its tools, and turns what the user does there into edits of the workspace.

import { html, nothing } from "lit";
import { algorithmOf, DEFAULT_ALGORITHM } from "../../api/algorithms.js";
import { messageOf } from "../../api/errors.js";
import { AS_LISTED, arranged } from "../../render/drawing/arrange.js";
import { binName } from "../../render/text/names.js";
import { costText } from "../../render/text/what-if.js";
import { moveDemand } from "../../state/demand-line.js";
import { withField, withoutBin, withRows } from "../../state/edits.js";
import { landed, NO_PINS, pinOf, replacing, withPins } from "../../state/pins.js";
import { WhatIf } from "../../state/what-if.js";
import { DemandDrag } from "./demand-drag.js";
import { copyOf, pinMarks, selectionMarks } from "./marks.js";
import "./overview.js";

/** @import { Pins } from "../../api/internal.js" */
/** @import { Drawing, Tools } from "../../components/drawing/drawing.js" */
/** @import { Arrangement } from "../../render/drawing/arrange.js" */
/** @import { Layout } from "../../render/drawing/layout.js" */
/** @import { Target } from "../../render/drawing/spots.js" */

/**
 * @typedef {object} Selection a row of the draft
 * @property {"bins" | "items"} list
 * @property {number} index
 * @property {{ bin?: number, copy?: number }} at the stack that was pointed at.
 */

/** An answer with more bins than this gets an overview. */
const FEW_BINS = 20;

export class AnswerController {
  /** @type {Selection | undefined} */
  selection;
  arrangement = AS_LISTED;
  whatIf;
  /** Why the last drag of a demand line changed nothing. */
  fault = "";

  #client;
  #workspace;
  #redraw;
  #seen;
  /** @type {Drawing["arrange"]} */
  #arrange;
  /** @type {Drawing | undefined} */
  #drawing;
  #demands = new DemandDrag(
    (bin, demand) => this.#setDemand(bin, demand),
    (target) => this.#pick(target),
  );

  /**
   * @param {import("../../api/client.js").Client} client
   * @param {import("../../state/workspace.js").Workspace} workspace
   * @param {() => void} redraw
   */
  constructor(client, workspace, redraw) {
    this.#client = client;
    this.#workspace = workspace;
    this.#redraw = redraw;
    this.whatIf = new WhatIf(client, redraw);
    this.#seen = this.#numbering();
    workspace.addEventListener("change", () => {
      const [before, now] = [this.#seen, this.#numbering()];
      if (now.loads !== before.loads) this.arrangeBy(AS_LISTED);
      // An index means another row once a row has come or gone.
      if (now.rows !== before.rows) this.selection = undefined;
      if (now.rows !== before.rows || workspace.view.step !== undefined)
        this.whatIf.closeQuestion();
      this.#seen = now;
      this.fault = "";
    });
  }

  #numbering() {
    const { loads, draft, view } = this.#workspace;
    return {
      loads,
      rows: [loads, draft.bins.length, draft.items.length, view.mode, view.algorithm].join(),
    };
  }

  get #algorithm() {
    return algorithmOf(this.#workspace.view.algorithm).id;
  }

  get board() {
    return this.whatIf.shown?.board;
  }

  get pins() {
    return this.#workspace.draft.pins ?? NO_PINS;
  }

  /** The same, each with the copy that its item is in on the screen. */
  get shownPins() {
    const { standIn, pins } = this;
    const solution = standIn?.pins === pins && standIn.search?.best?.solution;
    return solution ? landed(pins, solution) : pins;
  }

  /** Only the search can obey pins. */
  get obeysPins() {
    return this.#algorithm === DEFAULT_ALGORITHM;
  }

  /** The pins that the answer on show obeys, and their search, if it has any. */
  get standIn() {
    const { standIn, question } = this.whatIf;
    return this.obeysPins || standIn === question ? standIn : undefined;
  }

  /** The answer on show. */
  get answer() {
    return this.standIn?.search?.best ?? this.board?.results.get(this.#algorithm)?.best;
  }

  /** What stands in for the algorithm's own result, with its sentence. */
  get instead() {
    const [{ standIn }, { question, shown }] = [this, this.whatIf];
    const { best, state } = standIn?.search ?? {};
    if (!standIn || !best || !state) return this.#withoutPins();
    const { summary, results } = standIn.board;
    const free = results.get(DEFAULT_ALGORITHM)?.best;
    if (standIn !== question)
      return { best, state, text: costText(summary, "Obeying your pins", best, free) };
    const subject = `${this.obeysPins ? "Covering" : "Compared with the optimum, covering"} ${question.copies > 1 ? `${question.copies} of ` : ""}${binName(summary, question.bin)}`;
    return { best, state, text: costText(summary, subject, best, shown?.search?.best ?? free) };
  }

  /** Where the pins have no answer, the optimum must not pass for theirs. */
  #withoutPins() {
    const { error } = this.whatIf.shown?.search ?? {};
    const { best, state } = this.board?.results.get(DEFAULT_ALGORITHM) ?? {};
    if (!error || !state || !this.obeysPins) return undefined;
    const why = ["infeasible", "invalid-option"].includes(error.code)
      ? "Your pins cannot be obeyed"
      : "No answer was found for your pins";
    return { best, state, text: `${why}, so this leaves them out.` };
  }

  get isLarge() {
    const { board, answer } = this;
    const kinds = board?.summary.bins.length ?? 0;
    const stacks = Math.min(answer?.solution.bins.length ?? 0, board?.summary.items.length ?? 0);
    return Math.max(kinds, stacks) > FEW_BINS;
  }

  get arrange() {
    return this.isLarge ? this.#arrange : undefined;
  }

  /** @returns {Tools} a new object each time, so that the drawing follows the selection */
  get tools() {
    return {
      hint: "Select a bin or an item to change it, or to ask why not.",
      pick: (target) => this.#pick(target),
      drop: (from, to) => this.#drop(from, to),
      point: this.#demands.point,
      above: (layout, drawing) => this.#overview(layout, drawing),
      overlay: (layout, shapes) => {
        const { selection, standIn, answer } = this;
        const pins = standIn && answer && landed(standIn.pins, answer.solution);
        const selected = shapes.filter(
          ({ index }) =>
            selection?.list === "bins" && layout.columns[index].bin === selection.index,
        );
        return [
          pins && shapes.map((shape) => pinMarks(layout, shape, answer.solution, pins)),
          selection && shapes.map((shape) => selectionMarks(layout, shape, selection)),
          selected.map((shape) => this.#demands.knob(shape)),
          this.#demands.ghost(),
        ];
      },
    };
  }

  /** @param {Arrangement} arrangement */
  arrangeBy(arrangement) {
    this.arrangement = arrangement;
    this.#arrange =
      arrangement === AS_LISTED
        ? undefined
        : (bins) =>
            this.board
              ? arranged(this.board.summary, bins, arrangement, this.selection?.at.bin)
              : bins;
    this.#redraw();
  }

  /** Ends the selection, and gives the keyboard back to the drawing. */
  deselect() {
    this.selection = undefined;
    this.whatIf.closeQuestion();
    this.#redraw();
    this.#drawing?.goTo(this.#drawing.cursor);
  }

  /**
   * @param {Omit<Selection, "at">} row
   * @param {string} field
   * @param {string} text
   */
  setField({ list, index }, field, text) {
    const draft = withField(this.#workspace.draft, list, index, field, text);
    this.#workspace.edit(draft, `${list} ${index} ${field}`);
  }

  /** @param {Selection} row */
  remove({ list, index }) {
    const { draft } = this.#workspace;
    const rows = list === "bins" ? withoutBin(draft.bins, index) : draft.items.toSpliced(index, 1);
    this.#workspace.edit(withRows(draft, list, rows));
    this.deselect();
  }

  /** @param {string} size */
  addItem(size) {
    const { draft } = this.#workspace;
    this.#workspace.edit(withRows(draft, "items", [...draft.items, { name: "", size, count: "" }]));
  }

  /** @param {Pins} pins */
  setPins(pins) {
    this.#workspace.edit(withPins(this.#workspace.draft, pins));
    if (!this.obeysPins) this.showPinned();
  }

  showPinned() {
    this.#workspace.look({ algorithm: DEFAULT_ALGORITHM });
  }

  /**
   * @param {number} item
   * @param {Selection["at"]} at
   * @returns {number} the index of the pin that holds that copy of it, or -1
   */
  pinOf(item, at) {
    return pinOf(this.shownPins, item, at, this.board?.summary.items[item]?.count ?? 1);
  }

  /**
   * Pins one copy of an item. Without a bin to go to, it is set free.
   * @param {number} item
   * @param {Selection["at"]} from
   * @param {Selection["at"]} to
   */
  move(item, from, { bin, copy = this.#coveredCopies(bin) }) {
    const pin = this.pinOf(item, from);
    if (bin === undefined && pin < 0) return;
    const only = bin !== undefined && this.board?.summary.bins[bin].count === 1;
    const pins = replacing(
      this.shownPins,
      pin,
      bin === undefined ? undefined : { item, bin, copy: only ? 0 : copy },
    );
    if (this.selection?.list === "items")
      this.selection = {
        ...this.selection,
        at: bin === undefined ? {} : (pins.place.at(-1) ?? {}),
      };
    this.setPins(pins);
  }

  /** @param {number | undefined} bin */
  #coveredCopies(bin) {
    return this.answer?.solution.bins.filter((stack) => stack.bin === bin).length ?? 0;
  }

  /** @param {Target} target */
  #stackOf(target) {
    return { bin: target.bin, copy: this.answer && copyOf(this.answer.solution, target) };
  }

  /** @param {Target} target */
  #pick(target) {
    const [at, [item]] = [this.#stackOf(target), target.items];
    if (item !== undefined) this.selection = { list: "items", index: item, at };
    else if (target.bin !== undefined) {
      // An empty bin stands for the first copy that is not covered.
      const copy = at.copy ?? this.#coveredCopies(at.bin);
      this.selection = { list: "bins", index: target.bin, at: { ...at, copy } };
    }
    this.whatIf.closeQuestion();
    this.#redraw();
  }

  /** @type {(from: Target, to: Target) => void} */
  #drop(from, to) {
    if (from.spot.column !== to.spot.column)
      this.move(from.items[0], this.#stackOf(from), this.#stackOf(to));
  }

  /** @type {(bin: number, amount: string) => Promise<void>} */
  async #setDemand(bin, amount) {
    const { bins, sizeStyle } = this.board?.summary ?? {};
    // The drawing is a moment behind after a bin has come or gone.
    if (!sizeStyle || bins?.length !== this.#workspace.draft.bins.length) return;
    try {
      await moveDemand(this.#client, this.#workspace, bin, amount, sizeStyle.unit);
    } catch (error) {
      this.fault = `The demand is unchanged. ${messageOf(error)}`;
      this.#redraw();
    }
  }

  /** @type {(layout: Layout, drawing: Drawing) => unknown} */
  #overview(layout, drawing) {
    this.#drawing = drawing;
    if (!this.isLarge) return nothing;
    return html`<bincover-overview .layout=${layout} .firstRow=${drawing.firstRow}
      @go=${(/** @type {CustomEvent<number>} */ { detail }) => drawing.goTo({ column: detail, block: -1 })}></bincover-overview>`;
  }
}
