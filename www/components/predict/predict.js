// <bincover-predict>: a student predicts each step of a greedy algorithm, and Rust marks it.
// It fires `guesses` with the answers so far, `over` with whether they are complete, `solved` after a
// run with no mistake, and `drawn` with the instance of a seed.

import { css, html, LitElement, nothing } from "lit";
import { drawExercise, mark, prepareExercise } from "../../classroom/exercise.js";
import { readWhole } from "../../render/text/whole.js";
import { isSameSubject } from "../../state/board.js";
import { Task } from "../../state/task.js";
import { define, emit } from "../common/dom.js";
import { download } from "../common/download.js";
import { faultLine } from "../common/fault-line.js";
import "../drawing/drawing.js";
import { same } from "../../render/drawing/spots.js";
import { guessInWords, recordOf, scoreOf } from "../../render/teach/record.js";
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
    startWith: { attribute: false },
    seed: { attribute: false },
    noRecord: { type: Boolean },
    takesSeed: { type: Boolean },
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
      :host {
        display: flex;
        flex-direction: column;
        min-height: 0;
      }
      bincover-drawing {
        flex: 1 0 auto;
      }
      header {
        min-height: 0;
        align-items: center;
      }
      form {
        display: flex;
        align-items: center;
        gap: 0.375rem;
      }
      form input {
        width: 6.5rem;
      }
      .buttons p {
        flex: 1;
        min-width: 10rem;
      }
      .right b {
        color: var(--good);
      }
      .wrong b {
        color: var(--bad);
      }
    `,
  ];

  #preparing = new Task(() => {
    if (this.#preparing.error) this.#begin(undefined, this.#preparing.error.message);
  });
  #marking = new Task(() => (this.fault = this.#marking.error?.message ?? this.fault));

  /** @type {Prediction[] | undefined} the answers before Try again */
  #setAside;

  constructor() {
    super();
    /** @type {import("../../api/client.js").Client | undefined} */
    this.client = undefined;
    /** @type {Board | undefined} */
    this.board = undefined;
    /** @type {Algorithm | undefined} */
    this.algorithm = undefined;
    /** @type {import("../../state/packing.js").Guess[] | undefined} what a new exercise starts with */
    this.startWith = undefined;
    /** @type {number | undefined} the one that the board's instance was drawn from */
    this.seed = undefined;
    this.takesSeed = false;
    this.noRecord = false;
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
    const { client, board, algorithm, startWith = [] } = this;
    const isNewSubject = changed.has("board") && !isSameSubject(board, changed.get("board"));
    if (!client || !board || !algorithm || !(isNewSubject || changed.has("algorithm"))) return;
    this.#preparing.run(
      async () => {
        const exercise = await prepareExercise(client, board, algorithm);
        const marks = startWith
          .slice(0, exercise.questions.length)
          .map((guess, question) => mark(client, exercise, question, guess));
        // Guesses that do not fit this instance come from a damaged link.
        return { exercise, answers: await Promise.all(marks).catch(() => []) };
      },
      ({ exercise, answers }) => {
        this.#begin(exercise);
        this.answers = answers;
      },
    );
  }

  /** @param {import("lit").PropertyValues} changed */
  updated(changed) {
    if (changed.has("answers"))
      emit(this, "over", this.answers.length === this.exercise?.questions.length);
  }

  /** @param {Prediction[]} answers */
  #record(answers) {
    this.answers = answers;
    this.bin = undefined;
    this.picked = [];
    emit(
      this,
      "guesses",
      answers.map(({ bin, items }) => ({ bin, items })),
    );
  }

  #tryAgain() {
    this.#setAside = this.answers;
    this.#record([]);
  }

  /** @param {Exercise | undefined} exercise */
  #begin(exercise, fault = "") {
    this.#marking.reset();
    this.#setAside = undefined;
    this.exercise = exercise;
    this.fault = fault;
    this.answers = [];
    this.bin = undefined;
    this.picked = [];
  }

  render() {
    const { exercise, answers } = this;
    const seedForm = html`
      <form ?hidden=${!this.takesSeed} @submit=${this.#onSeed}>
        <input
          name="seed"
          aria-label="Your seed"
          placeholder="Your seed"
          inputmode="numeric"
          autocomplete="off"
        />
        <button>Get my instance</button>
      </form>
    `;
    const done = answers.length === exercise?.questions.length;
    const last = answers.at(-1);
    const asked =
      exercise &&
      `Step ${answers.length + 1} of ${exercise.questions.length}: what does ${exercise.algorithm.name} do next?`;
    // No one can predict a coin, so the step that tosses it is told.
    const opening = exercise?.algorithm.options.includes("first")
      ? exercise.steps[0].text
      : nothing;
    return html`
      <header>
        <p role="status">
          <b>${done ? `You got ${scoreOf(answers)} of ${answers.length} right.` : asked}</b>
          ${this.seed === undefined ? nothing : html`<span class="muted">Seed ${this.seed}.</span>`}
        </p>
        ${seedForm}
      </header>
      ${faultLine(this.fault)}
      ${
        exercise
          ? html`
              <bincover-drawing
                steady
                ?interactive=${!done}
                exportparts="bin, covered, item, unused"
                .summary=${exercise.summary}
                .picture=${exercise.steps[exercise.questions[answers.length - 1] ?? 0]}
                .chosen=${this.picked.map(({ spot }) => spot)}
                .flagged=${this.bin === undefined ? [] : [this.bin]}
                flag-meaning="Selected."
                @pick=${this.#onPick}
                @keydown=${this.#onKey}
                @drop-item=${this.#onDrop}
              ></bincover-drawing>
              <div class="buttons">
                <p>${done ? "" : this.#guessInWords(exercise.summary)}</p>
                ${done ? html`<button @click=${this.#tryAgain}>Try again</button>` : nothing}
                ${
                  answers.length === 0 && this.#setAside
                    ? html`<button @click=${() => this.#record(this.#setAside ?? [])}>
                        Bring back my answers
                      </button>`
                    : nothing
                }
                <button
                  class="primary"
                  ?hidden=${done && this.noRecord}
                  @click=${() => (done ? this.#download(exercise) : this.#check(exercise))}
                >
                  ${done ? "Download the record" : "Check"}
                </button>
              </div>
              <p class="say ${last?.broke ? "wrong" : "right"}" aria-live="polite">
                ${
                  last
                    ? html`<b>${last.broke ? `✗ ${last.broke}` : "✓ Right."}</b> ${last.text}`
                    : opening
                }
              </p>
            `
          : nothing
      }
    `;
  }

  /** @param {Summary} summary */
  #guessInWords(summary) {
    if (this.bin === undefined)
      return html`<span class="muted"
        >Select the bin that comes next, and the items that it gets, if any.</span
      >`;
    const items = this.picked.flatMap(({ items }) => items);
    return `Your answer: ${guessInWords(summary, this.bin, items)}.`;
  }

  /** @param {CustomEvent<Target>} event */
  #onPick({ detail: target }) {
    this.fault = "";
    if (target.isChip && target.bin !== undefined) return;
    if (target.bin !== undefined) {
      this.bin = target.bin;
    } else {
      const others = this.picked.filter(({ spot }) => !same(spot, target.spot));
      this.picked = others.length < this.picked.length ? others : [...others, target];
    }
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    if (event.key !== "Escape" || (this.bin === undefined && this.picked.length === 0)) return;
    event.preventDefault();
    this.bin = undefined;
    this.picked = [];
  }

  /** @param {CustomEvent<{ from: Target, to: Target }>} event */
  #onDrop({ detail: { from, to } }) {
    if (from.bin !== undefined || to.bin === undefined) return;
    this.bin = to.bin;
    this.fault = "";
    this.picked = [...this.picked.filter(({ spot }) => !same(spot, from.spot)), from];
  }

  /** @param {Exercise} exercise */
  #check(exercise) {
    const { bin, client } = this;
    if (bin === undefined) this.fault = "Select a bin first.";
    if (bin === undefined || !client || this.#marking.running) return;
    const guess = { bin, items: this.picked.flatMap(({ items }) => items) };
    this.#marking.run(
      () => mark(client, exercise, this.answers.length, guess),
      (answer) => {
        this.#record([...this.answers, answer]);
        if (scoreOf(this.answers) === exercise.questions.length) emit(this, "solved");
      },
    );
  }

  /** @param {Exercise} exercise */
  #download(exercise) {
    download(
      `${exercise.algorithm.id}-${this.seed ?? "record"}.txt`,
      recordOf({ ...exercise, seed: this.seed }, this.answers),
    );
  }

  /** @param {SubmitEvent} event */
  #onSeed(event) {
    event.preventDefault();
    const seed = readWhole(new FormData(/** @type {HTMLFormElement} */ (event.target)).get("seed"));
    const { client } = this;
    if (!client || seed === undefined || !Number.isSafeInteger(seed))
      this.fault = "A seed is a whole number of up to 15 digits, such as your student number.";
    else
      this.#preparing.run(
        () => drawExercise(client, seed),
        (instance) => emit(this, "drawn", { instance, seed }),
      );
  }
}

define("bincover-predict", Predict);
