// Starts and stops an experiment for a component, and says when to draw its findings again.

import { css, html, nothing } from "lit";
import { formatNumber } from "../../render/text/numbers.js";
import { Task } from "../../state/task.js";

const REDRAW_MS = 250;

export const runnerStyles = css`
  .run { display: flex; flex-wrap: wrap; align-items: center; gap: 0.4rem 0.75rem; }
  .run .primary { min-width: 9.5rem; }
  .run progress { flex: 1 1 8rem; accent-color: var(--accent); }
`;

export class Runner {
  seconds = 0;
  #redraw;
  #task;
  /** @type {"idle" | "stopped" | "done"} how the last run that was not refused ended */
  #outcome = "idle";

  /** @param {() => void} redraw */
  constructor(redraw) {
    this.#redraw = redraw;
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
    let timer = setTimeout(() => tick());
    // Summing up a million results takes a while, and gets no more than a tenth of the time.
    const tick = () => {
      const begun = performance.now();
      this.#redraw();
      timer = setTimeout(tick, Math.max(REDRAW_MS, 10 * (performance.now() - begun)));
    };
    await this.#task.run(work, () => (this.seconds = (performance.now() - start) / 1000));
    clearTimeout(timer);
    this.#redraw();
  }

  /** How its last run went, to be kept beside that run's results. */
  get record() {
    return { outcome: this.#outcome, seconds: this.seconds };
  }

  /** @param {Runner["record"]} record */
  restore({ outcome, seconds }) {
    [this.#outcome, this.seconds] = [outcome, seconds];
    this.#redraw();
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
      <button class="primary">${running ? "Stop" : label}</button>
      ${running ? html`<progress aria-label="Instances done" max=${total} value=${done}></progress>` : nothing}
      <span role="status" aria-busy=${running}>${text}</span>`;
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
