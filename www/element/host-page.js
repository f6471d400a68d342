// How a figure lives with the page around it: its theme, its keys, and its neighbours.

/** @type {CanvasRenderingContext2D | null | undefined} */
let pixel;

/**
 * A site's own theme may differ from the system's, but its text is light wherever it is dark.
 * @param {Element} element
 */
export function isOnDark(element) {
  // A canvas reads any syntax of colour.
  pixel ??= document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  if (!pixel) return false;
  pixel.clearRect(0, 0, 1, 1);
  pixel.fillStyle = getComputedStyle(element).color || "black";
  pixel.fillRect(0, 0, 1, 1);
  const [red, green, blue] = pixel.getImageData(0, 0, 1, 1).data;
  return 0.3 * red + 0.59 * green + 0.11 * blue > 140;
}

/**
 * Sites turn pages on arrows, letters and swipes, and cannot see that the focus is in a figure's
 * field. So those events end at the figure. Tab, a clicker's keys and the shortcuts that it leaves
 * alone go on.
 * @param {ShadowRoot} root
 */
export function keepEventsIn(root) {
  for (const type of ["keydown", "keyup", "keypress"]) {
    root.addEventListener(type, (event) => {
      const { key, ctrlKey, metaKey, defaultPrevented } = /** @type {KeyboardEvent} */ (event);
      const [target] = event.composedPath();
      const editing = target instanceof Element && target.matches("input, [contenteditable]");
      if (defaultPrevented || !(/^(Tab|Page)/.test(key) || ((ctrlKey || metaKey) && !editing)))
        event.stopPropagation();
    });
  }
  for (const type of ["pointermove", "touchmove"]) {
    root.addEventListener(
      type,
      (event) => {
        const dragged = (/** @type {EventTarget} */ node) =>
          node instanceof Element && node.matches("input, [interactive]");
        if (event.composedPath().some(dragged)) event.stopPropagation();
      },
      { passive: true },
    );
  }
}

/**
 * The full page lies beside one of our scripts, unless a bundler has taken the script away. It does
 * not run from disk.
 *
 * It is `playground.html` and not `index.html`, which many hosts shorten to the folder's name with
 * no slash after it. From there, the page's own files would be looked for one folder too high.
 * @param {string} script the script's address
 */
export const playgroundBeside = (script) =>
  /^http.*\/(bin-covering|offline)\.js(\?|$)/.test(script)
    ? new URL("playground.html", script).href
    : undefined;
