// Small pictures for buttons. They are drawn, because fonts differ in these signs or lack them.

import { html } from "lit";

/** @type {(path: string, fill?: string) => unknown} */
const icon = (path, fill = "none") =>
  html`<svg class="icon" viewBox="0 0 16 16" fill=${fill} aria-hidden="true">
    <path d=${path} />
  </svg>`;

export const ICONS = {
  play: icon("M4.5 3.5v9l8-4.5z", "currentColor"),
  pause: icon("M4.5 3.5h1.5v9H4.5zM10 3.5h1.5v9H10z", "currentColor"),
  left: icon("M10 3.5 5.5 8l4.5 4.5"),
  right: icon("m6 3.5 4.5 4.5L6 12.5"),
  down: icon("m4.5 6.5 3.5 3.5 3.5-3.5"),
  end: icon("m4 3.5 4.5 4.5L4 12.5M12 3.5v9"),
  undo: icon("M5.5 3 2.5 6l3 3M2.5 6h7a3.5 3.5 0 0 1 0 7H7"),
  redo: icon("m10.5 3 3 3-3 3M13.5 6h-7a3.5 3.5 0 0 0 0 7H9"),
};
