// Whether this browser is new enough. The scripts are built so that older ones get as far as this.

export const OLD_BROWSER =
  "This browser is too old. bincover needs Firefox 115, Safari 16.4, Chrome 111 or later.";

/** Each of these came with one of those three versions. */
export const isSupported = () =>
  "toSorted" in Array.prototype &&
  "CompressionStream" in globalThis &&
  CSS.supports("color", "color-mix(in srgb, red, blue)");
