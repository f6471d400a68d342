// What can be done with the answer on the playground: select, edit, pin, ask and arrange. It gives the
// drawing its tools, and turns what the user does there into edits of the workspace.

import { html, nothing } from "lit";
import { algorithmIn, DEFAULT_ALGORITHM } from "../../api/algorithms.js";
import { messageOf } from "../../api/errors.js";
import { AS_LISTED, arranged } from "../../render/drawing/arrange.js";
import { moveDemand } from "../../state/demand-line.js";
import { versionOf } from "../../state/draft.js";
import { withField, withoutBin, withRows } from "../../state/edits.js";
import { landed, replacing, withPins } from "../../state/pins.js";
import { ShownAnswer } from "../../state/shown-answer.js";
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
      const before = this.#seen;
      const now = this.#numbering();
      if (now.loads !== before.loads) this.arrangeBy(AS_LISTED);
      // An index means another row once a row has come or gone.
      if (now.rows !== before.rows || workspace.view.step !== undefined) {
        this.selection = undefined;
        this.whatIf.closeTrial();
      }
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

  get shown() {
    const { view, draft } = this.#workspace;
    return new ShownAnswer(this.whatIf.findings, algorithmIn(draft, view.algorithm).id, draft.pins);
  }

  get arrange() {
    return this.shown.isLarge ? this.#arrange : undefined;
  }

  /** @returns {Tools} a new object each time, so that the drawing follows the selection */
  get tools() {
    return {
      pick: (target) => this.#pick(target),
      drop: (from, to) => this.#drop(from, to),
      point: this.#demands.point,
      above: (layout, drawing) => this.#overview(layout, drawing),
      overlay: (layout, shapes) => {
        const { selection } = this;
        const { standIn, answer } = this.shown;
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
    /** @type {Drawing["arrange"]} */
    const arrange = (bins) => {
      const summary = this.shown.board?.summary;
      return summary ? arranged(summary, bins, arrangement, this.selection?.at.bin) : bins;
    };
    this.#arrange = arrangement === AS_LISTED ? undefined : arrange;
    this.#redraw();
  }

  /** @param {Selection} selection */
  select(selection) {
    this.selection = selection;
    this.whatIf.closeTrial();
    this.#redraw();
  }

  /** Ends the selection, and gives the keyboard back to the drawing. */
  deselect() {
    this.selection = undefined;
    this.whatIf.closeTrial();
    this.#redraw();
    this.#drawing?.goTo(this.#drawing.cursor);
  }

  /**
   * @param {Omit<Selection, "at">} row
   * @param {string} field
   * @param {string} text
   */
  setField({ list, index }, field, text) {
    this.editRules(
      (draft) => withField(draft, list, index, field, text),
      `${list} ${index} ${field}`,
    );
  }

  /**
   * Only the search obeys rules, so that is shown once there are any.
   * @type {import("../rules/draft-rules.js").Edit}
   */
  editRules = (change, field) => {
    const { selection } = this;
    this.#workspace.edit(change(this.#workspace.draft), field);
    if (this.shown.obeysPins || versionOf(this.#workspace.draft) === 1) return;
    this.showPinned();
    if (selection) this.select(selection);
  };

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
    if (!this.shown.obeysPins) this.showPinned();
  }

  showPinned() {
    this.#workspace.look({ algorithm: DEFAULT_ALGORITHM });
  }

  /**
   * Pins one copy of an item. Without a bin to go to, it is set free.
   * @param {number} item
   * @param {Selection["at"]} from
   * @param {Selection["at"]} to
   */
  move(item, from, { bin, copy = this.shown.coveredCopies(bin) }) {
    const pin = this.shown.pinOf(item, from);
    if (bin === undefined && pin < 0) return;
    const only = bin !== undefined && this.shown.board?.summary.bins[bin].count === 1;
    const pins = replacing(
      this.shown.landedPins,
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

  /** @param {Target} target */
  #stackOf(target) {
    const { answer } = this.shown;
    return { bin: target.bin, copy: answer && copyOf(answer.solution, target) };
  }

  /** @param {Target} target */
  #pick(target) {
    const at = this.#stackOf(target);
    const [item] = target.items;
    if (item !== undefined) this.select({ list: "items", index: item, at });
    else if (target.bin !== undefined) {
      // An empty bin stands for the first copy that is not covered.
      const copy = at.copy ?? this.shown.coveredCopies(at.bin);
      this.select({ list: "bins", index: target.bin, at: { ...at, copy } });
    }
  }

  /** @type {(from: Target, to: Target) => void} */
  #drop(from, to) {
    if (from.bin !== to.bin || from.stack !== to.stack)
      this.move(from.items[0], this.#stackOf(from), this.#stackOf(to));
  }

  /** @type {(bin: number, amount: string) => Promise<void>} */
  async #setDemand(bin, amount) {
    const { bins, sizeStyle } = this.shown.board?.summary ?? {};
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
    if (!this.shown.isLarge) return nothing;
    return html`<bincover-overview
      .layout=${layout}
      .firstRow=${drawing.firstRow}
      @go=${(/** @type {CustomEvent<number>} */ { detail }) =>
        drawing.goTo({ column: detail, block: -1 })}
    ></bincover-overview>`;
  }
}
