// <bincover-playground>: the editor, the result and the scoreboard, for what is in the workspace.
// It works only while it is in the document. It fires `left-out` with the totals in a typed list.

import { html, LitElement, nothing } from "lit";
import {
  ALGORITHMS,
  algorithmOf,
  DEFAULT_RIVAL,
  DEFAULT_TO_PREDICT,
  rivalOf,
} from "../api/algorithms.js";
import { define, emit } from "../components/common/dom.js";
import "../components/scoreboard/explanation.js";
import "../components/scoreboard/gap-plot.js";
import "../components/result/result.js";
import "../components/result/search-tree.js";
import "../components/scoreboard/scoreboard.js";
import { controls, PARTS, theme } from "../components/common/theme.js";
import { draftOf, instanceFrom } from "../state/draft.js";
import { showOwnList } from "../state/own-list.js";
import { Session } from "../state/session.js";
import { displayName, glance } from "../state/standing.js";
import "../components/editor/editor.js";
import "../components/compare/compare.js";
import "../components/hunt/hunt.js";
import "../components/play/play.js";
import "../components/predict/predict.js";
import { delay } from "../state/task.js";
import { AnswerController } from "./answer/controller.js";
import "./answer/finder.js";
import "./answer/inspector.js";
import "./answer/list.js";
import "./answer/questions.js";
import "./own-numbers.js";
import { notice } from "./notice.js";
import "./history-bar.js";
import { PHONE_WIDTH, playgroundStyles } from "./playground-styles.js";
import { lectureOf } from "./present/playground-lecture.js";

/** @import { Algorithm } from "../api/internal.js" */
/** @import { Problem } from "../api/index.js" */
/** @import { Draft } from "../state/draft.js" */

/**
 * Each way of looking at an instance, and the algorithms that it works with.
 * @type {Record<string, { label: string, takes: (algorithm: Algorithm) => boolean }>}
 */
const MODES = {
  result: { label: "Result", takes: () => true },
  compare: { label: "Compare", takes: () => true },
  play: { label: "Try it yourself", takes: () => true },
  predict: { label: "Predict", takes: ({ predictable }) => predictable },
  hunt: { label: "Find a counterexample", takes: ({ pace }) => pace === "quick" },
};

const PHONE = matchMedia(`(max-width: ${PHONE_WIDTH}px)`);

/** @type {(id: string, mode: string) => boolean} */
const suits = (id, mode) => MODES[mode].takes(algorithmOf(id));

export class Playground extends LitElement {
  static properties = {
    printing: { type: Boolean, reflect: true },
    predicted: { state: true },
    line: { state: true },
  };

  static styles = [theme, controls, playgroundStyles];

  #session;
  #answers;
  /** @type {unknown[]} what the session was last given */
  #solved = [];
  /** @type {Promise<void> | undefined} */
  #solving;

  /**
   * @param {import("../api/client.js").Client} client
   * @param {import("../state/workspace.js").Workspace} workspace
   */
  constructor(client, workspace) {
    super();
    this.client = client;
    this.workspace = workspace;
    this.#answers = new AnswerController(client, workspace, () => this.requestUpdate());
    this.#session = new Session(client, () => this.#followBoard());
    this.#session.pause();
    PHONE.addEventListener("change", () => this.requestUpdate());
    this.#follow();
    workspace.addEventListener("change", () => this.#follow());
    /** Whether the list alone is being printed. */
    this.printing = false;
    /** Whether the exercise in Predict is over, so that revenues give nothing away. */
    this.predicted = false;
    /** @type {number | undefined} the line of pseudocode that is lit */
    this.line = undefined;
  }

  /** The workspace's view. A link may name a mode or an algorithm that there is not. */
  get view() {
    const { view } = this.workspace;
    const algorithm = algorithmOf(view.algorithm).id;
    const rival = algorithmOf(view.rival).id;
    const fits = Object.hasOwn(MODES, view.mode) && suits(algorithm, view.mode);
    return { ...view, algorithm, rival, mode: fits ? view.mode : "result" };
  }

  /** The algorithm's own solution, unless it is out of date or has not arrived. */
  get answer() {
    const { board, pending, error } = this.#session;
    return pending || error ? undefined : board?.results.get(this.view.algorithm)?.best;
  }

  /** If the solution on show obeys pins: those, and itself unless it is out of date. */
  get pinned() {
    const { standIn, pins } = this.#answers.shown;
    if (!standIn || this.view.mode !== "result") return undefined;
    return this.#freshness ? { pins } : { pins: standIn.pins, answer: standIn.result?.best };
  }

  get lecture() {
    /** @type {(tag: string) => any} */
    const find = (tag) => this.renderRoot.querySelector(tag);
    const explained = Boolean(find("bincover-result")?.why);
    const hunt = find("bincover-hunt")?.request;
    return lectureOf(this, { board: this.#session.board, explained, hunt });
  }

  get #editor() {
    return /** @type {import("../components/editor/editor.js").Editor} */ (
      this.renderRoot.querySelector("bincover-editor")
    );
  }

  connectedCallback() {
    super.connectedCallback();
    this.#session.resume();
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#session.pause();
    this.#answers.whatIf.pause();
  }

  /** The pins are searched only while the board is current, and someone is looking. */
  #followBoard() {
    const { board, pending, error } = this.#session;
    const { whatIf } = this.#answers;
    if (board && !pending && !error && this.isConnected)
      whatIf.follow(board, this.workspace.draft.pins);
    else whatIf.pause();
    this.requestUpdate();
  }

  get #freshness() {
    const { error, pending } = this.#session;
    return error
      ? "stale"
      : pending || (this.view.mode === "result" && this.#answers.whatIf.findings.pending)
        ? "pending"
        : "";
  }

  render() {
    const { board, error, pending } = this.#session;
    const { workspace, view, client } = this;
    const answers = this.#answers;
    const freshness = this.#freshness;
    const algorithm = algorithmOf(view.algorithm);
    const isResult = view.mode === "result";
    const problems = error?.problems ?? [];
    const { shown } = answers;
    const veiled = view.mode === "predict" && !this.predicted;
    const offer = html`<bincover-own-numbers
      .client=${client}
      .draft=${workspace.draft}
      @made=${this.#onOwnNumbers}
    ></bincover-own-numbers>`;
    const remedies = {
      retry: () => this.#solve(),
      reveal: (/** @type {Problem} */ problem) => this.#editor.reveal(problem),
    };
    return html`
      <section class="editor" aria-label="Instance">
        <p class="glance" aria-hidden="true" ?hidden=${isResult || veiled}>
          ${board ? glance(algorithm, board, Boolean(error)) : nothing}
        </p>
        <bincover-editor
          .client=${client}
          .draft=${workspace.draft}
          .loads=${workspace.loads}
          .summary=${board?.summary}
          ?pending=${pending}
          .problems=${problems}
          @edit=${(/** @type {CustomEvent} */ { detail }) =>
            workspace.edit(detail.draft, detail.field)}
          @load=${(/** @type {CustomEvent} */ { detail }) => this.#open(detail)}
        >
          <bincover-history-bar
            .workspace=${workspace}
            .canUndo=${workspace.history.canUndo}
            .canRedo=${workspace.history.canRedo}
          ></bincover-history-bar>
        </bincover-editor>
        <p class="muted own-data">
          Have a spreadsheet? Drop the file on this page, or paste its cells.
        </p>
      </section>
      <section
        class="result ${isResult ? "answer" : ""} ${isResult && shown.isLarge ? "large" : ""} ${answers.selection ? "selecting" : ""}"
        aria-label="Result"
        aria-busy=${pending || freshness === "pending"}
      >
        <div class="modes" role="group" aria-label="What to do">
          ${Object.entries(MODES).map(
            ([mode, { label }]) =>
              html`<button aria-pressed=${mode === view.mode} @click=${() => this.#enter(mode)}>
                ${label}
              </button>`,
          )}
          <button
            class="list-toggle"
            ?hidden=${!isResult}
            aria-expanded=${Boolean(view.list)}
            title="The answer as a list to copy or print"
            @click=${() => workspace.look({ list: !view.list, step: view.step })}
          >
            List
          </button>
        </div>
        ${notice(this.#session, workspace.draft, remedies, offer)}
        <bincover-finder
          ?hidden=${!(isResult && shown.isLarge)}
          .arrangement=${answers.arrangement}
          @arrange=${(/** @type {CustomEvent} */ { detail }) => answers.arrangeBy(detail)}
        ></bincover-finder>
        <div class="stage ${freshness}" ?inert=${Boolean(error)}>${this.#stage(algorithm)}</div>
        <div class="asking" ?hidden=${!isResult}>
          <bincover-inspector
            .controller=${answers}
            .shown=${shown}
            .selection=${answers.selection}
            .draft=${workspace.draft}
            .problems=${problems}
          ></bincover-inspector>
          <bincover-questions
            class=${freshness}
            ?inert=${Boolean(error)}
            .controller=${answers}
            .shown=${shown}
            .fault=${answers.fault}
          ></bincover-questions>
        </div>
      </section>
      <div class="side">
        ${this.#list()}
        <section class="scores" aria-label="Algorithms">
          <bincover-scoreboard
            class=${freshness}
            ?inert=${Boolean(error)}
            .board=${board}
            .selected=${view.algorithm}
            ?veiled=${veiled}
            @choose=${this.#onChoose}
          ></bincover-scoreboard>
          <p class="muted" ?hidden=${!workspace.draft.pins}>These results leave your pins out.</p>
          <bincover-gap-plot
            class=${freshness}
            .summary=${board?.summary}
            .history=${
              (algorithm.pace === "search" && board?.results.get(algorithm.id)?.history) || []
            }
          ></bincover-gap-plot>
          <bincover-explanation
            .board=${board}
            .algorithm=${algorithm}
            .settings=${view.settings}
            .line=${isResult ? this.line : undefined}
            @settings=${(/** @type {CustomEvent} */ { detail }) =>
              workspace.look({ settings: detail })}
          ></bincover-explanation>
        </section>
      </div>
    `;
  }

  /** @param {Algorithm} algorithm */
  #stage(algorithm) {
    const { board } = this.#session;
    const { client, workspace, view } = this;
    switch (view.mode) {
      case "compare":
        return html`<bincover-compare
          exportparts=${PARTS}
          .board=${board}
          .algorithms=${ALGORITHMS}
          .ids=${[view.algorithm, view.rival]}
          @choose=${this.#onChoose}
          @choose-rival=${(/** @type {CustomEvent<string>} */ { detail }) =>
            workspace.look({ rival: detail })}
        ></bincover-compare>`;
      case "play":
        return html`<bincover-play
          exportparts=${PARTS}
          .client=${client}
          .board=${board}
          .startWith=${view.moves}
          @moves=${(/** @type {CustomEvent} */ { detail }) => workspace.look({ moves: detail })}
        ></bincover-play>`;
      case "predict":
        return html`<bincover-predict
          exportparts=${PARTS}
          .client=${client}
          .board=${board}
          .algorithm=${algorithm}
          takesSeed
          .seed=${view.exercise}
          .startWith=${view.predictions?.[algorithm.id]}
          @over=${(/** @type {CustomEvent} */ { detail }) => (this.predicted = detail)}
          @guesses=${(/** @type {CustomEvent} */ { detail }) =>
            workspace.look({ predictions: { ...view.predictions, [algorithm.id]: detail } })}
          @drawn=${(/** @type {CustomEvent} */ { detail }) =>
            workspace.load(draftOf(detail.instance, true), { view: { exercise: detail.seed } })}
        ></bincover-predict>`;
      case "hunt":
        return html`<bincover-hunt
          .client=${client}
          .algorithm=${algorithm}
          .settings=${view.settings}
          @choose=${this.#onChoose}
          @found=${(/** @type {CustomEvent} */ { detail }) => this.compare(detail)}
        ></bincover-hunt>`;
      default:
        return this.#result(algorithm);
    }
  }

  /** @param {Algorithm} algorithm */
  #result(algorithm) {
    const { client, workspace, view } = this;
    const answers = this.#answers;
    const { board, standIn, instead } = answers.shown;
    const searcher = standIn ? answers.whatIf : this.#session;
    return html`<bincover-result
      exportparts=${PARTS}
      .startAt=${view.step}
      .client=${client}
      .board=${board}
      .algorithm=${algorithm}
      .instead=${instead}
      .tools=${answers.tools}
      .arrange=${answers.arrange}
      ?still=${Boolean(answers.selection)}
      @line=${(/** @type {CustomEvent<number | undefined>} */ { detail }) => (this.line = detail)}
      @step=${(/** @type {CustomEvent<number>} */ { detail }) => workspace.look({ step: detail })}
      @stop=${() => searcher.stop(view.algorithm)}
      @keep-searching=${() => searcher.keepSearching(view.algorithm)}
    ></bincover-result>`;
  }

  /**
   * An example opens on the algorithm that it is about, and a random instance on the one that is chosen.
   * @param {{ draft: Draft, list?: true, algorithm?: string }} example
   */
  #open({ draft, list, algorithm = this.view.algorithm }) {
    const rival = algorithm === this.view.algorithm ? this.view.rival : rivalOf(algorithm);
    this.workspace.load(draft, { view: { list, algorithm, rival } });
  }

  /** @param {string} mode */
  #enter(mode) {
    let { algorithm, rival } = this.view;
    if (!suits(algorithm, mode)) algorithm = mode === "hunt" ? DEFAULT_RIVAL : DEFAULT_TO_PREDICT;
    if (mode === "compare") rival = rivalOf(algorithm);
    this.workspace.look({ mode, algorithm, rival });
  }

  /** @param {{ instance: import("../api/index.js").Instance } & Partial<import("../state/packing.js").View>} scene */
  compare({ instance, ...view }) {
    this.workspace.load(draftOf(instance, true), { view: { ...view, mode: "compare" } });
  }

  /** The list stands beside the drawing on request. A phone has room for it below the editor. */
  #list() {
    const { workspace, view } = this;
    const { board, answer, standIn, findings, obeysPins } = this.#answers.shown;
    if (view.mode !== "result" || !board || !(view.list || PHONE.matches)) return nothing;
    const name = standIn
      ? standIn === findings.trial
        ? "A trial"
        : "With your pins"
      : displayName(algorithmOf(view.algorithm), board);
    return html`
      <section class="list" aria-label="The answer as a list">
        <bincover-list
          class=${this.#freshness}
          ?inert=${Boolean(this.#session.error)}
          .summary=${board.summary}
          .solution=${answer?.solution}
          label="${name}${view.step === undefined ? "" : ", after its last step"}"
          ?pinned=${Boolean(standIn)}
          ?printing=${this.printing}
          ?mayMinimize=${obeysPins && !view.settings.minimizeLoad}
          @print=${this.#print}
          @minimize=${() => workspace.look({ settings: { ...view.settings, minimizeLoad: true } })}
        ></bincover-list>
      </section>
    `;
  }

  async #print() {
    this.printing = true;
    addEventListener("afterprint", () => (this.printing = false), { once: true });
    // The list is drawn whole by then.
    await delay(0);
    print();
  }

  /** @param {CustomEvent<{ draft: Draft, leftOut: string[] }>} event */
  async #onOwnNumbers({ detail: { draft, leftOut } }) {
    showOwnList(this.workspace, draft);
    emit(this, "left-out", leftOut);
    await this.#solving;
    await this.updateComplete;
    if (PHONE.matches) this.renderRoot.querySelector(".list")?.scrollIntoView();
  }

  /** @param {CustomEvent<string>} event */
  #onChoose({ detail: algorithm }) {
    const { mode } = this.view;
    this.workspace.look({
      algorithm,
      mode: mode !== "play" && suits(algorithm, mode) ? mode : "result",
    });
  }

  #follow() {
    const { draft, settings } = this.workspace.scene;
    // Pins change no algorithm's own result.
    const parts = [settings, draft.bins, draft.items, draft.sizeFormat, draft.revenueFormat];
    if (parts.some((part, index) => part !== this.#solved[index])) this.#solve();
    this.#solved = parts;
    this.#followBoard();
  }

  #solve() {
    const { draft, settings } = this.workspace.scene;
    this.#solving = this.#session.show(() => instanceFrom(draft), settings);
  }
}

define("bincover-playground", Playground);
