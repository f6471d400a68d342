// Dragging a bin's demand line. The scale depends on the demands, so the edit waits for the release.

import { nothing, svg } from "lit";
import { shapeOf } from "../../render/drawing/shapes.js";
import { spotAt, targetAt } from "../../render/drawing/spots.js";

/** @import { Drawing } from "../../components/drawing/drawing.js" */
/** @import { ColumnShape } from "../../render/drawing/shapes.js" */
/** @import { Target } from "../../render/drawing/spots.js" */

/** How near to the line a mouse must be, and how far it must then move. */
const REACH = 5;
const KNOB = { seen: 8, felt: 22 };

/** Only a listener that may cancel the touch keeps a drag from scrolling the page. */
const holdThePage = {
  passive: false,
  handleEvent: (/** @type {Event} */ event) => event.preventDefault(),
};

export class DemandDrag {
  /** @type {{ shape: ColumnShape, height: number, text: string } | undefined} the line under way */
  #moved;
  #onDemand;
  #onClick;

  /**
   * @param {(bin: number, demand: string) => void} onDemand
   * @param {(target: Target) => void} onClick for a press on a line that goes nowhere
   */
  constructor(onDemand, onClick) {
    this.#onDemand = onDemand;
    this.#onClick = onClick;
  }

  /** @type {(event: PointerEvent, drawing: Drawing) => boolean} */
  point = (event, drawing) => {
    const { layout } = drawing;
    const at = drawing.locate(event);
    if (!layout) return false;
    const knob = /** @type {Element} */ (event.target).getAttribute("data-knob");
    const column = knob ? Number(knob) : spotAt(layout, at).column;
    const shape = column < layout.firstTray ? shapeOf(layout, column) : undefined;
    const isOnLine = Boolean(
      shape?.bin &&
        (knob ||
          (event.pointerType === "mouse" && Math.abs(shape.y - shape.bin.height - at.y) < REACH)),
    );
    drawing.toggleAttribute("on-line", isOnLine || Boolean(this.#moved));
    if (shape && isOnLine && event.type === "pointerdown" && event.button === 0)
      this.#begin(event, drawing, shape);
    return isOnLine;
  };

  /** @type {(press: PointerEvent, drawing: Drawing, shape: ColumnShape) => void} */
  #begin(press, drawing, shape) {
    const { layout } = drawing;
    const start = drawing.locate(press).y;
    const gesture = new AbortController();
    if (!layout) return;
    const target = targetAt(layout, { column: shape.index, block: -1 });
    const { sizeScale } = layout.summary;
    const perPixel = 1 / (shape.scale * Number(sizeScale));
    /** @param {boolean} keep */
    const end = (keep) => {
      gesture.abort();
      if (keep && this.#moved) this.#onDemand(target.bin ?? 0, this.#moved.text);
      else if (keep) this.#onClick(target);
      this.#moved = undefined;
      drawing.requestUpdate();
    };
    const options = { signal: gesture.signal };
    addEventListener(
      "pointermove",
      (event) => {
        const lift = start - drawing.locate(event).y;
        if (!this.#moved && Math.abs(lift) < REACH) return;
        const text = rounded(
          ((shape.bin?.height ?? 0) + lift) * perPixel,
          perPixel,
          sizeScale === 1n,
        );
        this.#moved = { shape, text, height: Math.min(layout.plot, Number(text) / perPixel) };
        drawing.requestUpdate();
      },
      options,
    );
    addEventListener("pointerup", () => end(true), options);
    addEventListener("pointercancel", () => end(false), options);
    addEventListener("keydown", ({ key }) => key === "Escape" && end(false), options);
  }

  /** @param {ColumnShape} shape of a selected bin, which gets a knob for fingers */
  knob({ index, x, y, width, bin }) {
    const height = this.#moved?.shape.index === index ? this.#moved.height : (bin?.height ?? 0);
    return svg`
      <g transform="translate(${x + width / 2 + 1} ${y - height})" @touchstart=${holdThePage}>
        <circle r=${KNOB.seen} fill="var(--accent)" /><path
          d="M-3.5 -1l3.5 -4l3.5 4zM-3.5 1l3.5 4l3.5 -4z" fill="var(--panel)" />
        <circle r=${KNOB.felt} fill="transparent" data-knob=${index} />
      </g>`;
  }

  /** The line under way, and its value. */
  ghost() {
    if (!this.#moved) return nothing;
    const { shape, height, text } = this.#moved;
    const half = shape.width / 2 + 8;
    const pill = 7 * text.length + 14;
    return svg`
      <g transform="translate(${shape.x} ${shape.y - height})" pointer-events="none">
        <line x1=${-half} x2=${half} stroke="var(--accent)" stroke-width="3" />
        <rect x=${-pill / 2} y="-19" width=${pill} height="18" rx="5" fill="var(--accent)" />
        <text class="caption pay pay-covered" y="-6">${text}</text>
      </g>`;
  }
}

/**
 * A positive number, with no more digits than a hand can choose.
 * @type {(value: number, perPixel: number, whole: boolean) => string}
 */
function rounded(value, perPixel, whole) {
  const power = Math.max(whole ? 0 : -9, Math.ceil(Math.log10(perPixel)));
  return (Math.max(1, Math.round(value / 10 ** power)) * 10 ** power).toFixed(Math.max(0, -power));
}
