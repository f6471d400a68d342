// <bincover-playground>: the editor, the result and the scoreboard, around one session.

import { css, html, LitElement, nothing } from "lit";
import { platform } from "../api/browser-platform.js";
import { createClient, DEFAULT_ALGORITHM } from "../api/client.js";
import { define } from "../components/dom.js";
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
import { letters } from "../text/names.js";

/** @import { BincoverError } from "../api/index.js" */
/** @import { Draft } from "../editor/draft.js" */
/** @import { Settings } from "../components/session.js" */

export class Playground extends LitElement {
  static properties = { selected: { state: true } };

  static styles = [
    theme,
    controls,
    css`
      :host {
        display: grid;
        grid-template: "editor result scores" / 19rem minmax(0, 1fr) 18.5rem;
        gap: 1rem;
        max-width: 120rem;
        margin: 0 auto;
        padding: 1rem;
      }
      section { min-width: 0; padding: 1rem; border: 1px solid var(--line); border-radius: 10px; background: var(--panel); }
      .editor { grid-area: editor; }
      .result { grid-area: result; }
      .glance { display: none; }
      .scores { grid-area: scores; }
      bincover-explanation { margin-top: 1rem; }
      .notice { display: flex; align-items: center; justify-content: space-between; gap: 0.75rem; min-height: 2rem; border-radius: 6px; overflow-wrap: anywhere; }
      .notice p { padding-block: 0.25rem; }
      .notice.calm { color: var(--muted); }
      .notice.warning { padding-inline: 0.6rem; background: var(--note-wash); }
      .notice.error { padding-inline: 0.6rem; background: var(--bad-wash); color: var(--bad); }
      .notice button { flex: none; min-height: 1.75rem; color: inherit; text-decoration: underline; }
      /* An answer that arrives within the delay replaces the old one without a flicker. */
      .pending, .stale { opacity: 0.4; transition: opacity 0s 0.1s; }
      .stale { filter: grayscale(0.8); }
      .working { display: none; }
      [aria-busy="true"] .working { display: block; animation: late 0.3s steps(1, end); }
      @keyframes late { from { position: absolute; visibility: hidden; } }
      @media (max-width: 1250px) {
        :host { grid-template-columns: 17.5rem minmax(0, 1fr) 15.5rem; gap: 0.5rem; padding: 0.5rem; }
        section { padding: 0.75rem; }
      }
      @media (max-width: 940px) {
        :host { grid-template: "editor result" "editor scores" / 17.5rem minmax(0, 1fr); }
      }
      @media (max-width: 660px) {
        :host { grid-template: "result" "scores" "editor" / minmax(0, 1fr); }
        /* On a phone the drawing is a screen away from the editor, so the total comes along. */
        .glance { display: block; position: sticky; top: 0; z-index: 1; margin-bottom: 0.6rem; padding: 0.4rem 0.6rem; border-radius: 6px; background: var(--accent-wash); }
      }
    `,
  ];

  #client = createClient(platform);
  #session = new Session(this.#client, () => this.requestUpdate());
  /** @type {Draft} */
  #draft = draftOf({ title: FIRST_EXAMPLE.title, ...FIRST_EXAMPLE.instance });
  /** @type {Settings} */
  #settings = {};

  constructor() {
    super();
    this.selected = DEFAULT_ALGORITHM;
  }

  connectedCallback() {
    super.connectedCallback();
    this.#solve();
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#session.close();
  }

  render() {
    const { board, error, pending, algorithms } = this.#session;
    const algorithm = algorithms.find(({ id }) => id === this.selected);
    const freshness = error ? "stale" : pending ? "pending" : "";
    return html`
      <section class="editor" aria-label="Instance">
        <p class="glance" aria-hidden="true">${board && algorithm ? glance(algorithm, board, Boolean(error)) : nothing}</p>
        <bincover-editor .client=${this.#client} .draft=${this.#draft} .summary=${board?.summary} ?pending=${pending} .problems=${error?.problems ?? []}
          @draft=${this.#onDraft}></bincover-editor>
      </section>
      <section class="result" aria-label="Result" aria-busy=${pending}>
        ${this.#notice()}
        <bincover-result class=${freshness} ?inert=${Boolean(error)} exportparts="bin, covered, item, unused, revenue"
          .board=${board} .algorithm=${algorithm}
          @stop=${() => this.#session.stop(this.selected)}
          @keep-searching=${() => this.#session.keepSearching(this.selected)}></bincover-result>
      </section>
      <section class="scores" aria-label="Algorithms">
        <bincover-scoreboard class=${freshness} ?inert=${Boolean(error)} .board=${board} .algorithms=${algorithms} .selected=${this.selected}
          @choose=${this.#onChoose}></bincover-scoreboard>
        <bincover-gap-plot class=${freshness} .summary=${board?.summary}
          .history=${(algorithm?.pace === "search" && board?.results.get(algorithm.id)?.history) || []}></bincover-gap-plot>
        <bincover-explanation .board=${board} .algorithms=${algorithms} .algorithm=${algorithm} .settings=${this.#settings}
          @settings=${this.#onSettings}></bincover-explanation>
      </section>`;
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
    const editor = /** @type {import("../editor/editor.js").Editor} */ (
      this.renderRoot.querySelector("bincover-editor")
    );
    return html`<p>${stale} Fix the ${problem.field} of ${entry} to solve again.</p>
      <button class="plain" @click=${() => editor.reveal(problem)}>Show me</button>`;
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
  }

  #solve() {
    this.requestUpdate();
    this.#session.show(this.#draft, this.#settings);
  }
}

define("bincover-playground", Playground);
