// The second half of a double click or tap was aimed at what was there before the first. If the page has
// put another button there since, that one is not pressed.

import { isDoublePress } from "../components/common/double-press.js";

/**
 * A button that stays as it is, such as Next step, takes every click. One that is marked `data-once`
 * never takes a second, because the next row's button may look just like it.
 */
export function ignoreDoubleTaps() {
  /** @type {{ event: MouseEvent, button?: HTMLButtonElement, label: string } | undefined} */
  let first;
  let isFinger = false;
  addEventListener("pointerdown", (event) => (isFinger = event.pointerType !== "mouse"), true);
  addEventListener(
    "click",
    (event) => {
      // A key or a script gives a click with no count.
      if (event.detail === 0) return;
      const button = event.composedPath().find((node) => node instanceof HTMLButtonElement);
      const label = button?.textContent ?? "";
      const isSecond = first && isDoublePress(first.event, event, isFinger);
      const isSame = button === first?.button && label === first?.label;
      if (isSecond && button && (!isSame || "once" in button.dataset)) {
        event.preventDefault();
        event.stopImmediatePropagation();
      } else {
        first = { event, button, label };
      }
    },
    true,
  );
}
