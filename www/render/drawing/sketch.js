// What a step draws beside its stacks. `src/trace/sketch.rs` says what each kind holds.

/**
 * @typedef {object} Sketch one of these
 * @property {[stacks: [bin: number, covered: boolean][], pieces: [item: number, units: string,
 *   stack: number | null][]]} [pieces]
 * @property {[item: number, bin: number, enters: boolean][]} [path]
 * @property {[depth: number, decision: string, bound: string]} [node]
 * @property {string} [cut]
 * @property {string} [best]
 */

/** @param {import("../../api/index.js").Step | undefined} step */
export const sketchOf = (step) => /** @type {Sketch} */ (step?.sketch ?? {});
