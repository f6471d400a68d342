// What a user's code may spend. `docs/own-algorithm.md` states these.

export const MAX_CHARACTERS = 50_000;
export const MEMORY_MB = 128;
/** QuickJS counts a step for each call and each jump, so this is the same on every machine. */
export const MAX_STEPS = 50_000_000;
/** Some built-in functions take no steps, so a run's worker is ended after this long. */
export const MAX_SECONDS = 6;
export const OUTPUT = { moves: 500_000, lines: 10_000, characters: 1_000_000 };

/** For many small instances in a row: the steps for each, and the steps and the seconds for all. */
export const SERIES = { each: 1_000_000, steps: 100_000_000, seconds: 20 };
export const SCORED_INSTANCES = 1000;
