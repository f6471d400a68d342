// <bincover-predict>: a student predicts each step of a greedy algorithm, and Rust marks it.
// It fires `solved` after a run with no mistake.

import { css, html, LitElement, nothing } from "lit";
import { messageOf } from "../api/errors.js";
import { define, emit } from "../components/dom.js";
import { download } from "../components/download.js";
import "../components/drawing.js";
import { controls } from "../components/theme.js";
import { totalStyles } from "../components/total.js";
import { same } from "../drawing/spots.js";
import { binName, itemTerms } from "../text/names.js";
import { recordOf, scoreOf } from "./record.js";

/** @import { GenerateOptions, Instance, Step } from "../api/index.js" */
/** @import { Algorithm, Summary } from "../api/internal.js" */
/** @import { Board, Settings } from "../components/session.js" */
/** @import { Target } from "../drawing/spots.js" */

/**
 * @typedef {object} Exercise
 * @property {Algorithm} algorithm
 * @property {Settings} settings
 * @property {number} [seed] of the instance, if it was drawn
 * @property {Instance} instance
 * @property {Summary} summary
 * @property {Step[]} steps
 * @property {number[]} questions the steps that decide a bin
 *
 * @typedef {{ bin: number, items: number[], broke?: string, text: string }} Answer
 */

/** @type {GenerateOptions} Students hand in their seeds, so these ranges must never change. */
const RANGES = { bins: 5, items: 8, demand: [4, 14], revenue: [10, 60], size: [2, 9] };
const MOST = 24;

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

  #starts = 0;
  #marking = false;

  constructor() {
    super();
    /** @type {import("../api/client.js").Client | undefined} */
    this.client = undefined;
    /** @type {Board | undefined} */
    this.board = undefined;
    /** @type {Algorithm | undefined} */
    this.algorithm = undefined;
    /** @type {Exercise | undefined} */
    this.exercise = undefined;
    /** @type {Answer[]} */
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
  async #start(seed) {
    const { client, board, algorithm } = this;
    if (!client || !board || !algorithm) return;
    const start = ++this.#starts;
    let [exercise, fault] = [/** @type {Exercise | undefined} */ (undefined), ""];
    try {
      const instance =
        seed === undefined ? board.instance : await client.generate({ ...RANGES, seed });
      const summary = await client.describe(instance);
      if (
        summary.bins.length > MOST ||
        summary.items.reduce((sum, { count }) => sum + count, 0) > MOST
      ) {
        throw new Error(
          `An exercise takes up to ${MOST} bins and ${MOST} items. Choose a smaller instance, or enter a seed.`,
        );
      }
      const { steps } = await client.trace(instance, {
        ...board.settings,
        algorithm: algorithm.id,
      });
      const questions = [...steps.keys()].filter((index) => steps[index].decides);
      if (questions.length === 0)
        throw new Error("There are no bins to predict. Add some, or enter a seed.");
      exercise = { algorithm, settings: board.settings, seed, instance, summary, steps, questions };
    } catch (error) {
      fault = messageOf(error);
    }
    if (start === this.#starts)
      [this.exercise, this.fault, this.answers, this.bin, this.picked] = [
        exercise,
        fault,
        [],
        undefined,
        [],
      ];
  }

  render() {
    const { exercise, answers } = this;
    const seedForm = html`
      <form @submit=${this.#onSeed}>
        <input name="seed" aria-label="Your seed" placeholder="Your seed" inputmode="numeric" autocomplete="off" />
        <button>Get my instance</button>
      </form>`;
    const fault = html`<p class="cause" role="alert" ?hidden=${!this.fault}>${this.fault}</p>`;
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
      ${fault}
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
  async #check(exercise) {
    const { bin, client } = this;
    if (bin === undefined) this.fault = "Select a bin first.";
    if (bin === undefined || !client || this.#marking) return;
    const { instance, settings, algorithm, steps, questions } = exercise;
    const guess = {
      step: questions[this.answers.length],
      bin,
      items: this.picked.flatMap(({ items }) => items),
    };
    this.#marking = true;
    try {
      const { broke } = await client.judge(
        instance,
        { ...settings, algorithm: algorithm.id },
        guess,
      );
      if (exercise !== this.exercise) return;
      [this.answers, this.bin, this.picked] = [
        [...this.answers, { ...guess, broke, text: steps[guess.step].text }],
        undefined,
        [],
      ];
      if (scoreOf(this.answers) === questions.length) emit(this, "solved");
    } catch (error) {
      this.fault = messageOf(error);
    } finally {
      this.#marking = false;
    }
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
    const text = String(
      new FormData(/** @type {HTMLFormElement} */ (event.target)).get("seed"),
    ).trim();
    if (/^\d{1,15}$/.test(text)) this.#start(Number(text));
    else this.fault = "A seed is a whole number of up to 15 digits, such as your student number.";
  }
}

define("bincover-predict", Predict);
