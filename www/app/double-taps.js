// The second half of a double click or tap was aimed at what was there before the first. If the page has
// put another button there since, that one is not pressed.

/** Safari counts no taps, so two are one gesture if they are this near in time and in pixels. */
const DOUBLE = { ms: 450, distance: 24 };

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
      const isSecond = first && (event.detail > 1 || isFinger) && isNear(first.event, event);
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

/** @type {(first: MouseEvent, second: MouseEvent) => boolean} */
function isNear(first, second) {
  // The system has a setting for how slow a double click may be.
  const isSoon = second.detail === 2 || second.timeStamp - first.timeStamp < DOUBLE.ms;
  const distance = Math.hypot(second.clientX - first.clientX, second.clientY - first.clientY);
  return isSoon && distance < DOUBLE.distance;
}
