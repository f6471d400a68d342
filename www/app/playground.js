// <bincover-playground>: the editor, the result and the scoreboard, around one session.

import { html, LitElement, nothing } from "lit";
import { DEFAULT_ALGORITHM } from "../api/client.js";
import { define, emit } from "../components/dom.js";
import "../components/explanation.js";
import "../components/gap-plot.js";
import "../components/result.js";
import "../components/scoreboard.js";
import { Session } from "../components/session.js";
import { glance } from "../components/standing.js";
import { controls, theme } from "../components/theme.js";
import { draftOf } from "../editor/draft.js";
import "../editor/editor.js";
import { FIRST_EXAMPLE } from "../editor/examples.js";
import "../teach/compare.js";
import "../teach/hunt.js";
import "../teach/play.js";
import "../teach/predict.js";
import { letters } from "../text/names.js";
import { onClicker } from "./clicker.js";
import { playgroundStyles } from "./playground-styles.js";

/** @import { Algorithm } from "../api/internal.js" */
/** @import { BincoverError } from "../api/index.js" */
/** @import { Draft } from "../editor/draft.js" */
/** @import { Settings } from "../components/session.js" */

/**
 * Each way of looking at an instance, and the algorithms that it works with.
 * @type {Record<string, { label: string, takes: (algorithm: Algorithm) => boolean }>}
 */
const MODES = {
  result: { label: "Result", takes: () => true },
  compare: { label: "Compare", takes: () => true },
  play: { label: "Try it yourself", takes: () => true },
  predict: { label: "Predict", takes: ({ partOf }) => partOf === "heuristic" },
  hunt: { label: "Find a counterexample", takes: ({ pace }) => pace === "quick" },
};

export class Playground extends LitElement {
  static properties = {
    presenting: { type: Boolean, reflect: true },
    selected: { state: true },
    rival: { state: true },
    mode: { state: true },
    line: { state: true },
  };

  static styles = [theme, controls, playgroundStyles];

  #session;
  /** @type {Draft} */
  #draft = draftOf({ title: FIRST_EXAMPLE.title, ...FIRST_EXAMPLE.instance });
  /** @type {Settings} */
  #settings = {};

  /** @param {import("../api/client.js").Client} client */
  constructor(client) {
    super();
    this.client = client;
    this.#session = new Session(client, () => this.requestUpdate());
    this.presenting = false;
    this.selected = DEFAULT_ALGORITHM;
    /** What Compare sets it against. */
    this.rival = "heuristic";
    this.mode = "result";
    /** @type {number | undefined} the line of pseudocode that is lit */
    this.line = undefined;
  }

  get #editor() {
    return /** @type {import("../editor/editor.js").Editor} */ (
      this.renderRoot.querySelector("bincover-editor")
    );
  }

  connectedCallback() {
    super.connectedCallback();
    document.addEventListener("keydown", this.#onKey, { capture: true });
    this.#solve();
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    document.removeEventListener("keydown", this.#onKey, { capture: true });
    this.#session.close();
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    if (changed.has("presenting") && this.presenting && this.mode === "hunt") this.mode = "result";
  }

  /** @param {KeyboardEvent} event */
  #onKey = (event) => {
    if (!this.presenting) return;
    const result = /** @type {import("../components/result.js").ResultView | null} */ (
      this.renderRoot.querySelector("bincover-result")
    );
    onClicker(event, {
      stepper: result?.stepper,
      leave: () => emit(this, "leave"),
      turn: (direction) => {
        const { algorithms, board } = this.#session;
        const ids = algorithms
          .map(({ id }) => id)
          .filter((id) => id === this.selected || board?.results.get(id)?.solution);
        this.selected =
          ids.at((ids.indexOf(this.selected) + direction) % ids.length) ?? this.selected;
      },
    });
  };

  render() {
    const { board, error, pending, algorithms } = this.#session;
    const algorithm = algorithms.find(({ id }) => id === this.selected);
    const freshness = error ? "stale" : pending ? "pending" : "";
    return html`
      <section class="editor" aria-label="Instance">
        <p class="glance" aria-hidden="true">${board && algorithm ? glance(algorithm, board, Boolean(error)) : nothing}</p>
        <bincover-editor .client=${this.client} .draft=${this.#draft} .summary=${board?.summary} ?pending=${pending} .problems=${error?.problems ?? []}
          @draft=${this.#onDraft}></bincover-editor>
      </section>
      <section class="result" aria-label="Result" aria-busy=${pending}>
        <div class="modes" role="group" aria-label="What to do">
          ${Object.entries(MODES).map(([mode, { label }]) => html`<button aria-pressed=${mode === this.mode} @click=${() => this.#enter(mode)}>${label}</button>`)}
        </div>
        ${this.#notice()}
        <div class="stage ${freshness}" ?inert=${Boolean(error)}>${this.#stage(algorithm)}</div>
      </section>
      <section class="scores" aria-label="Algorithms">
        <bincover-scoreboard class=${freshness} ?inert=${Boolean(error)} .board=${board} .algorithms=${algorithms} .selected=${this.selected}
          @choose=${this.#onChoose}></bincover-scoreboard>
        <bincover-gap-plot class=${freshness} .summary=${board?.summary}
          .history=${(algorithm?.pace === "search" && board?.results.get(algorithm.id)?.history) || []}></bincover-gap-plot>
        <bincover-explanation .board=${board} .algorithms=${algorithms} .algorithm=${algorithm} .settings=${this.#settings}
          .line=${this.mode === "result" ? this.line : undefined}          @settings=${this.#onSettings}></bincover-explanation>
      </section>`;
  }

  /** @param {Algorithm | undefined} algorithm */
  #stage(algorithm) {
    const [{ board, algorithms }, { client }] = [this.#session, this];
    const parts = "bin, covered, item, unused, revenue";
    switch (this.mode) {
      case "compare":
        return html`<bincover-compare exportparts=${parts} .board=${board} .algorithms=${algorithms} .ids=${[this.selected, this.rival]}
          @choose=${this.#onChoose} @choose-rival=${(/** @type {CustomEvent<string>} */ { detail }) => (this.rival = detail)}></bincover-compare>`;
      case "play":
        return html`<bincover-play exportparts=${parts} .client=${client} .board=${board}></bincover-play>`;
      case "predict":
        return html`<bincover-predict exportparts=${parts} .client=${client} .board=${board} .algorithm=${algorithm}></bincover-predict>`;
      case "hunt":
        return html`<bincover-hunt .client=${client} .algorithms=${algorithms} .algorithm=${algorithm} .settings=${this.#settings}
          @choose=${this.#onChoose} @found=${(/** @type {CustomEvent} */ { detail }) => this.compare(detail)}></bincover-hunt>`;
      default:
        return html`<bincover-result exportparts=${parts} ?from-start=${this.presenting} .client=${client} .board=${board} .algorithm=${algorithm}
          @line=${(/** @type {CustomEvent<number | undefined>} */ { detail }) => (this.line = detail)}
          @stop=${() => this.#session.stop(this.selected)} @keep-searching=${() => this.#session.keepSearching(this.selected)}></bincover-result>`;
    }
  }

  /** @param {string} mode */
  #enter(mode) {
    this.mode = mode;
    if (!this.#suits(this.selected)) this.selected = mode === "hunt" ? "heuristic" : "efficiency";
    if (mode === "compare")
      this.rival = this.selected === DEFAULT_ALGORITHM ? "heuristic" : DEFAULT_ALGORITHM;
  }

  /** @param {string} id */
  #suits(id) {
    return this.#session.algorithms.some(
      (algorithm) => algorithm.id === id && MODES[this.mode].takes(algorithm),
    );
  }

  /** @param {{ instance: import("../api/index.js").Instance, algorithm?: string, rival: string, settings?: Settings }} scene */
  compare({ instance, algorithm = this.selected, rival, settings = this.#settings }) {
    [this.mode, this.selected, this.rival, this.#settings] = [
      "compare",
      algorithm,
      rival,
      settings,
    ];
    this.#editor.load(instance);
  }

  /** One line above the result: an error, else a warning, else the rules of the game. */
  #notice() {
    const { board, error } = this.#session;
    if (error)
      return html`<div class="notice error" role="alert">${this.#errorNotice(error)}</div>`;
    const [warning, ...others] = board?.summary.warnings ?? [];
    if (warning) {
      return html`<div class="notice warning" role="status"><p>${warning.replace(/ \(\w+\[\d+\]\)/, "")}${others.length > 0 ? " There are more like it." : ""}</p></div>`;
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
        ? `bin ${this.#draft.bins[problem.index]?.name.trim() || letters(problem.index)}`
        : `item ${problem.index + 1}`;
    return html`<p>${stale} Fix the ${problem.field} of ${entry} to solve again.</p>
      <button class="plain" @click=${() => this.#editor.reveal(problem)}>Show me</button>`;
  }

  /** @param {CustomEvent<Draft>} event */
  #onDraft({ detail }) {
    this.#draft = detail;
    this.#solve();
  }

  /** @param {CustomEvent<Settings>} event */
  #onSettings({ detail }) {
    this.#settings = detail;
    this.#solve();
  }

  /** @param {CustomEvent<string>} event */
  #onChoose({ detail }) {
    this.selected = detail;
    if (this.mode === "play" || !this.#suits(detail)) this.mode = "result";
  }

  #solve() {
    this.requestUpdate();
    this.#session.show(this.#draft, this.#settings);
  }
}

define("bincover-playground", Playground);
