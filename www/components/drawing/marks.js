// The drawing's marks, for Lit.

import { css, svg, unsafeCSS } from "lit";
import { isMarkup } from "../../render/drawing/markup.js";
import { PAINT } from "../../render/drawing/paint.js";

/** @type {(value: unknown) => unknown} */
export const drawn = (value) => {
  if (Array.isArray(value)) return value.map(drawn);
  return isMarkup(value) ? svg(value.strings, ...value.values.map(drawn)) : value;
};

const rules = Object.entries(PAINT).map(
  ([name, paint]) =>
    `.${name} { ${Object.entries(paint)
      .map((pair) => pair.join(": "))
      .join("; ")} }`,
);

export const markStyles = css`
  ${unsafeCSS(rules.join("\n"))}
  text {
    font-variant-numeric: normal;
    cursor: default;
  }
  .demand {
    pointer-events: none;
  }
`;
