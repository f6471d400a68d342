// <bincover-playground>: the editor, the result and the scoreboard, for what is in the workspace.
// It works only while it is in the document.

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
import "../components/scoreboard/scoreboard.js";
import { controls, PARTS, theme } from "../components/common/theme.js";
import { draftOf, instanceFrom } from "../state/draft.js";
import { Session } from "../state/session.js";
import { glance } from "../state/standing.js";
import "../components/editor/editor.js";
import "../components/compare/compare.js";
import "../components/hunt/hunt.js";
import "../components/play/play.js";
import "../components/predict/predict.js";
import { letters } from "../render/text/names.js";
import "./history-bar.js";
import { onClicker } from "./clicker.js";
import { playgroundStyles } from "./playground-styles.js";

/** @import { Algorithm } from "../api/internal.js" */
/** @import { BincoverError } from "../api/index.js" */
/** @import { Draft } from "../state/draft.js" */
/** @import { Settings } from "../api/internal.js" */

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

/** @type {(id: string, mode: string) => boolean} */
const suits = (id, mode) => MODES[mode].takes(algorithmOf(id));

export class Playground extends LitElement {
  static properties = {
    presenting: { type: Boolean, reflect: true },
    line: { state: true },
  };

  static styles = [theme, controls, playgroundStyles];

  #session;
  /** @type {{ draft?: Draft, settings?: Settings }} what the session was last given */
  #shown = {};

  /**
   * @param {import("../api/client.js").Client} client
   * @param {import("../state/workspace.js").Workspace} workspace
   */
  constructor(client, workspace) {
    super();
    this.client = client;
    this.workspace = workspace;
    this.#session = new Session(client, () => this.requestUpdate());
    this.#session.pause();
    this.#follow();
    workspace.addEventListener("change", () => this.#follow());
    this.presenting = false;
    /** @type {number | undefined} the line of pseudocode that is lit */
    this.line = undefined;
  }

  /** The workspace's view. A link may name a mode or an algorithm that there is not. */
  get view() {
    const { view } = this.workspace;
    const [algorithm, rival] = [algorithmOf(view.algorithm).id, algorithmOf(view.rival).id];
    const fits =
      Object.hasOwn(MODES, view.mode) &&
      suits(algorithm, view.mode) &&
      !(this.presenting && view.mode === "hunt");
    return { ...view, algorithm, rival, mode: fits ? view.mode : "result" };
  }

  /** The solution on show, unless it is out of date or has not arrived. */
  get answer() {
    const { board, pending, error } = this.#session;
    return pending || error ? undefined : board?.results.get(this.view.algorithm)?.best;
  }

  get #editor() {
    return /** @type {import("../components/editor/editor.js").Editor} */ (
      this.renderRoot.querySelector("bincover-editor")
    );
  }

  connectedCallback() {
    super.connectedCallback();
    document.addEventListener("keydown", this.#onKey, { capture: true });
    this.#session.resume();
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    document.removeEventListener("keydown", this.#onKey, { capture: true });
    this.#session.pause();
  }

  /** @param {KeyboardEvent} event */
  #onKey = (event) => {
    if (!this.presenting) return;
    const result = /** @type {import("../components/result/result.js").ResultView | null} */ (
      this.renderRoot.querySelector("bincover-result")
    );
    onClicker(event, {
      stepper: result?.stepper,
      leave: () => emit(this, "leave"),
      turn: (direction) => {
        const { board } = this.#session;
        const { algorithm } = this.view;
        const ids = ALGORITHMS.map(({ id }) => id).filter(
          (id) => id === algorithm || board?.results.get(id)?.best,
        );
        this.workspace.look({
          algorithm: ids.at((ids.indexOf(algorithm) + direction) % ids.length) ?? algorithm,
        });
      },
    });
  };

  render() {
    const { board, error, pending } = this.#session;
    const { workspace, view } = this;
    const algorithm = algorithmOf(view.algorithm);
    const freshness = error ? "stale" : pending ? "pending" : "";
    return html`
      <section class="editor" aria-label="Instance">
        <p class="glance" aria-hidden="true">${board ? glance(algorithm, board, Boolean(error)) : nothing}</p>
        <bincover-editor .client=${this.client} .draft=${workspace.draft} .loads=${workspace.loads} .summary=${board?.summary} ?pending=${pending} .problems=${error?.problems ?? []}
          @edit=${(/** @type {CustomEvent} */ { detail }) => workspace.edit(detail.draft, detail.field)} @load=${(/** @type {CustomEvent} */ { detail }) => workspace.load(detail)}>
          <bincover-history-bar .workspace=${workspace}></bincover-history-bar>
        </bincover-editor>
        <p class="muted own-data">Have a spreadsheet? Drop the file on this page, or paste its cells.</p>
      </section>
      <section class="result" aria-label="Result" aria-busy=${pending}>
        <div class="modes" role="group" aria-label="What to do">
          ${Object.entries(MODES).map(([mode, { label }]) => html`<button aria-pressed=${mode === view.mode} @click=${() => this.#enter(mode)}>${label}</button>`)}
        </div>
        ${this.#notice()}
        <div class="stage ${freshness}" ?inert=${Boolean(error)}>${this.#stage(algorithm)}</div>
      </section>
      <section class="scores" aria-label="Algorithms">
        <bincover-scoreboard class=${freshness} ?inert=${Boolean(error)} .board=${board} .selected=${view.algorithm}
          @choose=${this.#onChoose}></bincover-scoreboard>
        <bincover-gap-plot class=${freshness} .summary=${board?.summary}
          .history=${(algorithm.pace === "search" && board?.results.get(algorithm.id)?.history) || []}></bincover-gap-plot>
        <bincover-explanation .board=${board} .algorithm=${algorithm} .settings=${view.settings}
          .line=${view.mode === "result" ? this.line : undefined} @settings=${(/** @type {CustomEvent} */ { detail }) => workspace.look({ settings: detail })}></bincover-explanation>
      </section>`;
  }

  /** @param {Algorithm} algorithm */
  #stage(algorithm) {
    const [{ board }, { client, workspace, view }] = [this.#session, this];
    switch (view.mode) {
      case "compare":
        return html`<bincover-compare exportparts=${PARTS} .board=${board} .algorithms=${ALGORITHMS} .ids=${[view.algorithm, view.rival]}
          @choose=${this.#onChoose} @choose-rival=${(/** @type {CustomEvent<string>} */ { detail }) => workspace.look({ rival: detail })}></bincover-compare>`;
      case "play":
        return html`<bincover-play exportparts=${PARTS} .client=${client} .board=${board}></bincover-play>`;
      case "predict":
        return html`<bincover-predict exportparts=${PARTS} .client=${client} .board=${board} .algorithm=${algorithm}></bincover-predict>`;
      case "hunt":
        return html`<bincover-hunt .client=${client} .algorithm=${algorithm} .settings=${view.settings}
          @choose=${this.#onChoose} @found=${(/** @type {CustomEvent} */ { detail }) => this.compare(detail)}></bincover-hunt>`;
      default:
        return html`<bincover-result exportparts=${PARTS} ?from-start=${this.presenting} .startAt=${view.step} .client=${client} .board=${board} .algorithm=${algorithm}
          @line=${(/** @type {CustomEvent<number | undefined>} */ { detail }) => (this.line = detail)}
          @step=${(/** @type {CustomEvent<number>} */ { detail }) => workspace.look({ step: detail })}
          @stop=${() => board?.stop(view.algorithm)} @keep-searching=${() => board?.keepSearching(view.algorithm)}></bincover-result>`;
    }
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

  /** One line above the result: an error, else a warning, else the rules of the game. */
  #notice() {
    const { board, error } = this.#session;
    if (error)
      return html`<div class="notice error" role="alert">${this.#errorNotice(error)}</div>`;
    const [warning, ...others] = board?.summary.warnings ?? [];
    if (warning) {
      return html`<div class="notice warning" role="status"><p>${warning.brief}${others.length > 0 ? " There are more like it." : ""}</p></div>`;
    }
    const text = board
      ? "A bin pays once its items reach the dashed line. Each item can be used once."
      : "Loading the solver…";
    return html`<div class="notice calm"><p>${text}</p>${board ? html`<b class="working">Solving…</b>` : nothing}</div>`;
  }

  /** @param {BincoverError} error */
  #errorNotice({ code, message, problems: [problem] }) {
    const stale = this.#session.board ? html`<b>Out of date.</b>` : nothing;
    if (code !== "invalid-instance") {
      const advice =
        code === "load-failed"
          ? html`<br />The page needs WebAssembly and all of its files. If you run it yourself, start it with <code>npm start</code> and keep that running.`
          : nothing;
      return html`<p>${stale} ${message}${advice}</p><button class="plain" @click=${this.#solve}>Try again</button>`;
    }
    if (problem?.index === undefined) return html`<p>${stale} ${message}</p>`;
    const entry =
      problem.list === "bins"
        ? `bin ${this.workspace.draft.bins[problem.index]?.name.trim() || letters(problem.index)}`
        : `item ${problem.index + 1}`;
    return html`<p>${stale} Fix the ${problem.field} of ${entry} to solve again.</p>
      <button class="plain" @click=${() => this.#editor.reveal(problem)}>Show me</button>`;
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
    if (draft !== this.#shown.draft || settings !== this.#shown.settings) this.#solve();
    this.requestUpdate();
  }

  #solve() {
    const { draft, settings } = this.workspace.scene;
    this.#shown = { draft, settings };
    this.#session.show(() => instanceFrom(draft), settings);
  }
}

define("bincover-playground", Playground);
