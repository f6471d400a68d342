// Turns pointer events on a drawing into picks and drops, for the mouse and for touch.

/** @import { Spot } from "../../render/drawing/spots.js" */

/**
 * @typedef {object} Surface
 * @property {(event: PointerEvent) => { x: number, y: number }} locate in the drawing's own units
 * @property {(spot: Spot) => void} pick
 * @property {(spot: Spot, at: { x: number, y: number }) => void} drop
 * @property {() => void} redraw
 */

/** A press that moves less than this is a click. */
const SLOP = 6;

export class Drag {
  /** @type {{ spot: Spot, x: number, y: number } | undefined} the item under way, and where it is */
  carried;
  /** @type {{ spot: Spot, x: number, y: number } | undefined} */
  #pressed;
  #surface;

  /** @param {Surface} surface */
  constructor(surface) {
    this.#surface = surface;
  }

  /**
   * @param {PointerEvent} event
   * @param {Spot | undefined} spot
   */
  press(event, spot) {
    this.#pressed =
      spot && event.button === 0 ? { spot, ...this.#surface.locate(event) } : undefined;
  }

  /** @param {PointerEvent} event */
  move(event) {
    const pressed = this.#pressed;
    if (!pressed || pressed.spot.block < 0 || event.buttons === 0) return;
    const { x, y } = this.#surface.locate(event);
    if (!this.carried && Math.hypot(x - pressed.x, y - pressed.y) < SLOP) return;
    /** @type {Element} */ (event.currentTarget).setPointerCapture(event.pointerId);
    this.carried = { spot: pressed.spot, x, y };
    this.#surface.redraw();
  }

  /** @param {PointerEvent} event */
  release(event) {
    if (this.carried) this.#surface.drop(this.carried.spot, this.#surface.locate(event));
    else if (this.#pressed) this.#surface.pick(this.#pressed.spot);
    this.cancel();
  }

  cancel() {
    this.#pressed = undefined;
    this.carried = undefined;
    this.#surface.redraw();
  }
}
