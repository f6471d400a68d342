// The page's own address.

/** What follows the #, such as `view=learn&lesson=greedy`. */
export const address = () => new URLSearchParams(location.hash.slice(1));

/** Whether links to this page work on this computer alone. */
export const isLocal = () => /^(localhost|127\.|\[::1])/.test(location.hostname);

/**
 * This page in its present view, with a shared scene.
 * @param {string} scene as `encodeScene` gives it
 */
export function linkTo(scene) {
  const parts = new URLSearchParams(location.hash.slice(1) || "view=playground");
  parts.set("share", scene);
  return new URL(`#${parts}`, location.href).href;
}
