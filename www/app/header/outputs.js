// What the header's menus make from the playground: a file, a figure or a link.

import { html } from "lit";
import { copy } from "../../components/common/clipboard.js";
import { MAX_LINK_CHARACTERS } from "../../export/packed.js";
import { formatNumber } from "../../render/text/numbers.js";
import { encodeScene } from "../../state/link.js";
import { Task } from "../../state/task.js";
import { isLocal, linkTo } from "../address.js";

const ONLY_HERE =
  "It points to this computer. For others, host the playground, or send a file from the File menu.";

export class Outputs {
  #playground;
  #say;

  /**
   * @param {import("../playground/playground.js").Playground} playground
   * @param {(message?: import("../messages.js").Message) => void} say
   */
  constructor(playground, say) {
    this.#playground = playground;
    this.#say = say;
    // A link is of the moment when it was made.
    playground.workspace.addEventListener("change", () => say());
  }

  /** @type {(format: import("./downloads.js").Download, untitled?: boolean) => void} */
  save(format, untitled) {
    const warn = (/** @type {string} */ text) => this.#say({ tone: "note", text });
    this.#attempt("The file could not be made.", async () =>
      (await import("./downloads.js")).saveAs(this.#playground, format, { warn, untitled }),
    );
  }

  embed() {
    this.#attempt("This cannot be embedded.", async () =>
      (await import("./embed-dialog.js")).offerEmbed(this.#playground),
    );
  }

  share() {
    this.#attempt("The link could not be made.", () => this.#copyLink());
  }

  /**
   * @param {string} text is said if the work fails
   * @param {() => Promise<void>} work
   */
  #attempt(text, work) {
    this.#say();
    // Each gets a task of its own, because a second download does not replace the first.
    const task = new Task(() => {
      if (task.error) this.#say({ tone: "bad", text, lines: task.error.message.split("\n") });
    });
    task.run(work);
  }

  async #copyLink() {
    const linking = encodeScene(this.#playground.workspace.scene).then(
      (scene) => scene && linkTo(scene),
    );
    const copying = copy(linking.then((link) => link || Promise.reject()));
    const link = await linking;
    if (!link) {
      const most = formatNumber(MAX_LINK_CHARACTERS);
      return this.#say({
        tone: "note",
        text: `This instance is too large for a link, which holds up to ${most} characters. Send it as a file.`,
        actions: html`<button @click=${() => this.save("instance-json")}>
          Download the instance
        </button>`,
      });
    }
    const copied = await copying;
    /** @param {Event} event */
    const select = ({ target }) => /** @type {HTMLInputElement} */ (target).select();
    this.#say({
      tone: copied ? "good" : "note",
      text: copied ? "The link is copied." : "Copy this link.",
      lines: isLocal() ? [ONLY_HERE] : [],
      actions: html`<input readonly aria-label="Link" .value=${link} @focus=${select} />`,
    });
  }
}
