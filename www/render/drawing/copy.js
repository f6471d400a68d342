// Which copy of its bin a step is about.

/** @import { Step } from "../../api/index.js" */

/**
 * The copy whose items have changed. If none has, it is the one still open, or else the next empty one.
 * @param {Step[]} steps
 * @param {number} position
 */
export function copyAt(steps, position) {
  const [before, now] = [steps[position - 1], steps[position]].map(
    (step) => step?.bins.filter(({ bin }) => bin === steps[position].bin) ?? [],
  );
  const changed = now.findLastIndex(({ items }, copy) => `${items}` !== `${before[copy]?.items}`);
  return changed >= 0 ? changed : now.length - Number(Boolean(now.at(-1)?.short));
}
