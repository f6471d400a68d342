// <bincover-scene-page>: an instance on the stage, in any mode. It fires `look` when the presenter
// changes its view.

import { html, nothing } from "lit";
import { algorithmOf, DEFAULT_ALGORITHM, optionsOf } from "../../api/algorithms.js";
import { define, emit } from "../../components/common/dom.js";
import { GAME_MODES, isGameMode } from "../../components/common/figure-kinds.js";
import "../../components/games/game.js";
import "../../components/play/play.js";
import "../../components/predict/predict.js";
import { whyOptimal } from "../../render/text/proofs.js";
import { CodeSession } from "../../state/code-session.js";
import { Task } from "../../state/task.js";
import { TRACE_LIMIT_MS } from "../../state/tracer.js";
import { PageView, pageStyles } from "./page.js";
import { compared, outcome, sceneStyles, stepped } from "./scenes.js";

/** @import { Trace } from "../../api/index.js" */
/** @import { Answer } from "../../api/internal.js" */
/** @import { Board } from "../../state/board.js" */
/** @import { View } from "../../state/packing.js" */
/** @import { ScenePage } from "./pages.js" */

/** @extends {PageView<ScenePage>} */
export class ScenePageView extends PageView {
  static properties = { position: { state: true }, asked: { state: true } };

  static styles = [...pageStyles, ...sceneStyles];

  /** @type {CodeSession | undefined} */
  #session;
  /** @type {{ instance?: unknown, settings?: string }} what the session was given */
  #solved = {};
  /** @type {Promise<unknown> | undefined} */
  #solving;
  /** @type {Promise<unknown> | undefined} */
  #loaded;
  #loading = new Task(() => this.requestUpdate());
  /** @type {{ trace?: Trace, pinned?: Answer, why?: string }} what its mode needs beside the board */
  #extra = {};

  constructor() {
    super();
    /** The step on show. */
    this.position = 0;
    /** Whether the class has been asked for the step after it. */
    this.asked = false;
  }

  get hasSecret() {
    const { view, answer } = this.page ?? {};
    return (
      Boolean(answer) ||
      (this.asking && !["instance", "play", "predict", ...GAME_MODES].includes(view?.mode ?? ""))
    );
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#loading.reset();
    this.#session?.pause();
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    super.willUpdate(changed);
    if (changed.has("asking")) this.asked = false;
    if (changed.has("page")) this.#open();
  }

  #open() {
    const { client, page } = this;
    if (!client || !page) return;
    const { instance, view } = page;
    const settings = JSON.stringify(page.view.settings);
    this.#session ??= new CodeSession(client, () => this.requestUpdate());
    this.#session.write(page.code);
    // The next page often has the same instance, and a long search need not start again for it.
    if (instance !== this.#solved.instance || settings !== this.#solved.settings)
      this.#solving = this.#session.show(() => instance, view.settings);
    this.#solved = { instance, settings };
    this.#extra = {};
    this.asked = false;
    this.#loaded = this.#loading.run(
      async (signal) => {
        await this.#solving;
        return this.#session?.error ? undefined : this.#fetch(client, page, signal);
      },
      (extra = {}) => {
        const last = (extra.trace?.steps.length ?? 1) - 1;
        this.#extra = extra;
        // A question about the last step has nothing left to ask.
        const start = this.asking && (view.step ?? 0) >= last ? 0 : Math.min(view.step ?? 0, last);
        this.position = this.fromEnd ? last : start;
      },
    );
  }

  /**
   * @param {import("../../api/client.js").Client} client
   * @param {ScenePage} page
   * @param {AbortSignal} signal
   * @returns {Promise<{ trace?: Trace, pinned?: Answer, why?: string }>}
   */
  async #fetch(client, { instance, view, pins, code }, signal) {
    const options = { ...view.settings, timeLimitMs: TRACE_LIMIT_MS, signal };
    if (view.mode === "steps")
      return {
        trace: await client.trace(instance, {
          ...options,
          ...optionsOf({ ...view, code }, algorithmOf(view.algorithm).id),
        }),
      };
    if (pins) return { pinned: await client.answer(instance, { ...options, ...pins }) };
    if (view.mode !== "why") return {};
    const known = this.#session?.board?.results.get(DEFAULT_ALGORITHM)?.best;
    const { revenue, solution } = known?.solution.provedBy
      ? known
      : await client.answer(instance, { ...view.settings, signal });
    return {
      why: whyOptimal(await client.why(instance, revenue), { ...solution, leastLoad: undefined }),
    };
  }

  /** @param {1 | -1} direction */
  async advance(direction) {
    await this.#loaded;
    const steps = this.#extra.trace?.steps;
    const game = /** @type {import("../../components/games/game.js").GameView | null} */ (
      this.renderRoot.querySelector("bincover-game")
    );
    // A lesson's slide is about one step of its proof.
    if (!this.page?.givesAway && game?.advance(direction)) return true;
    if (!steps) return super.advance(direction);
    const position = this.position + direction;
    if (this.asked && direction < 0) this.asked = false;
    else if (!steps[position]) return false;
    else if (this.asking && !this.asked && direction > 0) this.asked = true;
    else this.#goTo(position);
    return true;
  }

  /** @param {number} position */
  #goTo(position) {
    this.position = position;
    this.asked = false;
    emit(this, "look", { step: position });
  }

  /** @param {Partial<View>} changes */
  #look(changes) {
    if (this.page) Object.assign(this.page.view, changes);
    emit(this, "look", changes);
    if (changes.algorithm && !isGameMode(this.page?.view.mode ?? "")) this.#open();
    this.requestUpdate();
  }

  render() {
    const [{ page }, { board, pending, error: refusal } = {}] = [this, this.#session];
    const error = refusal ?? this.#loading.error;
    if (!page) return nothing;
    if (error && !pending)
      return html`${this.heading()}<bincover-shrink class="fill"
          ><p class="text cause" role="alert">
            ${
              error.problems[0]
                ? `This instance cannot be solved. ${error.problems[0].cause} Mend it in the playground.`
                : error.message
            }
          </p></bincover-shrink
        >`;
    if (!board || pending || this.#loading.running)
      return html`<div class="top"><h1 class="late">${page.title || "Bin covering"}</h1></div>
        <div class="fill centred" aria-busy="true"><p class="late muted">Solving…</p></div>`;

    const { trace, pinned, why } = this.#extra;
    const { position, asked, veiled } = this;
    const choose = (/** @type {string} */ algorithm) =>
      this.#look({ algorithm, step: undefined, mode: trace ? "steps" : "result" });
    const shown = { page, board, veiled, choose, heading: this.heading.bind(this) };
    if (trace) return stepped(shown, { trace, position, asked, seek: (to) => this.#goTo(to) });
    if (page.view.mode === "compare") return compared(shown);
    if (page.view.mode === "result" || why) return outcome(shown, pinned, why);
    return html`
      ${this.heading()} ${this.#hands(page, board)}
      ${
        page.answer
          ? html`<bincover-shrink class="words"
              ><p class="text ${veiled ? "muted" : "ask"}" aria-live="polite">
                ${veiled ? "The next click shows the answer." : page.answer}
              </p></bincover-shrink
            >`
          : nothing
      }
    `;
  }

  /** @type {(page: ScenePage, board: Board) => unknown} */
  #hands({ view, instance, code }, board) {
    if (isGameMode(view.mode))
      return html`<bincover-fitted class="fill">
        <bincover-game
          staged
          .client=${this.client}
          .scene=${{ ...view, instance, code }}
          @look=${(/** @type {CustomEvent} */ { detail }) => this.#look(detail)}
        ></bincover-game>
      </bincover-fitted>`;
    const algorithm = algorithmOf(view.algorithm);
    const others = [board.results.get(DEFAULT_ALGORITHM)?.best?.solution];
    if (view.mode === "play")
      return html`<bincover-fitted class="fill" steady .summary=${board.summary} .others=${others}>
        <bincover-play
          .client=${this.client}
          .board=${board}
          .startWith=${view.moves}
          @moves=${(/** @type {CustomEvent} */ { detail }) => this.#look({ moves: detail })}
        ></bincover-play>
      </bincover-fitted>`;
    if (view.mode === "predict")
      return html`<bincover-fitted class="fill" steady .summary=${board.summary} .others=${others}>
        <bincover-predict
          noRecord
          .client=${this.client}
          .board=${board}
          .algorithm=${algorithm}
          .startWith=${view.predictions?.[algorithm.id]}
          @guesses=${(/** @type {CustomEvent} */ { detail }) =>
            this.#look({ predictions: { ...view.predictions, [algorithm.id]: detail } })}
        ></bincover-predict>
      </bincover-fitted>`;
    // For an online algorithm, the order of the items is part of the instance.
    return html`<bincover-fitted
      class="fill"
      ?steady=${algorithm.online}
      .summary=${board.summary}
    ></bincover-fitted>`;
  }
}

define("bincover-scene-page", ScenePageView);
