// <bincover-recent>: the dialog that lists the instances in the autosave. It removes itself once closed.

import { css, html, LitElement } from "lit";
import { dialog, dialogStyles } from "../../components/common/dialog.js";
import { define } from "../../components/common/dom.js";
import { controls, theme } from "../../components/common/theme.js";
import { countOf } from "../../render/text/numbers.js";

const when = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeStyle: "short" });

export class Recent extends LitElement {
  static styles = [
    theme,
    controls,
    dialogStyles,
    css`
      ul {
        display: grid;
        gap: 0.25rem;
        margin: 0;
        padding: 0;
        list-style: none;
      }
      li {
        display: flex;
        gap: 0.25rem;
        min-width: 0;
      }
      .entry {
        flex: 1;
        padding-block: 0.25rem;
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

  #workspace;

  /** @param {import("../../state/workspace.js").Workspace} workspace */
  constructor(workspace) {
    super();
    this.#workspace = workspace;
  }

  render() {
    const entries = this.#workspace.autosave.entries();
    const note =
      entries.length > 0
        ? "They are saved in this browser only."
        : "Nothing is saved yet. What you type or open will be listed here.";
    const content = html`
      <p class="muted">${note}</p>
      <ul>
        ${entries.map((entry) => this.#entry(entry))}
      </ul>
    `;
    return dialog("Recent instances", content, () => this.remove());
  }

  /** @param {import("../../state/autosave.js").Entry} entry */
  #entry({ id, savedAt, edited, name, instance }) {
    const demands = instance?.bins.demand.slice(0, 8).join(", ") || "to come";
    const label = instance ? String(instance.title ?? name ?? `Demands ${demands}`) : "Damaged";
    const counts =
      instance &&
      `${countOf(instance.bins.demand.length, "bin")}, ${countOf(instance.items.size.length, "item")}`;
    const about = counts
      ? `${counts}${instance.code === undefined ? "" : ", and code"} · ${edited ? "edited" : "opened"} ${when.format(savedAt)}`
      : "It cannot be opened.";
    return html`
      <li>
        <button
          class="entry"
          ?disabled=${!instance}
          aria-current=${this.#isOnShow(id)}
          @click=${() => this.#open(id)}
        >
          <b>${label}</b> <span class="muted">${about}</span>
        </button>
        <button
          class="plain"
          data-once
          aria-label="Remove ${label}"
          @click=${() => this.#forget(id)}
        >
          Remove
        </button>
      </li>
    `;
  }

  /** @param {string} id */
  #isOnShow(id) {
    return id === this.#workspace.history.now.slot.id;
  }

  /** @param {string} id */
  #open(id) {
    this.renderRoot.querySelector("dialog")?.close();
    const work = this.#isOnShow(id) ? undefined : this.#workspace.autosave.open(id);
    if (work) this.#workspace.load(work.draft, work);
  }

  /** @param {string} id */
  #forget(id) {
    this.#workspace.autosave.remove(id);
    this.requestUpdate();
  }
}

define("bincover-recent", Recent);
