// <bincover-toolbar>: Open, Download, Embed and Share. It fires `files` with the files to open.

import { css, html, LitElement } from "lit";
import { define, emit } from "../components/common/dom.js";
import { controls, theme } from "../components/common/theme.js";
import { MAX_LINK_CHARACTERS } from "../export/packed.js";
import { formatNumber } from "../render/text/numbers.js";
import { encodeScene } from "../state/link.js";
import { Task } from "../state/task.js";
import { isLocal, linkTo } from "./address.js";
import { copy } from "./clipboard.js";
import { closeMenu, closeWhenLeft, menuStyles } from "./menu.js";

/** @import { Download } from "./downloads.js" */

/** @type {[subject: string, formats: [label: string, format: Download][]][]} */
const MENU = [
  [
    "Instance",
    [
      ["JSON", "instance-json"],
      ["CSV", "instance-csv"],
    ],
  ],
  [
    "Solution",
    [
      ["JSON", "json"],
      ["CSV", "csv"],
    ],
  ],
  [
    "Drawing",
    [
      ["SVG", "svg"],
      ["PNG", "png"],
    ],
  ],
  ["Steps, to print", [["Handout", "handout"]]],
  ["Model for a MIP solver", [["LP", "lp"]]],
  ["Offline solver", [["HTML", "html"]]],
];

export class Toolbar extends LitElement {
  static properties = { away: { type: Boolean }, menuOpen: { state: true } };

  static styles = [
    theme,
    controls,
    menuStyles,
    css`
      :host {
        position: relative;
        display: flex;
        gap: 0.5rem;
      }
      .menu {
        width: 19rem;
      }
      .menu div {
        display: flex;
        align-items: center;
        gap: 0.3rem;
      }
      .menu span {
        flex: 1;
      }
      .menu button {
        min-width: 3.9rem;
      }
      @media (max-width: 720px) {
        :host > button {
          flex: auto;
          padding: 0;
        }
      }
    `,
  ];

  /**
   * @param {import("./playground.js").Playground} playground
   * @param {(message?: import("./messages.js").Message) => void} say
   */
  constructor(playground, say) {
    super();
    this.playground = playground;
    this.say = say;
    /** Whether another view than the playground is on show. */
    this.away = false;
    this.menuOpen = false;
    closeWhenLeft(this);
    // A link is of the moment when it was made.
    playground.workspace.addEventListener("change", () => say());
  }

  render() {
    return html`
      <input type="file" multiple hidden @change=${this.#onFiles} />
      <button @click=${() => this.renderRoot.querySelector("input")?.click()}>Open</button>
      <button
        class="opener"
        ?hidden=${this.away}
        aria-expanded=${this.menuOpen}
        @click=${() => (this.menuOpen = !this.menuOpen)}
      >
        Download <span aria-hidden="true">▾</span>
      </button>
      <div class="menu" role="group" aria-label="Downloads" ?hidden=${!this.menuOpen}>
        ${MENU.map(
          ([subject, formats]) => html`
            <div>
              <span>${subject}</span>${formats.map(
                ([label, format]) =>
                  html`<button aria-label="${subject}: ${label}" @click=${() => this.#save(format)}>
                    ${label}
                  </button>`,
              )}
            </div>
          `,
        )}
      </div>
      <button ?hidden=${this.away} aria-haspopup="dialog" @click=${this.#embed}>Embed</button>
      <button
        class="primary"
        @click=${() => this.#attempt("The link could not be made.", () => this.#share())}
      >
        Share
      </button>
    `;
  }

  /** @param {Event} event */
  #onFiles(event) {
    const input = /** @type {HTMLInputElement} */ (event.target);
    emit(this, "files", [...(input.files ?? [])]);
    // Otherwise the same file, once corrected, could not be chosen again.
    input.value = "";
  }

  /** @param {Download} format */
  #save(format) {
    closeMenu(this);
    this.#attempt("The file could not be made.", async () =>
      (await import("./downloads.js")).saveAs(this.playground, format, (text) =>
        this.say({ tone: "note", text }),
      ),
    );
  }

  #embed() {
    this.menuOpen = false;
    this.#attempt("This cannot be embedded.", async () =>
      (await import("./embed-dialog.js")).offerEmbed(this.playground),
    );
  }

  /**
   * @param {string} text is said if the work fails
   * @param {() => Promise<void>} work
   */
  #attempt(text, work) {
    this.say();
    // Each gets a task of its own, because a second download does not replace the first.
    const task = new Task(() => {
      if (task.error) this.say({ tone: "bad", text, lines: task.error.message.split("\n") });
    });
    task.run(work);
  }

  async #share() {
    this.menuOpen = false;
    const linking = encodeScene(this.playground.workspace.scene).then(
      (scene) => scene && linkTo(scene),
    );
    const copying = copy(linking.then((link) => link || Promise.reject()));
    const link = await linking;
    if (!link) {
      return this.say({
        tone: "note",
        text: `This instance is too large for a link, which holds up to ${formatNumber(MAX_LINK_CHARACTERS)} characters. Send it as a file.`,
        actions: html`<button @click=${() => this.#save("instance-json")}>
          Download the instance
        </button>`,
      });
    }
    const copied = await copying;
    this.say({
      tone: copied ? "good" : "note",
      text: copied ? "The link is copied." : "Copy this link.",
      lines: isLocal()
        ? [
            "It points to this computer. For others, host the playground, or send a file from Download.",
          ]
        : [],
      actions: html`<input
        readonly
        aria-label="Link"
        .value=${link}
        @focus=${(/** @type {Event} */ { target }) =>
          /** @type {HTMLInputElement} */ (target).select()}
      />`,
    });
  }
}

define("bincover-toolbar", Toolbar);
