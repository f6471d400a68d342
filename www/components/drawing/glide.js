// Makes items glide to their new places when a drawing changes.

/** @typedef {Map<string, { x: number, y: number }>} Places each item's position, by its key */

/**
 * The items are already drawn where they belong. Each starts from where it was, or fades in.
 * @param {ParentNode} root holds elements whose `data-item` is a key of `after`
 * @param {Places} before
 * @param {Places} after
 */
export function glide(root, before, after) {
  if (before.size === 0 || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  for (const element of root.querySelectorAll("[data-item]")) {
    const key = element.getAttribute("data-item") ?? "";
    const from = before.get(key);
    const to = after.get(key);
    if (!to || (from?.x === to.x && from.y === to.y)) continue;
    const start = from ? { translate: `${from.x - to.x}px ${from.y - to.y}px` } : { opacity: 0 };
    element.animate([{ ...start, offset: 0 }], { duration: 450, easing: "ease-in-out" });
  }
}
