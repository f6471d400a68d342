// Starts and stops an experiment for a component, keeps its results, and says when to draw its findings
// again. A run that is stopped does not take the place of the one before for good.

import { css, html, nothing } from "lit";
import { formatNumber } from "../../render/text/numbers.js";
import { Task } from "../../state/task.js";
import { keep, recall } from "../kept.js";

/**
 * @typedef {object} Owner the component whose experiment it is
 * @property {() => void} redraw
 * @property {() => object} results those on show, as plain data
 * @property {(results: any) => void} show
 *
 * @typedef {{ record: { outcome: "idle" | "stopped" | "done", seconds: number } }} Run with its results
 */

const REDRAW_MS = 250;

export const runnerStyles = css`
  .run {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.375rem 0.75rem;
  }
  .run .primary {
    min-width: 9.5rem;
  }
  .run progress {
    flex: 1 1 8rem;
    accent-color: var(--accent);
  }
`;

export class Runner {
  seconds = 0;
  #key;
  #owner;
  /** @type {Run | undefined} the one that a stopped run came after */
  #earlier;
  #task;
  /** @type {"idle" | "stopped" | "done"} how the last run that was not refused ended */
  #outcome = "idle";

  /**
   * @param {string} key under which its results are kept
   * @param {Owner} owner
   */
  constructor(key, owner) {
    this.#key = key;
    this.#owner = owner;
    this.#task = new Task(() => {
      const { state } = this.#task;
      if (state === "done" || state === "stopped") this.#outcome = state;
    });
  }

  get state() {
    return this.#task.running ? "running" : this.#outcome;
  }

  /** Why the last request was refused, or failed. */
  get error() {
    return this.#task.error;
  }

  /** @param {(signal: AbortSignal) => Promise<unknown>} work */
  async start(work) {
    const start = performance.now();
    const before = this.#outcome === "idle" ? undefined : this.#run;
    let timer = setTimeout(() => tick());
    // Summing up a million results takes a while, and gets no more than a tenth of the time.
    const tick = () => {
      const begun = performance.now();
      this.#owner.redraw();
      timer = setTimeout(tick, Math.max(REDRAW_MS, 10 * (performance.now() - begun)));
    };
    await this.#task.run(work, () => (this.seconds = (performance.now() - start) / 1000));
    clearTimeout(timer);
    if (!this.error) {
      this.#earlier = this.#outcome === "stopped" ? (this.#earlier ?? before) : undefined;
      keep(this.#key, { ...this.#run, earlier: this.#earlier });
    }
    this.#owner.redraw();
  }

  /** @returns {Run} */
  get #run() {
    return { ...this.#owner.results(), record: { outcome: this.#outcome, seconds: this.seconds } };
  }

  /** Shows the results that an earlier page kept. */
  async restore() {
    const { earlier, ...run } = (await recall(this.#key)) ?? {};
    if (run.record && this.state === "idle") this.#show(run, earlier);
  }

  /** @type {(run: Run, earlier?: Run) => void} */
  #show(run, earlier) {
    this.#outcome = run.record.outcome;
    this.seconds = run.record.seconds;
    this.#earlier = earlier;
    this.#owner.show(run);
    this.#owner.redraw();
  }

  #goBack() {
    if (this.#earlier) this.#show(this.#earlier);
    keep(this.#key, this.#run);
  }

  stop() {
    this.#task.stop();
  }

  /**
   * The form's submit button, and how far the run has come.
   * @param {string} label
   * @param {{ done: number, total: number }} progress
   * @param {string} text
   */
  bar(label, { done, total }, text) {
    const running = this.state === "running";
    return html`
      <button class="primary" data-once>${running ? "Stop" : label}</button>
      ${
        running
          ? html`<progress aria-label="Instances done" max=${total} value=${done}></progress>`
          : nothing
      }
      <span role="status" aria-busy=${running}>${text}</span>
      <button type="button" ?hidden=${running || !this.#earlier} @click=${() => this.#goBack()}>
        Back to the earlier results
      </button>
    `;
  }

  /** @param {{ done: number, total: number }} progress */
  sentence({ done, total }) {
    const part = `${formatNumber(done)} of ${formatNumber(total)} instances`;
    return {
      idle: "",
      running: part,
      stopped: `Stopped after ${part}. The figures are of those.`,
      done: `${formatNumber(total)} ${total === 1 ? "instance" : "instances"} done in ${this.seconds.toFixed(this.seconds < 1 ? 2 : 1)} s.`,
    }[this.state];
  }
}
