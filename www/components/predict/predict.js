// <bincover-predict>: a student predicts each step of a greedy algorithm, and Rust marks it.
// It fires `solved` after a run with no mistake.

import { css, html, LitElement, nothing } from "lit";
import { readWhole } from "../../render/text/whole.js";
import { prepareExercise } from "../../state/exercise.js";
import { Task } from "../../state/task.js";
import { define, emit } from "../common/dom.js";
import { download } from "../common/download.js";
import { faultLine } from "../common/fault-line.js";
import "../drawing/drawing.js";
import { same } from "../../render/drawing/spots.js";
import { recordOf, scoreOf } from "../../render/teach/record.js";
import { binName, itemTerms } from "../../render/text/names.js";
import { controls } from "../common/theme.js";
import { totalStyles } from "../common/total.js";

/** @import { Algorithm, Summary } from "../../api/internal.js" */
/** @import { Board } from "../../state/board.js" */
/** @import { Target } from "../../render/drawing/spots.js" */

/** @import { Exercise, Prediction } from "../../render/teach/record.js" */

export class Predict extends LitElement {
  static properties = {
    client: { attribute: false },
    board: { attribute: false },
    algorithm: { attribute: false },
    exercise: { state: true },
    answers: { state: true },
    bin: { state: true },
    picked: { state: true },
    fault: { state: true },
  };

  static styles = [
    controls,
    totalStyles,
    css`
      form { display: flex; align-items: center; gap: 0.4rem; }
      form input { width: 6.5rem; }
      .buttons p { flex: 1; min-width: 12rem; }
      .right b { color: var(--good); }
      .wrong b { color: var(--bad); }
    `,
  ];

  #preparing = new Task(() => {
    if (this.#preparing.error) this.#begin(undefined, this.#preparing.error.message);
  });
  #marking = new Task(() => (this.fault = this.#marking.error?.message ?? this.fault));

  constructor() {
    super();
    /** @type {import("../../api/client.js").Client | undefined} */
    this.client = undefined;
    /** @type {Board | undefined} */
    this.board = undefined;
    /** @type {Algorithm | undefined} */
    this.algorithm = undefined;
    /** @type {Exercise | undefined} */
    this.exercise = undefined;
    /** @type {Prediction[]} */
    this.answers = [];
    /** @type {number | undefined} the bin and the items of the guess being made */
    this.bin = undefined;
    /** @type {Target[]} */
    this.picked = [];
    this.fault = "";
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    if (changed.has("board") || changed.has("algorithm")) {
      const edited =
        changed.has("board") && changed.get("board")?.instance !== this.board?.instance;
      this.#start(edited ? undefined : this.exercise?.seed);
    }
  }

  /** @param {number} [seed] without one, the instance on the board is used */
  #start(seed) {
    const { client, board, algorithm } = this;
    if (!client || !board || !algorithm) return;
    this.#preparing.run(
      () => prepareExercise(client, board, algorithm, seed),
      (exercise) => this.#begin(exercise),
    );
  }

  /** @param {Exercise | undefined} exercise */
  #begin(exercise, fault = "") {
    this.#marking.reset();
    [this.exercise, this.fault, this.answers] = [exercise, fault, []];
    [this.bin, this.picked] = [undefined, []];
  }

  render() {
    const { exercise, answers } = this;
    const seedForm = html`
      <form @submit=${this.#onSeed}>
        <input name="seed" aria-label="Your seed" placeholder="Your seed" inputmode="numeric" autocomplete="off" />
        <button>Get my instance</button>
      </form>`;
    const [done, last] = [answers.length === exercise?.questions.length, answers.at(-1)];
    const asked =
      exercise &&
      `Step ${answers.length + 1} of ${exercise.questions.length}: what does ${exercise.algorithm.name} do next?`;
    return html`
      <header>
        <p role="status"><b>${done ? `You got ${scoreOf(answers)} of ${answers.length} right.` : asked}</b>
          ${exercise?.seed === undefined ? nothing : html`<span class="muted">Seed ${exercise.seed}.</span>`}</p>
        ${seedForm}
      </header>
      ${faultLine(this.fault)}
      ${
        exercise
          ? html`
          <bincover-drawing steady ?interactive=${!done} exportparts="bin, covered, item, unused" .summary=${exercise.summary}
            .picture=${exercise.steps[exercise.questions[answers.length - 1] ?? 0]} .chosen=${this.picked.map(({ spot }) => spot)}
            .flagged=${this.bin === undefined ? [] : [this.bin]} flag-meaning="Selected." @pick=${this.#onPick} @drop-item=${this.#onDrop}></bincover-drawing>
          <div class="buttons">
            <p>${done ? "" : this.#guessInWords(exercise.summary)}</p>
            ${done ? html`<button @click=${() => this.#start(exercise.seed)}>Try again</button>` : nothing}
            <button class="primary" @click=${() => (done ? this.#download(exercise) : this.#check(exercise))}>${done ? "Download the record" : "Check"}</button>
          </div>
          <p class="say ${last?.broke ? "wrong" : "right"}" aria-live="polite">
            ${last ? html`<b>${last.broke ? `✗ ${last.broke}` : "✓ Right."}</b> ${last.text}` : nothing}
          </p>`
          : nothing
      }`;
  }

  /** @param {Summary} summary */
  #guessInWords(summary) {
    const items = itemTerms(
      summary,
      this.picked.flatMap(({ items }) => items),
    ).join(" + ");
    if (this.bin === undefined)
      return html`<span class="muted">Select the bin that comes next, and the items that it gets, if any.</span>`;
    return `Your answer: bin ${binName(summary, this.bin)}, ${items ? `with ${items}` : "left uncovered"}.`;
  }

  /** @param {CustomEvent<Target>} event */
  #onPick({ detail: target }) {
    this.fault = "";
    if (target.bin !== undefined) {
      this.bin = target.bin;
    } else {
      const others = this.picked.filter(({ spot }) => !same(spot, target.spot));
      this.picked = others.length < this.picked.length ? others : [...others, target];
    }
  }

  /** @param {CustomEvent<{ from: Target, to: Target }>} event */
  #onDrop({ detail: { from, to } }) {
    if (from.bin !== undefined || to.bin === undefined) return;
    [this.bin, this.fault] = [to.bin, ""];
    this.picked = [...this.picked.filter(({ spot }) => !same(spot, from.spot)), from];
  }

  /** @param {Exercise} exercise */
  #check(exercise) {
    const { bin, client } = this;
    if (bin === undefined) this.fault = "Select a bin first.";
    if (bin === undefined || !client || this.#marking.running) return;
    const { instance, settings, algorithm, steps, questions } = exercise;
    const guess = {
      step: questions[this.answers.length],
      bin,
      items: this.picked.flatMap(({ items }) => items),
    };
    this.#marking.run(
      () => client.judge(instance, { ...settings, algorithm: algorithm.id }, guess),
      ({ broke }) => {
        this.answers = [...this.answers, { ...guess, broke, text: steps[guess.step].text }];
        [this.bin, this.picked] = [undefined, []];
        if (scoreOf(this.answers) === questions.length) emit(this, "solved");
      },
    );
  }

  /** @param {Exercise} exercise */
  #download(exercise) {
    download(
      `${exercise.algorithm.id}-${exercise.seed ?? "record"}.txt`,
      recordOf(exercise, this.answers),
    );
  }

  /** @param {SubmitEvent} event */
  #onSeed(event) {
    event.preventDefault();
    const seed = readWhole(new FormData(/** @type {HTMLFormElement} */ (event.target)).get("seed"));
    if (Number.isSafeInteger(seed)) this.#start(seed);
    else this.fault = "A seed is a whole number of up to 15 digits, such as your student number.";
  }
}

define("bincover-predict", Predict);
