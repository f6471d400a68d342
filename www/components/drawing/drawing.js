// <bincover-drawing>: a picture's bins and items. It draws the rows in view, and lets the pointer
// or the arrow keys ask for details. When interactive, it fires `pick` and `drop-item` with targets.

import { html, LitElement, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { repeat } from "lit/directives/repeat.js";
import { isFlagged } from "../../render/drawing/columns.js";
import { captionOf, columnsBetween, layOut, rowOf } from "../../render/drawing/layout.js";
import { hatchPattern, legendMark } from "../../render/drawing/marks.js";
import { shapeOf } from "../../render/drawing/shapes.js";
import { detailsAt, nearest, spotAfter, spotAt, targetAt } from "../../render/drawing/spots.js";
import { define, emit } from "../common/dom.js";
import { controls } from "../common/theme.js";
import "../list/list.js";
import { carriedMark, drawColumns, spotOf } from "./columns.js";
import { Drag } from "./drag.js";
import { glide } from "./glide.js";
import { drawn, markStyles } from "./marks.js";
import { drawingStyles, TYPE_SIZE, WINDOW } from "./styles.js";

/** @import { Layout, Room } from "../../render/drawing/layout.js" */
/** @import { ColumnShape } from "../../render/drawing/shapes.js" */
/** @import { Spot, Target } from "../../render/drawing/spots.js" */
/** @import { Places } from "./glide.js" */

/**
 * @typedef {object} Tools what its owner adds to a drawing of a result, so that it can be edited
 * @property {string} [hint]
 * @property {(target: Target) => void} [pick]
 * @property {(from: Target, to: Target) => void} [drop] Without it, items cannot be dragged.
 * @property {(event: PointerEvent, drawing: Drawing) => boolean} [point] hears of each press and
 *   move first, and says whether it takes them
 * @property {(layout: Layout, shapes: ColumnShape[]) => unknown} [overlay] more SVG
 * @property {(layout: Layout, drawing: Drawing) => unknown} [above] more HTML
 * @property {(layout: Layout) => unknown} [fields] HTML that lies over it
 * @property {(layout: Layout, column: number) => boolean} [hasFields] whether those take the place of
 *   a column's numbers
 */

/** With more bins than this, movement is noise. */
const MAX_ANIMATED = 40;
/** The properties that the layout depends on. */
const LAID_OUT_BY = [
  "summary",
  "picture",
  "steady",
  "brief",
  "peer",
  "arrange",
  "frame",
  "mostChips",
  "interactive",
  "width",
  "height",
];
const HINT = "Point at or tap a bin or an item for its details.";

export class Drawing extends LitElement {
  static properties = {
    summary: { attribute: false },
    picture: { attribute: false },
    steady: { type: Boolean },
    snug: { type: Boolean },
    brief: { type: Boolean },
    bare: { type: Boolean, reflect: true },
    frame: { attribute: false },
    mostChips: { attribute: false },
    peer: { attribute: false },
    interactive: { type: Boolean },
    flagged: { attribute: false },
    flaggedCopy: { attribute: false },
    flagMeaning: { attribute: "flag-meaning" },
    chosen: { attribute: false },
    tools: { attribute: false },
    arrange: { attribute: false },
    width: { state: true },
    height: { state: true },
    firstRow: { state: true },
    pointed: { state: true },
    cursor: { state: true },
    listOpen: { state: true },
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
    locate: (event) => this.locate(event),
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
    /** Keeps a place in the tray for every item, so that nothing else moves while the items do. */
    this.steady = false;
    /** Keeps no room for a tray that is empty. */
    this.snug = false;
    /** Has only its name under each bin. */
    this.brief = false;
    /** Has nothing under it. The details then lie over its top. */
    this.bare = false;
    /** @type {Room["frame"]} */
    this.frame = undefined;
    /** @type {number | undefined} */
    this.mostChips = undefined;
    /** @type {import("../../api/index.js").Picture | undefined} one beside it, to match in scale */
    this.peer = undefined;
    this.interactive = false;
    /** @type {number[]} bins to mark with a flag, and what the flag means */
    this.flagged = [];
    this.flagMeaning = "";
    /** @type {number | undefined} which of their copies, if not all */
    this.flaggedCopy = undefined;
    /** @type {Spot[]} items to mark */
    this.chosen = [];
    /** @type {Tools | undefined} */
    this.tools = undefined;
    /** @type {Room["arrange"]} */
    this.arrange = undefined;
    this.width = 0;
    /** Of the window, if that is fixed. */
    this.height = 0;
    this.firstRow = 0;
    /** @type {Spot | undefined} whose details are shown */
    this.pointed = undefined;
    /** @type {Spot} where the keyboard is */
    this.cursor = { column: 0, block: -1 };
    this.listOpen = false;
  }

  get #window() {
    return /** @type {HTMLElement} */ (this.renderRoot.querySelector(".window"));
  }

  get #tallestWindow() {
    return Math.max(WINDOW.least, window.innerHeight / this.#zoom - WINDOW.margin);
  }

  get layout() {
    return this.#layout;
  }

  /**
   * A point in the layout's units. Measuring the picture itself stays right when the page is scaled.
   * @param {PointerEvent} event
   */
  locate({ clientX, clientY }) {
    const box = /** @type {Element} */ (this.#window.querySelector("svg")).getBoundingClientRect();
    const scale = (this.#layout?.width ?? 0) / box.width;
    return { x: (clientX - box.left) * scale, y: (clientY - box.top) * scale };
  }

  connectedCallback() {
    super.connectedCallback();
    this.width ||= this.clientWidth;
    this.#fitAtOnce();
  }

  /** A window fills its room only once it is known to be fixed. Both come before the first paint. */
  async #fitAtOnce() {
    await this.updateComplete;
    this.#measureHeight();
    await this.updateComplete;
    if (!this.isConnected) return;
    this.width = this.#window.clientWidth || this.width;
    this.#measureHeight();
    this.#resizes.observe(this.#window);
  }

  #measureHeight() {
    this.height = getComputedStyle(this).getPropertyValue("--window")
      ? this.#window.clientHeight
      : 0;
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    this.#hadFocus = spotOf(this.shadowRoot?.activeElement) !== undefined;
    if (!this.summary || this.width === 0 || !LAID_OUT_BY.some((key) => changed.has(key))) return;
    this.#zoom = Number.parseFloat(getComputedStyle(this).fontSize) / TYPE_SIZE || 1;
    const { steady, snug, brief, peer, arrange, frame, mostChips } = this;
    const isGame = this.interactive && !this.tools;
    this.#layout = layOut(this.summary, this.picture, this.width / this.#zoom, {
      steady,
      snug,
      brief,
      peer,
      arrange,
      frame,
      mostChips,
      tallestPlot: window.innerHeight / this.#zoom - 500,
      height: this.height / this.#zoom,
      touch: isGame && matchMedia("(pointer: coarse)").matches,
      // A hand that moves items must see the tray and the bins together.
      fit: isGame ? this.#tallestWindow : undefined,
    });
  }

  render() {
    const layout = this.#layout;
    const shapes = layout ? this.#shapesInView(layout) : [];
    const caption = layout && captionOf(layout);
    const details = layout && this.pointed && detailsAt(layout, this.pointed);
    const long = layout && layout.height > (this.height / this.#zoom || this.#tallestWindow) + 1;
    const hint = `${long ? "Scroll for more. " : ""}${this.interactive ? (this.tools?.hint ?? "") : HINT}`;
    // Only a listener that may cancel the touch keeps a drag from scrolling the page.
    const onTouch = {
      passive: false,
      handleEvent: (/** @type {Event} */ event) => this.#onTouch(event),
    };
    return html`
      ${layout && this.tools?.above?.(layout, this)}
      <div
        class="window ${long ? "long" : ""} ${this.height ? "fixed" : ""}"
        @scroll=${this.#onScroll}
        @keydown=${this.#onKey}
        @focusin=${this.#onFocus}
        @focusout=${() => queueMicrotask(() => this.#onLeave())}
        @touchstart=${this.interactive && !this.tools ? onTouch : nothing}
      >
        ${layout ? this.#picture(layout, shapes) : nothing}
        ${layout && this.tools?.fields?.(layout)}
      </div>
      ${caption ? html`<p class="muted">${caption}</p>` : nothing}
      <footer ?hidden=${shapes.length === 0}>
        <p class="details ${details ? "" : "idle"}">${details || hint}</p>
        <button
          class="plain"
          aria-expanded=${this.listOpen}
          @click=${() => (this.listOpen = !this.listOpen)}
        >
          List
        </button>
      </footer>
      ${layout && this.listOpen ? this.#list(layout) : nothing}
    `;
  }

  /** @param {Layout} layout */
  #list({ summary }) {
    const everyItem = () => summary.items.flatMap(({ count }, item) => Array(count).fill(item));
    const picture = guard(
      [summary, this.picture],
      () => this.picture ?? { revenue: 0, bins: [], unusedItems: everyItem() },
    );
    return html`
      <div class="list" tabindex="0" role="group" aria-label="The drawing as a list">
        <bincover-list .summary=${summary} .picture=${picture}></bincover-list>
      </div>
    `;
  }

  /** @param {Layout} layout */
  #shapesInView(layout) {
    const seen = Math.max(this.#tallestWindow, this.height / this.#zoom) + layout.rowHeight;
    const top = Math.min(this.firstRow * layout.rowHeight, layout.height - seen);
    return columnsBetween(layout, top, Math.max(0, top) + seen).map((index) =>
      shapeOf(layout, index),
    );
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
    const { chosen, flagged, flaggedCopy, flagMeaning, tools } = this;
    const highlights = {
      pointed,
      tabStop,
      lifted: carried?.spot,
      chosen,
      flagged,
      flaggedCopy,
      flagMeaning,
      hasFields: (/** @type {number} */ column) => tools?.hasFields?.(layout, column),
      buttons: this.interactive ? (tools ? "chips" : "items") : "",
    };
    const { columns, places } = drawColumns(layout, shapes, highlights);
    this.#places = [this.#places[1], layout.firstTray <= MAX_ANIMATED ? places : new Map()];
    return html`
      <svg
        width=${layout.width * this.#zoom}
        height=${layout.height * this.#zoom}
        viewBox="0 0 ${layout.width} ${layout.height}"
        role="group"
        aria-label="Bins and items"
        @pointerover=${this.#onPoint}
        @pointerleave=${this.#onLeave}
        @pointerdown=${this.#onPress}
        @pointermove=${this.#onMove}
        @pointerup=${(/** @type {PointerEvent} */ event) => this.#drag.release(event)}
        @pointercancel=${() => this.#drag.cancel()}
      >
        <defs>${drawn(hatchPattern)}</defs>
        <g aria-hidden="true">${drawn(legendMark(layout, shapes))}</g>
        ${repeat(
          columns,
          ({ key }) => key,
          ({ marks }) => marks,
        )}
        ${tools?.overlay?.(layout, shapes)} ${carried ? carriedMark(layout, carried) : nothing}
      </svg>
    `;
  }

  /** @param {import("lit").PropertyValues} changed */
  updated(changed) {
    if (changed.has("arrange")) this.#scrollTo(0);
    if (!changed.has("picture")) return;
    // A new picture may not have the bin or item that the keyboard was on.
    if (this.#hadFocus && !this.shadowRoot?.activeElement) this.#refocus();
    // A step's bin may be many rows away.
    const column =
      this.flagged.length === 1
        ? this.#layout?.columns.findIndex((one) => isFlagged(one, this.flagged))
        : -1;
    if (column !== undefined && column >= 0) this.#scrollTo(column);
    if (!this.#justDropped) glide(this.renderRoot, ...this.#places);
    this.#justDropped = false;
  }

  /**
   * Scrolls to a column, and puts the keyboard on it.
   * @param {Spot} spot
   */
  goTo(spot) {
    this.#scrollTo(spot.column);
    this.cursor = spot;
    this.#refocus();
  }

  /** Puts the keyboard back in the drawing, as near as possible to where it was. */
  async #refocus() {
    await this.updateComplete;
    /** @type {SVGElement | null} */ (this.renderRoot.querySelector('svg [tabindex="0"]'))?.focus();
  }

  /** @param {Event} event */
  #onTouch(event) {
    if ((spotOf(event.target)?.block ?? -1) >= 0) event.preventDefault();
  }

  /** @param {PointerEvent} event */
  #onPress(event) {
    const isFree = this.interactive && !this.tools?.point?.(event, this);
    this.#drag.press(event, isFree ? spotOf(event.target) : undefined);
  }

  /** @param {PointerEvent} event */
  #onMove(event) {
    const { tools } = this;
    if (!this.#drag.carried && this.interactive) tools?.point?.(event, this);
    if (!tools || tools.drop) this.#drag.move(event);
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
    const view = this.#window;
    const { top, bottom } = rowOf(this.#layout, column);
    const lowest = Math.max(view.scrollTop, bottom * this.#zoom - view.clientHeight);
    view.scrollTop = Math.min(top * this.#zoom, lowest);
    this.#onScroll();
  }

  #onScroll() {
    if (this.#layout)
      this.firstRow = Math.floor(this.#window.scrollTop / this.#zoom / this.#layout.rowHeight);
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const layout = this.#layout;
    const from = spotOf(event.target);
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
    this.goTo(to);
  }
}

define("bincover-drawing", Drawing);
