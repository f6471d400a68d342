// <bincover-stage>: slides on the whole screen, turned by a clicker. It fires `slide` with the index
// of each slide that it comes to, `look` with what the presenter changed in a scene, `add` with a
// slide for the deck, and `leave`.

import { css, html, LitElement, nothing } from "lit";
import { define, emit } from "../../components/common/dom.js";
import { controls, theme } from "../../components/common/theme.js";
import { Task } from "../../state/task.js";
import { commandOf } from "./clicker.js";
import "./experiment-page.js";
import "./hunt-page.js";
import { pagesOf } from "./pages.js";
import "./scene-page.js";
import "./shrink.js";

/** @import { Slide } from "../../state/deck-format.js" */
/** @import { Command } from "./clicker.js" */
/** @import { Page } from "./pages.js" */

export class Stage extends LitElement {
  static properties = {
    place: { state: true },
    asksAlways: { state: true },
    silenced: { state: true },
    remark: { attribute: false },
  };

  static styles = [
    theme,
    controls,
    css`
      /* One length sizes everything, so a slide looks the same on every projector. */
      :host {
        --stage-rem: min(3.1vh, 1.85vw);
        --rem: var(--stage-rem);
        /* It is 16 px on any projector, and less only on a screen that is smaller than those. */
        --least-type: min(16px, 2.23vh, 1.57vw);
        --details: none;
        position: fixed;
        inset: 0;
        z-index: 5;
        background: var(--panel);
        font-size: 0.875rem;
      }
      main {
        display: flex;
        flex-direction: column;
        gap: 0.3rem;
        height: 100%;
        padding: 0.6rem 1rem 0.3rem;
        outline: none !important;
      }
      main > :first-child {
        flex: 1;
        min-height: 0;
      }
      .words {
        display: flex;
        align-items: center;
        padding-inline: 2rem;
      }
      .words bincover-shrink {
        flex: 1;
        max-height: 100%;
      }
      h1 {
        margin: 0 0 1rem;
        font-size: 2.4rem;
        line-height: 1.2;
        overflow-wrap: anywhere;
      }
      .words p {
        font-size: 1.4rem;
        overflow-wrap: anywhere;
        white-space: pre-line;
      }
      footer {
        display: flex;
        align-items: center;
        gap: 0.3rem;
        color: var(--muted);
        font-size: 0.625rem;
      }
      footer span {
        flex: 1;
        overflow: hidden;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
      footer button {
        min-height: var(--target, max(26px, 1.3rem));
        padding: 0 0.5rem;
      }
      [aria-pressed="true"] {
        border-color: var(--accent);
        background: var(--accent-wash);
        color: var(--ink);
      }
      @media (max-width: 660px) {
        footer {
          flex-wrap: wrap;
        }
        footer span {
          flex-basis: 50%;
        }
      }
    `,
  ];

  #client;
  #slides;
  #mayAdd;
  #alone;
  /** @type {Map<Slide, Page[]>} */
  #pages = new Map();
  #opening = new Task();
  /** Clicks wait their turn, so that none is lost while a page is being solved. */
  #queue = Promise.resolve();
  #byKeyboard = false;

  /**
   * @param {import("../../api/client.js").Client} client
   * @param {Slide[]} slides at least one
   * @param {{ start?: number, mayAdd?: boolean, alone?: boolean }} [options] Alone, it has no page to
   *   go back to.
   */
  constructor(client, slides, { start = 0, mayAdd = false, alone = false } = {}) {
    super();
    this.#client = client;
    this.#slides = slides;
    this.#mayAdd = mayAdd;
    this.#alone = alone;
    this.place = { slide: start, page: 0, fromEnd: false };
    /** Whether the presenter has turned question mode on for the slides that do not ask by themselves. */
    this.asksAlways = false;
    /** @type {Slide[]} those that do, and on which the presenter has turned it off */
    this.silenced = [];
    /** What the footer has to say. */
    this.remark = "";
    this.#queue = this.#open(start);
    this.addEventListener("pointerdown", () => (this.#byKeyboard = false), { capture: true });
  }

  get #slide() {
    return this.#slides[this.place.slide];
  }

  get #asking() {
    return this.#slide.question ? !this.silenced.includes(this.#slide) : this.asksAlways;
  }

  #toggleQuestions() {
    const slide = this.#slide;
    if (!slide.question) this.asksAlways = !this.asksAlways;
    else if (this.#asking) this.silenced = [...this.silenced, slide];
    else this.silenced = this.silenced.filter((other) => other !== slide);
  }

  get #view() {
    return /** @type {import("./page.js").PageView<Page> | null} */ (
      this.renderRoot.querySelector(".page")
    );
  }

  connectedCallback() {
    super.connectedCallback();
    document.addEventListener("keydown", this.#onKey, { capture: true });
    document.addEventListener("keydown", this.#onEscape);
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    document.removeEventListener("keydown", this.#onKey, { capture: true });
    document.removeEventListener("keydown", this.#onEscape);
    if (document.fullscreenElement) document.exitFullscreen();
  }

  firstUpdated() {
    this.renderRoot.querySelector("main")?.focus();
  }

  /** @param {KeyboardEvent} event */
  #onKey = (event) => {
    this.#byKeyboard ||= event.key === "Tab";
    const command = commandOf(event, this.#byKeyboard);
    if (!command) return;
    event.preventDefault();
    event.stopPropagation();
    this.#obey(command);
  };

  /**
   * Escape first lets go of whatever a game holds.
   * @param {KeyboardEvent} event
   */
  #onEscape = ({ key, defaultPrevented }) => {
    if (key === "Escape" && !defaultPrevented) this.#obey("leave");
  };

  /** @param {Command} command */
  #obey(command) {
    /** @type {Record<Command, () => unknown>} */
    const actions = {
      forward: () => this.#advance(1),
      back: () => this.#advance(-1),
      next: () => this.#turn(1, false),
      previous: () => this.#turn(-1, false),
      first: () => this.#open(0),
      last: () => this.#open(this.#slides.length - 1),
      question: () => this.#toggleQuestions(),
      reveal: () => Object.assign(this.#view ?? {}, { revealed: true }),
      fullScreen: () =>
        document.fullscreenElement
          ? document.exitFullscreen()
          : document.documentElement.requestFullscreen?.().catch(() => {}),
      leave: () => emit(this, "leave"),
    };
    if (command === "leave" || command === "fullScreen") return void actions[command]();
    this.#queue = this.#queue.then(async () => {
      await this.updateComplete;
      await this.#view?.updateComplete;
      await actions[command]();
    });
  }

  /** @param {1 | -1} direction */
  async #advance(direction) {
    if (!(await this.#view?.advance(direction))) await this.#turn(direction, direction < 0);
  }

  /** @type {(direction: 1 | -1, fromEnd: boolean) => Promise<void>} */
  async #turn(direction, fromEnd) {
    const { slide, page } = this.place;
    if (this.#pages.get(this.#slide)?.[page + direction])
      this.place = { slide, page: page + direction, fromEnd };
    else if (this.#slides[slide + direction])
      await this.#open(slide + direction, direction < 0, fromEnd);
    else this.remark = direction > 0 ? "That was the last slide." : "";
  }

  /** @param {number} index */
  async #open(index, atLastPage = false, fromEnd = false) {
    const slide = this.#slides[index];
    if (!this.#pages.has(slide))
      await this.#opening.run(
        () => pagesOf(this.#client, slide),
        (pages) => this.#pages.set(slide, pages),
      );
    const pages = this.#pages.get(slide)?.length ?? 1;
    this.place = { slide: index, page: atLastPage ? pages - 1 : 0, fromEnd };
    emit(this, "slide", index);
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    if (changed.has("place")) this.remark = "";
  }

  render() {
    const { slide, page } = this.place;
    const pages = this.#pages.get(this.#slide) ?? [];
    const part = pages.length > 1 ? `${page + 1} of ${pages.length}` : "";
    const { length } = this.#slides;
    const place =
      length === 1 && part
        ? `Slide ${part}.`
        : `Slide ${slide + 1} of ${length}${part && `, part ${part}`}.`;
    /** @type {(label: string, command: Command, hint: string, name?: string) => unknown} */
    const button = (label, command, hint, name) =>
      html`<button
        title=${hint}
        aria-label=${name ?? nothing}
        aria-pressed=${command === "question" ? this.#asking : nothing}
        @click=${() => this.#obey(command)}
      >
        ${label}
      </button>`;
    return html`
      <main tabindex="-1">
        ${this.#page(pages[page])}
        <footer>
          ${button("‹", "back", "Back (←)", "Back")}${button(
            "›",
            "forward",
            "Forward (→)",
            "Forward",
          )}${button("»", "next", "Skip to the next slide (N)", "Next slide")}
          <span role="status">${place} ${this.remark}</span>
          ${this.#asking ? button("Reveal", "reveal", "Show what is held back (R)") : nothing}
          ${button("Question mode", "question", "Ask before each step, and hide the results (Q)")}
          <button ?hidden=${!this.#mayAdd} @click=${() => this.#add(pages[page])}>
            Add to deck
          </button>
          ${document.fullscreenEnabled ? button("Full screen", "fullScreen", "(F)") : nothing}
          ${this.#alone ? nothing : button("Stop presenting", "leave", "(Escape)")}
        </footer>
      </main>
    `;
  }

  /** @param {Page | undefined} page */
  #page(page) {
    const client = this.#client;
    const asking = this.#asking;
    const { fromEnd } = this.place;
    switch (page?.kind) {
      case "scene":
        return html`<bincover-scene-page
          class="page"
          .client=${client}
          .page=${page}
          ?asking=${asking}
          ?fromEnd=${fromEnd}
          @look=${(/** @type {CustomEvent} */ { detail }) => emit(this, "look", detail)}
        ></bincover-scene-page>`;
      case "hunt":
        return html`<bincover-hunt-page
          class="page"
          .client=${client}
          .page=${page}
          ?fromEnd=${fromEnd}
        ></bincover-hunt-page>`;
      case "experiment":
        return html`<bincover-experiment-page
          class="page"
          .page=${page}
          ?asking=${asking}
          ?fromEnd=${fromEnd}
        ></bincover-experiment-page>`;
      default: {
        const { title, text } = page ?? { title: "", text: this.#opening.error?.message };
        return html`<div class="words" aria-busy=${this.#opening.running}>
          <bincover-shrink
            >${title ? html`<h1>${title}</h1>` : nothing}
            <p>${text}</p></bincover-shrink
          >
        </div>`;
      }
    }
  }

  /** @param {Page | undefined} page */
  #add(page) {
    const slide = { ...this.#slide, question: this.#asking || undefined };
    if (slide.kind === "scene" && page?.kind === "scene") {
      const { mode, algorithm, moves, predictions, game } = page.view;
      slide.view = { ...slide.view, algorithm, moves, predictions, game, step: undefined };
      if (mode === "result") slide.show = mode;
    }
    emit(this, "add", slide);
  }
}

define("bincover-stage", Stage);
