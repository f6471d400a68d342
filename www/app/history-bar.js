// <bincover-history-bar>: undo, redo, and the list of recent instances.

import { css, html, LitElement, nothing } from "lit";
import { dialog, dialogStyles } from "../components/common/dialog.js";
import { define } from "../components/common/dom.js";
import { controls } from "../components/common/theme.js";
import { countOf } from "../render/text/numbers.js";

/** @import { Entry } from "../state/autosave.js" */

const when = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeStyle: "short" });

export class HistoryBar extends LitElement {
  static properties = {
    workspace: { attribute: false },
    canUndo: { type: Boolean },
    canRedo: { type: Boolean },
    recent: { state: true },
  };

  static styles = [
    controls,
    dialogStyles,
    css`
      .bar {
        display: flex;
        gap: 0.5rem;
        margin: 0.25rem -0.25rem -0.25rem;
      }
      .bar > :last-child {
        margin-left: auto;
      }
      button[aria-disabled="true"] {
        color: var(--muted);
        opacity: 0.6;
        cursor: default;
      }
      ul {
        display: grid;
        gap: 0.3rem;
        margin: 0;
        padding: 0;
        list-style: none;
      }
      li {
        display: flex;
        gap: 0.3rem;
        min-width: 0;
      }
      .entry {
        flex: 1;
        padding-block: 0.3rem;
        text-align: left;
      }
      .entry > * {
        display: block;
        overflow: hidden;
        text-overflow: ellipsis;
      }
      .entry .muted {
        white-space: normal;
      }
      .entry[aria-current="true"] {
        background: var(--accent-wash);
      }
    `,
  ];

  constructor() {
    super();
    /** @type {import("../state/workspace.js").Workspace | undefined} */
    this.workspace = undefined;
    this.canUndo = false;
    this.canRedo = false;
    /** @type {Entry[] | undefined} while the list is open */
    this.recent = undefined;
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
    const { workspace, canUndo, canRedo, recent } = this;
    if (!workspace) return nothing;
    // A disabled button would throw the keyboard's focus away.
    return html`
      <div class="bar">
        <button
          class="plain"
          aria-label="Undo edit"
          title="Ctrl+Z"
          aria-disabled=${!canUndo}
          @click=${() => canUndo && workspace.travel(-1)}
        >
          ↶ Undo
        </button>
        <button
          class="plain"
          aria-label="Redo edit"
          title="Ctrl+Shift+Z"
          aria-disabled=${!canRedo}
          @click=${() => canRedo && workspace.travel(1)}
        >
          ↷ Redo
        </button>
        <button
          class="plain"
          aria-haspopup="dialog"
          @click=${() => (this.recent = workspace.autosave.entries())}
        >
          Recent
        </button>
      </div>
      ${
        recent
          ? dialog(
              "Recent instances",
              html`<p class="muted">
                  ${
                    recent.length > 0
                      ? "They are saved in this browser only."
                      : "Nothing is saved yet. What you type or open will be listed here."
                  }
                </p>
                <ul>
                  ${recent.map((entry) => this.#entry(entry))}
                </ul>`,
              () => (this.recent = undefined),
            )
          : nothing
      }
    `;
  }

  /** @param {Entry} entry */
  #entry({ id, savedAt, edited, name, instance }) {
    const label = instance
      ? String(
          instance.title ??
            name ??
            `Demands ${instance.bins.demand.slice(0, 8).join(", ") || "to come"}`,
        )
      : "Damaged";
    const about = instance
      ? `${countOf(instance.bins.demand.length, "bin")}, ${countOf(instance.items.size.length, "item")} · ${edited ? "edited" : "opened"} ${when.format(savedAt)}`
      : "It cannot be opened.";
    return html`
      <li>
        <button
          class="entry"
          ?disabled=${!instance}
          aria-current=${id === this.workspace?.history.now.slot.id}
          @click=${() => this.#open(id)}
        >
          <b>${label}</b> <span class="muted">${about}</span>
        </button>
        <button
          class="plain"
          data-once
          aria-label="Remove ${label}"
          @click=${() => this.#remove(id)}
        >
          Remove
        </button>
      </li>
    `;
  }

  /** @param {string} id */
  #open(id) {
    this.renderRoot.querySelector("dialog")?.close();
    const work =
      id === this.workspace?.history.now.slot.id ? undefined : this.workspace?.autosave.open(id);
    if (work) this.workspace?.load(work.draft, work);
  }

  /** @param {string} id */
  #remove(id) {
    this.workspace?.autosave.remove(id);
    this.recent = this.workspace?.autosave.entries();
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
    if (
      apart ||
      event.defaultPrevented ||
      this.offsetWidth === 0 ||
      path.some((node) => node instanceof HTMLDialogElement)
    )
      return;
    event.preventDefault();
    this.workspace?.travel(key === "y" || event.shiftKey ? 1 : -1);
  };
}

define("bincover-history-bar", HistoryBar);
