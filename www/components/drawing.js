// <bincover-drawing>: a solution's bins and items. It draws the rows in view, and lets the pointer
// or the arrow keys ask for details.

import { css, html, LitElement, nothing, svg } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { binDetails, itemDetails } from "../drawing/details.js";
import { layOut } from "../drawing/layout.js";
import {
  binMark,
  demandMark,
  hatchPattern,
  itemMark,
  markStyles,
  trayMark,
} from "../drawing/marks.js";
import { shapeOf } from "../drawing/shapes.js";
import { define } from "./dom.js";
import { glide } from "./glide.js";
import { controls } from "./theme.js";

/** @import { Layout } from "../drawing/layout.js" */
/** @import { Block, ColumnShape } from "../drawing/shapes.js" */
/** @import { Places } from "./glide.js" */

/** @typedef {{ column: number, block: number }} Spot A block, or with block -1 the bin itself. */

/** With more columns than this, movement is noise. */
const MOST_ANIMATED = 40;
const HINT = "Point at or tap a bin or an item for its details.";

export class Drawing extends LitElement {
  static properties = {
    summary: { attribute: false },
    solution: { attribute: false },
    width: { state: true },
    firstRow: { state: true },
    pointed: { state: true },
    cursor: { state: true },
  };

  static styles = [
    controls,
    markStyles,
    css`
      .window { max-height: max(22rem, 100vh - 16rem); overflow: hidden auto; }
      .window.long { scrollbar-gutter: stable; border-block: 1px solid var(--line); }
      svg { display: block; }
      g:focus { outline: none; }
      g.active > .body, g.active > .inside { stroke: var(--accent); stroke-width: 3; }
      g.active > .wall { stroke: var(--accent); }
      .details { min-height: 2.8em; margin-top: 0.5rem; overflow-wrap: anywhere; }
      .details.idle { color: var(--muted); }
      @media (max-width: 600px) { .details { min-height: 4.2em; } }
    `,
  ];

  /** @type {Layout | undefined} */
  #layout;
  /** @type {[before: Places, now: Places]} */
  #places = [new Map(), new Map()];
  #resizes = new ResizeObserver(([entry]) => {
    // Drawing changes the size that is being observed, so it waits for the next frame.
    requestAnimationFrame(() => {
      this.width = Math.floor(entry.contentRect.width);
    });
  });

  constructor() {
    super();
    /** @type {import("../api/internal.js").Summary | undefined} */
    this.summary = undefined;
    /** @type {import("../api/index.js").Solution | undefined} */
    this.solution = undefined;
    this.width = 0;
    this.firstRow = 0;
    /** @type {Spot | undefined} whose details are shown */
    this.pointed = undefined;
    /** @type {Spot} where the keyboard is */
    this.cursor = { column: 0, block: -1 };
  }

  get #window() {
    return /** @type {HTMLElement} */ (this.renderRoot.querySelector(".window"));
  }

  connectedCallback() {
    super.connectedCallback();
    this.width ||= this.clientWidth;
    this.updateComplete.then(() => this.isConnected && this.#resizes.observe(this.#window));
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    if (
      this.summary &&
      this.width > 0 &&
      ["summary", "solution", "width"].some((key) => changed.has(key))
    ) {
      this.#layout = layOut(this.summary, this.solution, this.width);
    }
  }

  render() {
    const layout = this.#layout;
    const shapes = layout ? this.#shapesInView(layout) : [];
    const details = layout && this.pointed && detailsAt(layout, this.pointed);
    const long = layout && layout.height > 2 * layout.rowHeight;
    return html`
      <div class="window ${long ? "long" : ""}" @scroll=${this.#onScroll} @keydown=${this.#onKey}>
        ${layout ? this.#picture(layout, shapes) : nothing}
      </div>
      <p class="details ${details ? "" : "idle"}">
        ${details || (shapes.length > 0 ? `${long ? "Scroll for more rows. " : ""}${HINT}` : "")}
      </p>`;
  }

  /** @param {Layout} layout */
  #shapesInView(layout) {
    const { perRow, rowHeight, columns } = layout;
    const rowsInView = Math.ceil(Math.max(window.innerHeight, 600) / rowHeight);
    const firstRow = Math.min(this.firstRow, layout.height / rowHeight - rowsInView);
    const start = Math.max(0, firstRow - 1) * perRow;
    const end = Math.min(columns.length, start + (rowsInView + 1) * perRow);
    return Array.from({ length: end - start }, (_, offset) => shapeOf(layout, start + offset));
  }

  /**
   * @param {Layout} layout
   * @param {ColumnShape[]} shapes
   */
  #picture(layout, shapes) {
    const home = shapes.find((shape) => shape.index === this.cursor.column) ?? shapes[0];
    const tabStop = home && nearest(home, this.cursor.block);
    /** @type {(spot: Spot) => string} */
    const active = (spot) => (same(spot, this.pointed) ? "active" : "");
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
      return svg`
        <g part=${shape.bin ? "item" : "item unused"} class=${active(spot)} transform="translate(0 ${-block.bottom})"
          role="img" aria-label=${itemDetails(layout.summary, layout.columns[shape.index], block.items)}
          tabindex=${same(spot, tabStop) ? 0 : -1} data-spot="${shape.index} ${position}" data-item=${key}
        >${itemMark(shape, block)}</g>`;
    };

    /** @param {ColumnShape} shape */
    const drawColumn = (shape) => {
      const [column, spot] = [layout.columns[shape.index], { column: shape.index, block: -1 }];
      const blocks = shape.blocks.map((block, position) => drawBlock(shape, block, position));
      const place = `translate(${shape.x} ${shape.y})`;
      if (!shape.bin) return svg`<g transform=${place}>${trayMark(shape, layout)}${blocks}</g>`;
      const parts = shape.bin.covered ? "bin covered" : "bin";
      return svg`
        <g part=${parts} class="${parts} ${active(spot)}" transform=${place}
          role="group" aria-label=${binDetails(layout.summary, column)}
          tabindex=${same(spot, tabStop) ? 0 : -1} data-spot="${shape.index} -1"
        >${binMark(shape, shape.bin)}${blocks}${demandMark(shape, shape.bin)}</g>`;
    };

    // `repeat` would draw the columns later, and `places` is needed now.
    const columns = shapes.map((shape) => ({ key: shape.index, drawn: drawColumn(shape) }));
    this.#places = [this.#places[1], layout.columns.length <= MOST_ANIMATED ? places : new Map()];
    return html`
      <svg width=${layout.width} height=${layout.height} role="group" aria-label="Bins and items"
        @pointerover=${this.#onPoint} @pointerleave=${this.#onLeave}>
        <defs>${hatchPattern}</defs>
        ${repeat(
          columns,
          ({ key }) => key,
          ({ drawn }) => drawn,
        )}
      </svg>`;
  }

  /** @param {import("lit").PropertyValues} changed */
  updated(changed) {
    if (changed.has("solution")) glide(this.renderRoot, ...this.#places);
  }

  firstUpdated() {
    // A focus listener on an SVG element would make that element a tab stop.
    this.#window.addEventListener("focusin", (event) => {
      this.pointed = spotOf(event.target);
      this.cursor = this.pointed ?? this.cursor;
    });
    this.#window.addEventListener("focusout", () => queueMicrotask(() => this.#onLeave()));
  }

  /** @param {PointerEvent} event */
  #onPoint(event) {
    this.pointed = spotOf(event.target) ?? spotOf(this.shadowRoot?.activeElement);
  }

  #onLeave() {
    this.pointed = spotOf(this.shadowRoot?.activeElement);
  }

  #onScroll() {
    if (this.#layout) this.firstRow = Math.floor(this.#window.scrollTop / this.#layout.rowHeight);
  }

  /** @param {KeyboardEvent} event */
  async #onKey(event) {
    const [layout, from] = [this.#layout, spotOf(event.target)];
    if (!layout || !from || event.altKey || event.ctrlKey || event.metaKey) return;
    /** @type {Record<string, [number, number] | undefined>} */
    const moves = {
      ArrowLeft: [from.column - 1, -1],
      ArrowRight: [from.column + 1, -1],
      ArrowUp: [from.column, from.block + 1],
      ArrowDown: [from.column, from.block - 1],
      PageUp: [from.column - layout.perRow, -1],
      PageDown: [from.column + layout.perRow, -1],
      Home: [0, -1],
      End: [Infinity, -1],
    };
    const move = moves[event.key];
    if (!move) return;
    event.preventDefault();
    const column = Math.max(0, Math.min(move[0], layout.columns.length - 1));
    const to = nearest(shapeOf(layout, column), move[1]);

    const [view, rowTop] = [this.#window, Math.floor(column / layout.perRow) * layout.rowHeight];
    view.scrollTop = Math.min(
      rowTop,
      Math.max(view.scrollTop, rowTop + layout.rowHeight - view.clientHeight),
    );
    this.#onScroll();
    await this.updateComplete;
    /** @type {SVGElement | null} */ (
      view.querySelector(`[data-spot="${to.column} ${to.block}"]`)
    )?.focus();
  }
}

/** @type {(a: Spot, b: Spot | undefined) => boolean} */
const same = (a, b) => a.column === b?.column && a.block === b.block;

/** @type {(shape: ColumnShape, block: number) => Spot} */
const nearest = (shape, block) => ({
  column: shape.index,
  block: Math.max(shape.bin ? -1 : 0, Math.min(block, shape.blocks.length - 1)),
});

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
 * @param {Spot} spot
 */
function detailsAt(layout, spot) {
  const column = layout.columns[spot.column];
  if (!column) return "";
  const block = shapeOf(layout, spot.column).blocks[spot.block];
  const item = block ? itemDetails(layout.summary, column, block.items) : "";
  return `${item} ${binDetails(layout.summary, column)}`.trim();
}

define("bincover-drawing", Drawing);
