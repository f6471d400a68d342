// <bincover-stepper>: moves through a trace. It fires `seek` with the index of a step.

import { css, html, LitElement } from "lit";
import { live } from "lit/directives/live.js";
import { define, emit, textOf } from "../common/dom.js";
import { ICONS } from "../common/icons.js";
import { controls } from "../common/theme.js";

const SPEEDS = [0.5, 1, 2, 4];
const STEP_MS = 2000;

export class Stepper extends LitElement {
  static properties = {
    position: { attribute: false },
    count: { attribute: false },
    playing: { state: true },
    speed: { state: true },
  };

  static styles = [
    controls,
    css`
      div {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 0.375rem;
      }
      button {
        width: var(--target, 2.25rem);
        padding: 0;
      }
      .primary {
        width: 2.75rem;
      }
      input {
        flex: 1 0 2.5rem;
        width: 0;
        margin: 0 0.25rem;
        padding: 0;
        border: 0;
        accent-color: var(--accent);
      }
      span {
        min-width: 5.5em;
        text-align: right;
        white-space: nowrap;
      }
      :host([brief]) .end {
        display: none;
      }
      @media (max-width: 600px) {
        :host([brief]) div {
          gap: 0.25rem;
        }
        :host([brief]) select {
          display: none;
        }
        :host([brief]) input {
          margin: 0;
        }
      }
    `,
  ];

  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  constructor() {
    super();
    this.position = 0;
    /** 0 while there is no trace. */
    this.count = 0;
    this.playing = false;
    this.speed = 1;
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.playing = false;
  }

  get #atEnd() {
    return this.position >= this.count - 1;
  }

  willUpdate() {
    if (this.count > 0 && this.#atEnd) this.playing = false;
  }

  updated() {
    clearTimeout(this.#timer);
    if (this.playing && this.count > 0)
      this.#timer = setTimeout(() => this.#seek(this.position + 1), STEP_MS / this.speed);
  }

  render() {
    const { position, count } = this;
    const place = count > 0 ? `step ${position + 1} of ${count}` : "";
    // Buttons are never disabled, because that would throw the keyboard's focus away.
    return html`
      <div role="group" aria-label="Steps" @keydown=${this.#onKey}>
        <button
          aria-label="Previous step"
          title="Previous step (←)"
          @click=${() => this.go(position - 1)}
        >
          ${ICONS.left}
        </button>
        <button
          class="primary"
          aria-label=${this.playing ? "Pause" : "Play"}
          title="Play or pause (P)"
          @click=${this.toggle}
        >
          ${this.playing ? ICONS.pause : ICONS.play}
        </button>
        <button aria-label="Next step" title="Next step (→)" @click=${this.#next}>
          ${ICONS.right}
        </button>
        <button
          class="end"
          aria-label="Skip to the end"
          title="Skip to the end (End)"
          @click=${() => this.go(count - 1)}
        >
          ${ICONS.end}
        </button>
        <input
          type="range"
          aria-label="Step"
          aria-valuetext=${place}
          min="0"
          max=${Math.max(1, count - 1)}
          .value=${live(String(position))}
          @input=${(/** @type {Event} */ event) => this.go(Number(textOf(event)))}
        />
        <span class="muted">${place}</span>
        <select aria-label="Speed" title="Speed (+ and −)" @change=${this.#onSpeed}>
          ${SPEEDS.map(
            (speed) =>
              html`<option value=${speed} .selected=${live(speed === this.speed)}>
                ${speed}×
              </option>`,
          )}
        </select>
        <slot></slot>
      </div>
    `;
  }

  /**
   * Pauses at a step.
   * @param {number} position
   */
  go(position) {
    this.playing = false;
    this.#seek(position);
  }

  focus() {
    /** @type {HTMLElement | null} */ (this.renderRoot.querySelector(".primary"))?.focus();
  }

  toggle() {
    if (this.#atEnd) this.#seek(0);
    this.playing = !this.playing;
  }

  /** A figure opens on the result, so from there the next step is the first. */
  #next() {
    this.go(this.#atEnd ? 0 : this.position + 1);
  }

  /** @param {number} position */
  #seek(position) {
    if (this.count === 0) return;
    this.position = Math.max(0, Math.min(position, this.count - 1));
    emit(this, "seek", this.position);
  }

  /** @param {Event} event */
  #onSpeed(event) {
    this.speed = Number(textOf(event));
  }

  /** @param {number} change */
  #shiftSpeed(change) {
    this.speed = SPEEDS[SPEEDS.indexOf(this.speed) + change] ?? this.speed;
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    if (event.target instanceof HTMLSelectElement || event.altKey || event.ctrlKey || event.metaKey)
      return;
    /** @type {Record<string, (() => void) | undefined>} */
    const actions = {
      ArrowLeft: () => this.go(this.position - 1),
      ArrowRight: () => this.go(this.position + 1),
      Home: () => this.go(0),
      End: () => this.go(this.count - 1),
      p: () => this.toggle(),
      " ": event.target instanceof HTMLButtonElement ? undefined : () => this.toggle(),
      "+": () => this.#shiftSpeed(1),
      "-": () => this.#shiftSpeed(-1),
    };
    const action = actions[event.key] ?? actions[event.key.toLowerCase()];
    if (!action) return;
    event.preventDefault();
    action();
  }
}

define("bincover-stepper", Stepper);
