// <bincover-hunt-page>: asks where an algorithm falls behind. The next click searches, and sets the
// two side by side on the worst instance found.

import { css, html, nothing } from "lit";
import { algorithmOf, optionsOf } from "../../api/algorithms.js";
import { define } from "../../components/common/dom.js";
import {
  instanceOfWorst,
  rivalName,
  triesFor,
  worstInWords,
} from "../../render/teach/counterexample.js";
import { constantInWords, hasFamily } from "../../render/teach/families.js";
import { Task } from "../../state/task.js";
import { PageView, pageStyles } from "./page.js";
import "./scene-page.js";

/** @import { HuntPage, ScenePage } from "./pages.js" */

/** @extends {PageView<HuntPage>} */
export class HuntPageView extends PageView {
  static styles = [
    ...pageStyles,
    css`
      .ask {
        font-size: 1.6rem;
      }
      progress {
        width: 100%;
        accent-color: var(--accent);
      }
    `,
  ];

  #hunting = new Task(() => this.requestUpdate());
  #tried = 0;
  #words = "";
  /** @type {ScenePage | undefined} */
  #found;

  get hasSecret() {
    return true;
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#hunting.reset();
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    super.willUpdate(changed);
    if (changed.has("page")) {
      // Someone who is going back wants the question, and not another wait.
      this.revealed = false;
      this.#hunting.reset();
      this.#tried = 0;
      this.#words = "";
      this.#found = undefined;
    }
    if (this.page && this.revealed && this.#hunting.state === "idle") this.#search(this.page);
  }

  /**
   * A click during the search must not skip what it finds.
   * @param {1 | -1} direction
   */
  async advance(direction) {
    return (direction > 0 && this.#hunting.running) || super.advance(direction);
  }

  /** @param {HuntPage} page */
  #search({ title, view, seed, code }) {
    const [algorithm, rival] = [view.algorithm, view.rival].map(algorithmOf);
    const options = optionsOf({ ...view, code }, algorithm.id);
    this.#hunting.run(
      (signal) =>
        this.client?.hunt(options, rival.id, seed, triesFor(algorithm), {
          signal,
          onProgress: (worst, tried) => {
            this.#tried = tried;
            if (worst) this.#words = `Worst so far: ${worstInWords(algorithm, rival, worst)}`;
            this.requestUpdate();
          },
        }),
      (worst = null) => {
        this.#words = worstInWords(algorithm, rival, worst);
        if (!worst) return;
        const instance = instanceOfWorst(algorithm, worst);
        const isGuaranteed = hasFamily(algorithm.id) && rival.proves;
        const caution = isGuaranteed ? constantInWords(algorithm.id, worst.rivalRevenue) : "";
        const text = `${this.#words} The items are ${worst.sizes.join(", ")}. ${caution}`.trim();
        this.#found = {
          kind: "scene",
          title,
          text,
          instance,
          code,
          view: { ...view, mode: "compare" },
        };
      },
    );
  }

  render() {
    const { page, revealed } = this;
    const { running, error } = this.#hunting;
    if (!page) return nothing;
    if (revealed && this.#found)
      return html`<bincover-scene-page
        class="fill"
        .client=${this.client}
        .page=${this.#found}
      ></bincover-scene-page>`;
    const [algorithm, rival] = [page.view.algorithm, page.view.rival].map(algorithmOf);
    const how =
      "The next click starts a search. It changes one number at a time in a small instance, and keeps what makes the algorithm do worse.";
    return html`
      ${this.heading(nothing, page.title || "Where does it do worst?")}
      <div class="fill centred" aria-busy=${running}>
        <p class="ask">How far can ${algorithm.name} fall behind ${rivalName(rival)}?</p>
        <p class="text" role="status">${revealed ? (error?.message ?? this.#words) : how}</p>
        ${
          running
            ? html`<progress
                aria-label="Instances tried"
                max=${triesFor(algorithm)}
                value=${this.#tried}
              ></progress>`
            : nothing
        }
      </div>
    `;
  }
}

define("bincover-hunt-page", HuntPageView);
