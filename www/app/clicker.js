// A presenter's clicker sends Page Down and Page Up, or the arrow keys. Forward goes through an
// algorithm's steps, and then on to the next algorithm.

/**
 * @typedef {object} Show
 * @property {import("../components/result/stepper.js").Stepper | null | undefined} stepper
 * @property {(direction: 1 | -1) => void} turn goes to a neighbouring algorithm
 * @property {() => void} leave
 */

/** @type {Record<string, 1 | -1 | undefined>} */
const DIRECTIONS = {
  PageDown: 1,
  ArrowRight: 1,
  ArrowDown: 1,
  " ": 1,
  PageUp: -1,
  ArrowLeft: -1,
  ArrowUp: -1,
};

/**
 * @param {KeyboardEvent} event heard before any control hears it, so that focus does not matter
 * @param {Show} show
 */
export function onClicker(event, { stepper, turn, leave }) {
  const [target] = event.composedPath();
  const direction = DIRECTIONS[event.key];
  if (event.key === "Escape") return leave();
  if (!direction || !stepper || event.altKey || event.ctrlKey || event.metaKey) return;
  if (
    target instanceof HTMLSelectElement ||
    (event.key === " " && target instanceof HTMLButtonElement)
  )
    return;
  event.preventDefault();
  event.stopPropagation();

  const position = stepper.position + direction;
  if (position >= 0 && position < stepper.count) stepper.go(position);
  else if (stepper.count > 0 || !event.repeat) turn(direction);
}
