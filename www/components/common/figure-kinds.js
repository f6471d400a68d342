// A figure in some modes is a component of its own, which loads on first use.

/** The modes of `online/online.js`. */
export const ONLINE_MODES = /** @type {const} */ (["online", "adversary", "family"]);

/** @param {string} mode */
export const isOnlineMode = (mode) => ONLINE_MODES.some((other) => other === mode);

/**
 * @param {string} mode
 * @returns {"code" | "online" | undefined} undefined for a plain figure
 */
export const kindOf = (mode) =>
  mode === "code" ? mode : isOnlineMode(mode) ? "online" : undefined;
