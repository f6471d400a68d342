// Whether two presses are the halves of one double click or tap.

/** Safari counts no taps, so two are one gesture if they are this near in time and in pixels. */
const DOUBLE = { ms: 450, distance: 24 };

/** @type {(first: MouseEvent, second: MouseEvent, isFinger: boolean) => boolean} */
export function isDoublePress(first, second, isFinger) {
  if (second.detail < 2 && !isFinger) return false;
  // The system has a setting for how slow a double click may be.
  const isSoon = second.detail === 2 || second.timeStamp - first.timeStamp < DOUBLE.ms;
  const distance = Math.hypot(second.clientX - first.clientX, second.clientY - first.clientY);
  return isSoon && distance < DOUBLE.distance;
}
