// <bincover-history-bar>: undo and redo, by button and by key. The buttons come with the first edit.

import { css, html, LitElement } from "lit";
import { define } from "../../components/common/dom.js";
import { ICONS } from "../../components/common/icons.js";
import { controls } from "../../components/common/theme.js";

export class HistoryBar extends LitElement {
  static properties = {
    workspace: { attribute: false },
    canUndo: { type: Boolean },
    canRedo: { type: Boolean },
  };

  static styles = [
    controls,
    css`
      :host {
        display: flex;
        flex: none;
      }
      button.plain {
        width: 2rem;
        color: var(--ink);
      }
      button[aria-disabled="true"] {
        opacity: 0.3;
        cursor: default;
      }
    `,
  ];

  constructor() {
    super();
    /** @type {import("../../state/workspace.js").Workspace | undefined} */
    this.workspace = undefined;
    this.canUndo = false;
    this.canRedo = false;
  }

  connectedCallback() {
    super.connectedCallback();
    addEventListener("keydown", this.#onKey);
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    removeEventListener("keydown", this.#onKey);
  }

  render() {
    const { workspace, canUndo, canRedo } = this;
    const hidden = !canUndo && !canRedo;
    // A disabled button would throw the keyboard's focus away.
    return html`
      <button
        class="plain"
        ?hidden=${hidden}
        aria-label="Undo edit"
        title="Undo (Ctrl+Z)"
        aria-disabled=${!canUndo}
        @click=${() => canUndo && workspace?.travel(-1)}
      >
        ${ICONS.undo}
      </button>
      <button
        class="plain"
        ?hidden=${hidden}
        aria-label="Redo edit"
        title="Redo (Ctrl+Shift+Z)"
        aria-disabled=${!canRedo}
        @click=${() => canRedo && workspace?.travel(1)}
      >
        ${ICONS.redo}
      </button>
    `;
  }

  /** @param {KeyboardEvent} event */
  #onKey = (event) => {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return;
    const path = event.composedPath();
    const [target] = path;
    // Text that is not part of the instance yet has the browser's own undo.
    const apart =
      target instanceof HTMLInputElement &&
      target.type === "text" &&
      !target.dataset.row &&
      target.value !== "";
    const inDialog = path.some((node) => node instanceof HTMLDialogElement);
    if (apart || event.defaultPrevented || inDialog) return;
    event.preventDefault();
    this.workspace?.travel(key === "y" || event.shiftKey ? 1 : -1);
  };
}

define("bincover-history-bar", HistoryBar);
