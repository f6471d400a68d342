// A presenter's clicker sends Page Down and Page Up, or the arrow keys.

/**
 * @typedef {"forward" | "back" | "next" | "previous" | "first" | "last" | "question" | "reveal" |
 *   "fullScreen" | "leave"} Command
 */

/** @type {Record<string, Command | undefined>} */
const COMMANDS = {
  PageDown: "forward",
  ArrowRight: "forward",
  ArrowDown: "forward",
  " ": "forward",
  PageUp: "back",
  ArrowLeft: "back",
  ArrowUp: "back",
  n: "next",
  p: "previous",
  Home: "first",
  End: "last",
  q: "question",
  r: "reveal",
  f: "fullScreen",
};

/**
 * @param {KeyboardEvent} event heard before any control hears it, so that focus hardly matters
 * @param {boolean} byKeyboard whether the focus was last moved by Tab, and not by the mouse
 * @returns {Command | undefined} none if the key belongs to what has the focus
 */
export function commandOf(event, byKeyboard) {
  const { key, altKey, ctrlKey, metaKey } = event;
  const [target] = event.composedPath();
  const isWanted =
    // The drawing of a game is worked by the arrows and Space.
    (target instanceof SVGElement && /^(Arrow| |Home|End)/.test(key)) ||
    (key === " " && target instanceof HTMLButtonElement);
  if (altKey || ctrlKey || metaKey || (byKeyboard && isWanted)) return undefined;
  return COMMANDS[key] ?? COMMANDS[key.toLowerCase()];
}
