// A move brings on the next item at once. The second half of a double click or tap would then place
// an item that the player has not seen, or put one in a bin that has only just opened.

import { isDoublePress } from "../common/double-press.js";

export class Presses {
  /** @type {{ event: MouseEvent, isFinger: boolean } | undefined} A key makes a move with none. */
  #underWay;
  /** @type {{ event: MouseEvent, move: string } | undefined} */
  #last;

  /** @param {PointerEvent} event */
  onPointerDown = (event) => {
    // The press before this one was not taken as a move, so it is no first half of one.
    if (this.#underWay) this.#last = undefined;
    this.#underWay = { event, isFinger: event.pointerType !== "mouse" };
  };

  /**
   * Only this event counts a mouse's clicks. A finger's comes after its move has been made.
   * @param {MouseEvent} event
   */
  onMouseDown = (event) => {
    if (this.#underWay?.isFinger === false) this.#underWay = { event, isFinger: false };
  };

  /**
   * The same move again is taken however soon it comes, so that equal items can be stacked quickly.
   * @param {string} move names the item's size and where it goes
   */
  take(move) {
    const press = this.#underWay;
    const last = this.#last;
    this.#underWay = undefined;
    const isSecondHalf = press && last && isDoublePress(last.event, press.event, press.isFinger);
    if (isSecondHalf && move !== last.move) return false;
    this.#last = press && { event: press.event, move };
    return true;
  }
}
