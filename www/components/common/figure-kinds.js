// A figure in some modes is a component of its own, which loads on first use.

/** The modes of `games/game.js` that a figure or a slide can have. */
export const GAME_MODES = /** @type {const} */ (["online", "adversary", "family", "proof"]);
/** These make their own instances. */
export const OWN_NUMBERS = ["adversary", "family"];

/** @param {string} mode */
export const isGameMode = (mode) => GAME_MODES.some((other) => other === mode);

/**
 * @param {string} mode
 * @returns {"code" | "game" | undefined} undefined for a plain figure
 */
export const kindOf = (mode) => (mode === "code" ? mode : isGameMode(mode) ? "game" : undefined);
