// <bincover-drawing>: a picture's bins and items. It draws the rows in view, and lets the pointer
// or the arrow keys ask for details. When interactive, it fires `pick` and `drop-item` with targets.

import { html, LitElement, nothing, svg } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { binDetails, itemDetails } from "../../render/drawing/details.js";
import { layOut } from "../../render/drawing/layout.js";
import {
  binMark,
  demandMark,
  flagMark,
  hatchPattern,
  itemMark,
  trayMark,
} from "../../render/drawing/marks.js";
import { shapeOf } from "../../render/drawing/shapes.js";
import {
  detailsAt,
  nearest,
  same,
  spotAfter,
  spotAt,
  targetAt,
} from "../../render/drawing/spots.js";
import { define, emit } from "../common/dom.js";
import { controls } from "../common/theme.js";
import { Drag } from "./drag.js";
import { glide } from "./glide.js";
import { drawn, markStyles } from "./marks.js";
import { drawingStyles, TYPE_SIZE, WINDOW } from "./styles.js";
import { tableOf } from "./table.js";

/** @import { Layout } from "../../render/drawing/layout.js" */
/** @import { Block, ColumnShape } from "../../render/drawing/shapes.js" */
/** @import { Spot } from "../../render/drawing/spots.js" */
/** @import { Places } from "./glide.js" */

/** With more columns than this, movement is noise. */
const MAX_ANIMATED = 40;
const HINT = "Point at or tap a bin or an item for its details.";

export class Drawing extends LitElement {
  static properties = {
    summary: { attribute: false },
    picture: { attribute: false },
    steady: { type: Boolean },
    peer: { attribute: false },
    interactive: { type: Boolean },
    flagged: { attribute: false },
    flagMeaning: { attribute: "flag-meaning" },
    chosen: { attribute: false },
    width: { state: true },
    height: { state: true },
    firstRow: { state: true },
    pointed: { state: true },
    cursor: { state: true },
    tableOpen: { state: true },
  };

  static styles = [controls, markStyles, drawingStyles];

  /** @type {Layout | undefined} */
  #layout;
  #zoom = 1;
  /** @type {[before: Places, now: Places]} */
  #places = [new Map(), new Map()];
  /** An item that was dragged is already where it belongs. */
  #justDropped = false;
  #hadFocus = false;
  #resizes = new ResizeObserver(([entry]) => {
    // Drawing changes the size that is being observed, so it waits for the next frame.
    requestAnimationFrame(() => {
      this.width = Math.floor(entry.contentRect.width) || this.width;
      this.#measureHeight();
    });
  });
  #drag = new Drag({
    // Measuring the picture itself stays right when the page is scaled.
    locate: ({ clientX, clientY }) => {
      const box = /** @type {Element} */ (
        this.renderRoot.querySelector("svg")
      ).getBoundingClientRect();
      const scale = (this.#layout?.width ?? 0) / box.width;
      return { x: (clientX - box.left) * scale, y: (clientY - box.top) * scale };
    },
    pick: (spot) => this.#layout && emit(this, "pick", targetAt(this.#layout, spot)),
    drop: (spot, point) => {
      if (!this.#layout) return;
      this.#justDropped = true;
      emit(this, "drop-item", {
        from: targetAt(this.#layout, spot),
        to: targetAt(this.#layout, spotAt(this.#layout, point)),
      });
    },
    redraw: () => this.requestUpdate(),
  });

  constructor() {
    super();
    /** @type {import("../../api/internal.js").Summary | undefined} */
    this.summary = undefined;
    /** @type {import("../../api/index.js").Picture | undefined} a solution, a step or a game */
    this.picture = undefined;
    /** Keeps room in the tray for every item, so that the bins stay put while items move. */
    this.steady = false;
    /** @type {import("../../api/index.js").Picture | undefined} one beside it, to match in scale */
    this.peer = undefined;
    this.interactive = false;
    /** @type {number[]} bins to mark with a flag, and what the flag means */
    this.flagged = [];
    this.flagMeaning = "";
    /** @type {Spot[]} items to mark */
    this.chosen = [];
    this.width = 0;
    /** Of the window, if that is fixed. */
    this.height = 0;
    this.firstRow = 0;
    /** @type {Spot | undefined} whose details are shown */
    this.pointed = undefined;
    /** @type {Spot} where the keyboard is */
    this.cursor = { column: 0, block: -1 };
    this.tableOpen = false;
  }

  get #window() {
    return /** @type {HTMLElement} */ (this.renderRoot.querySelector(".window"));
  }

  connectedCallback() {
    super.connectedCallback();
    this.width ||= this.clientWidth;
    this.updateComplete.then(() => {
      this.#measureHeight();
      if (this.isConnected) this.#resizes.observe(this.#window);
    });
  }

  #measureHeight() {
    if (getComputedStyle(this).getPropertyValue("--window"))
      this.height = this.#window.clientHeight;
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    this.#hadFocus = spotOf(this.shadowRoot?.activeElement) !== undefined;
    if (changed.has("width"))
      this.#zoom = Number.parseFloat(getComputedStyle(this).fontSize) / TYPE_SIZE || 1;
    if (
      this.summary &&
      this.width > 0 &&
      ["summary", "picture", "steady", "peer", "width", "height"].some((key) => changed.has(key))
    ) {
      const room = {
        steady: this.steady,
        peer: this.peer,
        tallestPlot: window.innerHeight / this.#zoom - 500,
        height: this.height / this.#zoom,
      };
      this.#layout = layOut(this.summary, this.picture, this.width / this.#zoom, room);
    }
  }

  render() {
    const layout = this.#layout;
    const shapes = layout ? this.#shapesInView(layout) : [];
    const details = layout && this.pointed && detailsAt(layout, this.pointed);
    const long = layout && layout.height > (this.height / this.#zoom || 2 * layout.rowHeight);
    const hint = `${long ? "Scroll for more rows. " : ""}${this.interactive ? "" : HINT}`;
    // Only a listener that may cancel the touch keeps a drag from scrolling the page.
    const onTouch = {
      passive: false,
      handleEvent: (/** @type {Event} */ event) => this.#onTouch(event),
    };
    return html`
      <div class="window ${long ? "long" : ""}" @scroll=${this.#onScroll} @keydown=${this.#onKey}
        @focusin=${this.#onFocus} @focusout=${() => queueMicrotask(() => this.#onLeave())} @touchstart=${this.interactive ? onTouch : nothing}>
        ${layout ? this.#picture(layout, shapes) : nothing}
      </div>
      <footer ?hidden=${shapes.length === 0}>
        <p class="details ${details ? "" : "idle"}">${details || hint}</p>
        <button class="plain" aria-expanded=${this.tableOpen} @click=${this.#toggleTable}>Table</button>
      </footer>
      ${layout && this.tableOpen ? html`<div class="table" tabindex="0" role="group" aria-label="The drawing as a table">${tableOf(layout)}</div>` : nothing}`;
  }

  /** @param {Layout} layout */
  #shapesInView(layout) {
    const { perRow, rowHeight, columns } = layout;
    const rowsInView =
      Math.ceil(
        Math.max(
          WINDOW.least,
          window.innerHeight / this.#zoom - WINDOW.margin,
          this.height / this.#zoom,
        ) / rowHeight,
      ) + 1;
    const firstRow = Math.min(this.firstRow, Math.ceil(columns.length / perRow) - rowsInView);
    const start = Math.max(0, firstRow) * perRow;
    const end = Math.min(columns.length, start + rowsInView * perRow);
    return Array.from({ length: end - start }, (_, offset) => shapeOf(layout, start + offset));
  }

  /**
   * @param {Layout} layout
   * @param {ColumnShape[]} shapes
   */
  #picture(layout, shapes) {
    const home = shapes.find((shape) => shape.index === this.cursor.column) ?? shapes[0];
    const tabStop = home && nearest(home, this.cursor.block);
    const { carried } = this.#drag;
    const pointed = carried ? spotAt(layout, carried) : this.pointed;
    /** @type {Places} */
    const places = new Map();
    /** @type {Map<number, number>} */
    const copiesSeen = new Map();

    /** @type {(shape: ColumnShape, block: Block, position: number) => unknown} */
    const drawBlock = (shape, block, position) => {
      const spot = { column: shape.index, block: position };
      const copy = copiesSeen.get(block.items[0]) ?? 0;
      copiesSeen.set(block.items[0], copy + 1);
      const key = `${block.items[0]} ${copy}`;
      places.set(key, { x: shape.x, y: shape.y - block.bottom });
      const chosen = this.chosen.some((other) => same(spot, other));
      const classes = [
        same(spot, pointed) && "active",
        chosen && "chosen",
        same(spot, carried?.spot) && "lifted",
      ];
      const label =
        itemDetails(layout.summary, layout.columns[shape.index], block.items) +
        (chosen ? " Selected." : "");
      return svg`
        <g part=${shape.bin ? "item" : "item unused"} class=${classes.filter(Boolean).join(" ")} fill=${block.colour} transform="translate(0 ${-block.bottom})"
          role="img" aria-label=${label} tabindex=${same(spot, tabStop) ? 0 : -1} data-spot="${shape.index} ${position}" data-item=${key}
        >${drawn(itemMark(shape, block))}</g>`;
    };

    /** @param {ColumnShape} shape */
    const drawColumn = (shape) => {
      const [column, spot] = [layout.columns[shape.index], { column: shape.index, block: -1 }];
      const blocks = shape.blocks.map((block, position) => drawBlock(shape, block, position));
      const place = `translate(${shape.x} ${shape.y})`;
      if (!shape.bin)
        return svg`<g transform=${place}>${drawn(trayMark(shape, layout))}${blocks}</g>`;
      const parts = shape.bin.covered ? "bin covered" : "bin";
      const flagged = this.flagged.includes(column.bin ?? -1);
      return svg`
        <g part=${parts} class="${parts} ${same(spot, pointed) ? "active" : ""}" transform=${place}
          role="group" aria-label="${binDetails(layout.summary, column)}${flagged ? ` ${this.flagMeaning}` : ""}"
          tabindex=${same(spot, tabStop) ? 0 : -1} data-spot="${shape.index} -1"
        >${flagged ? drawn(flagMark(layout)) : nothing}${drawn(binMark(shape, shape.bin))}${blocks}${drawn(demandMark(shape, shape.bin))}</g>`;
    };

    // `repeat` would draw the columns later, and `places` is needed now.
    const columns = shapes.map((shape) => ({ key: shape.index, marks: drawColumn(shape) }));
    this.#places = [this.#places[1], layout.columns.length <= MAX_ANIMATED ? places : new Map()];
    return html`
      <svg width=${layout.width * this.#zoom} height=${layout.height * this.#zoom} viewBox="0 0 ${layout.width} ${layout.height}"
        role="group" aria-label="Bins and items" @pointerover=${this.#onPoint} @pointerleave=${this.#onLeave}
        @pointerdown=${(/** @type {PointerEvent} */ event) => this.#drag.press(event, this.interactive ? spotOf(event.target) : undefined)}
        @pointermove=${(/** @type {PointerEvent} */ event) => this.#drag.move(event)}
        @pointerup=${(/** @type {PointerEvent} */ event) => this.#drag.release(event)} @pointercancel=${() => this.#drag.cancel()}>
        <defs>${drawn(hatchPattern)}</defs>
        ${repeat(
          columns,
          ({ key }) => key,
          ({ marks }) => marks,
        )}
        ${carried ? carriedMark(layout, carried) : nothing}
      </svg>`;
  }

  /** @param {import("lit").PropertyValues} changed */
  updated(changed) {
    if (!changed.has("picture")) return;
    // A new picture may not have the bin or item that the keyboard was on.
    if (this.#hadFocus && !this.shadowRoot?.activeElement) this.#refocus();
    // A step's bin may be many rows away.
    const column =
      this.flagged.length === 1
        ? this.#layout?.columns.findIndex(({ bin }) => bin === this.flagged[0])
        : -1;
    if (column !== undefined && column >= 0) this.#scrollTo(column);
    if (!this.#justDropped) glide(this.renderRoot, ...this.#places);
    this.#justDropped = false;
  }

  /** Puts the keyboard back in the drawing, as near as possible to where it was. */
  async #refocus() {
    await this.updateComplete;
    /** @type {SVGElement | null} */ (this.renderRoot.querySelector('svg [tabindex="0"]'))?.focus();
  }

  #toggleTable() {
    this.tableOpen = !this.tableOpen;
  }

  /** @param {Event} event */
  #onTouch(event) {
    if ((spotOf(event.target)?.block ?? -1) >= 0) event.preventDefault();
  }

  /** @param {FocusEvent} event */
  #onFocus(event) {
    this.pointed = spotOf(event.target);
    this.cursor = this.pointed ?? this.cursor;
  }

  /** @param {PointerEvent} event */
  #onPoint(event) {
    this.pointed = spotOf(event.target) ?? spotOf(this.shadowRoot?.activeElement);
  }

  #onLeave() {
    this.pointed = spotOf(this.shadowRoot?.activeElement);
  }

  /**
   * Scrolls just far enough to show a column's row.
   * @param {number} column
   */
  #scrollTo(column) {
    if (!this.#layout) return;
    const [view, rowHeight] = [this.#window, this.#layout.rowHeight * this.#zoom];
    const rowTop = Math.floor(column / this.#layout.perRow) * rowHeight;
    view.scrollTop = Math.min(
      rowTop,
      Math.max(view.scrollTop, rowTop + rowHeight - view.clientHeight),
    );
    this.#onScroll();
  }

  #onScroll() {
    if (this.#layout)
      this.firstRow = Math.floor(this.#window.scrollTop / this.#zoom / this.#layout.rowHeight);
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const [layout, from] = [this.#layout, spotOf(event.target)];
    if (!layout || !from || event.altKey || event.ctrlKey || event.metaKey) return;
    if (this.interactive && ["Enter", " ", "Delete", "Backspace"].includes(event.key)) {
      event.preventDefault();
      emit(
        this,
        event.key === "Enter" || event.key === " " ? "pick" : "remove-item",
        targetAt(layout, from),
      );
    }
    const to = spotAfter(layout, from, event.key);
    if (!to) return;
    event.preventDefault();
    this.#scrollTo(to.column);
    this.cursor = to;
    this.#refocus();
  }
}

/**
 * @param {EventTarget | null | undefined} target
 * @returns {Spot | undefined}
 */
function spotOf(target) {
  const spot =
    target instanceof Element
      ? target.closest("[data-spot]")?.getAttribute("data-spot")
      : undefined;
  const [column, block] = spot?.split(" ").map(Number) ?? [];
  return spot ? { column, block } : undefined;
}

/**
 * @param {Layout} layout
 * @param {{ spot: Spot, x: number, y: number }} carried
 */
function carriedMark(layout, { spot, x, y }) {
  const shape = layout.columns[spot.column] && shapeOf(layout, spot.column);
  const block = shape?.blocks[spot.block];
  return (
    block &&
    svg`<g class="carried" fill=${block.colour} transform="translate(${x} ${y + block.height / 2})">${drawn(itemMark({ ...shape, bin: undefined }, block))}</g>`
  );
}

define("bincover-drawing", Drawing);
