// What a step draws beside its stacks. `src/trace/sketch.rs` says what each kind holds.

/**
 * @typedef {object} Sketch one of these
 * @property {[stacks: [bin: number, covered: boolean][], pieces: [item: number, units: string,
 *   stack: number | null][]]} [pieces]
 * @property {[item: number, bin: number, enters: boolean][]} [path]
 * @property {[depth: number, decision: string, bound: string]} [node]
 * @property {string} [cut]
 * @property {string} [best]
 * @property {Conveyor} [conveyor]
 *
 * @typedef {{ stations: Station[], places: number, unseen: number, belt: number[], arrived: number }} Conveyor
 * @typedef {{ bin: number, copy: number, items: number[], lane: number | null, name: string | null,
 *   flagged: boolean }} Station
 */

/** @param {import("../../api/index.js").Picture | undefined} step A picture that is no step has none. */
export const sketchOf = (step) => /** @type {Sketch} */ (Object(step).sketch ?? {});
