// <bincover-deck>: the teacher's own deck, to order and hand on, or one from a link or a file. It
// fires `present` with a lecture.

import { css, html, LitElement, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { copy } from "../../components/common/clipboard.js";
import { define, emit, textOf } from "../../components/common/dom.js";
import { download } from "../../components/common/download.js";
import { faultLine } from "../../components/common/fault-line.js";
import { controls, theme } from "../../components/common/theme.js";
import { fileStem } from "../../render/text/names.js";
import { countOf } from "../../render/text/numbers.js";
import { decodeDeck, encodeDeck, MAX_TITLE } from "../../state/deck-format.js";
import { Task } from "../../state/task.js";
import { address, isLocal } from "../address.js";
import { classStyles, pageStyles } from "../class/styles.js";
import { deckFile, deckScripts, readDeckFile } from "./deck-file.js";
import { LESSON_PLAN } from "./lesson-plan.js";
import { ONLINE_PLAN } from "./online-plan.js";
import { slideRow, slideStyles } from "./slide-row.js";

/** @import { Deck, Slide } from "../../state/deck-format.js" */

/** The ready decks, by their names in the address. */
const READY = new Map([
  ["lesson-plan", LESSON_PLAN],
  ["online-plan", ONLINE_PLAN],
]);

export class DeckView extends LitElement {
  static properties = { given: { state: true }, remark: { state: true }, link: { state: true } };

  static styles = [
    theme,
    controls,
    classStyles,
    pageStyles,
    slideStyles,
    css`
      .undo {
        position: sticky;
        bottom: 0.5rem;
        justify-self: center;
        padding: 0.375rem 0.75rem;
        border: 1px solid var(--line);
        border-radius: 8px;
        background: var(--note-wash);
      }
    `,
  ];

  #client;
  #own;
  #opening = new Task(() => this.requestUpdate());
  #working = new Task(() => this.requestUpdate());

  /**
   * @param {import("../../api/client.js").Client} client
   * @param {import("../../state/own-deck.js").OwnDeck} own
   */
  constructor(client, own) {
    super();
    this.#client = client;
    this.#own = own;
    /** @type {Deck | undefined} one from a link or a file, shown in the place of the user's own */
    this.given = undefined;
    this.remark = "";
    this.link = "";
    const changed = () => {
      // A link is of the moment when it was made.
      this.remark = "";
      this.link = "";
      this.requestUpdate();
    };
    own.addEventListener("change", changed);
    addEventListener("storage", changed);
  }

  get #deck() {
    return this.given ?? this.#own.read();
  }

  /** Shows the deck that the address names, and presents it if that names a slide too. */
  async follow() {
    const link = address().get("deck");
    const slide = address().get("slide");
    const open = () => (link ? (READY.get(link) ?? decodeDeck(link)) : undefined);
    await this.#open(open);
    if (this.#opening.state !== "done" || !slide) return;
    const index = Number(slide) - 1;
    if (this.#deck.slides[index]) this.#present(index);
    else this.remark = `This deck has no slide ${slide}.`;
  }

  /** @param {File[]} files */
  take([file]) {
    if (file) this.#open(() => readDeckFile(file));
  }

  /** @param {() => Deck | Promise<Deck> | undefined} open */
  async #open(open) {
    this.remark = "";
    this.link = "";
    this.#working.reset();
    await this.#opening.run(open, (deck) => (this.given = deck));
    if (this.#opening.error) this.given = undefined;
  }

  render() {
    const { given, link } = this;
    const own = this.#own;
    const { title, slides } = this.#deck;
    const isEmpty = slides.length === 0;
    /** @type {(slide: Slide, index: number) => unknown} */
    const row = (slide, index) =>
      slideRow(slide, index, () => this.#present(index), given ? undefined : this.#edits(index));
    return html`
      <section class="card" aria-label="Deck" aria-busy=${this.#opening.running}>
        <h2>${given ? title || "A deck" : "Your deck"}</h2>
        ${faultLine((this.#opening.error ?? this.#working.error)?.message ?? own.fault)}
        <div class="row" ?hidden=${isEmpty}>
          <input
            ?hidden=${given}
            aria-label="The deck’s title"
            placeholder="The deck’s title"
            maxlength=${MAX_TITLE}
            .value=${live(title)}
            @input=${(/** @type {Event} */ event) => own.change({ title: textOf(event) })}
          />
          <button class="primary" @click=${() => this.#present(0)}>Present</button>
          <button @click=${() => this.#working.run(() => this.#share())}>Copy the link</button>
          <button @click=${() => this.#working.run(() => this.#save())}>
            Download the offline file
          </button>
          <button ?hidden=${!given} @click=${() => this.#working.run(() => this.#adopt())}>
            Add it to my deck
          </button>
        </div>
        <p role="status">${this.remark || nothing}</p>
        <input
          ?hidden=${!link}
          readonly
          aria-label="The deck’s link"
          .value=${link}
          @focus=${(/** @type {Event} */ { target }) =>
            /** @type {HTMLInputElement} */ (target).select()}
        />
        <p ?hidden=${!isEmpty || given}>
          It has no slides yet. In the playground, a lesson or an experiment, choose Present, and
          then “Add this to my deck”. Or start from
          <a href="#view=deck&deck=lesson-plan">a ready 50-minute class</a>, or from
          <a href="#view=deck&deck=online-plan">a second, on online covering</a>.
        </p>
        <ol ?hidden=${isEmpty} aria-label="Slides">
          ${slides.map(row)}
        </ol>
        <div class="row" ?hidden=${given}>
          <button
            @click=${() =>
              this.#working.run(() => own.add([{ kind: "text", title: "", text: "" }]))}
          >
            Add a slide of words
          </button>
          <input type="file" hidden @change=${this.#onFile} />
          <button
            @click=${() =>
              /** @type {HTMLElement} */ (this.renderRoot.querySelector("[type=file]")).click()}
          >
            Open a deck’s file
          </button>
          <button ?hidden=${isEmpty} @click=${() => own.remove()}>Remove every slide</button>
        </div>
        <p class="undo" ?hidden=${!own.canUndo || given}>
          Removed. <button @click=${() => own.undo()}>Undo the removal</button>
        </p>
        <p ?hidden=${!given}>
          <a href="#view=deck" @click=${() => (this.given = undefined)}>Go to your own deck</a>
        </p>
      </section>
    `;
  }

  /** @type {(index: number) => import("./slide-row.js").Edits} */
  #edits(index) {
    return {
      replace: (slide) => this.#own.replace(index, slide),
      remove: () => this.#own.remove(index),
      move: async (by) => {
        this.#own.move(index, index + by);
        await this.updateComplete;
        // The keyboard goes with the slide, so that the next press moves it further.
        const buttons = this.renderRoot.querySelectorAll(`[data-by="${by}"]`);
        /** @type {HTMLElement | undefined} */ (buttons[index + by])?.focus();
      },
    };
  }

  /** @param {number} start */
  #present(start) {
    let marked = "";
    /** @param {number} [index] The address holds it, so that a reload comes back to it. */
    const mark = (index) => {
      const parts = address();
      if (index === undefined) parts.delete("slide");
      // A file is gone after a reload.
      else if (!this.given || parts.has("deck")) parts.set("slide", String(index + 1));
      history.replaceState(history.state, "", `#${parts}`);
      marked = parts.has("slide") ? location.hash : "";
    };
    emit(this, "present", {
      slides: this.#deck.slides,
      start,
      isDeck: true,
      onOpen: () => mark(),
      onSlide: mark,
      isInAddress: () => marked !== "" && marked === location.hash,
    });
  }

  async #share() {
    const linking = encodeDeck(this.#deck).then((packed) => {
      if (!packed) throw new Error("This deck is too large for a link. Download the offline file.");
      return new URL(`#view=deck&deck=${packed}`, location.href).href;
    });
    const copying = copy(linking);
    this.link = await linking;
    const reach = isLocal()
      ? " It points to this computer. For another, take the offline file."
      : "";
    this.remark = ((await copying) ? "The link is copied." : "Copy this link.") + reach;
  }

  async #save() {
    const deck = this.#deck;
    const scripts = await Promise.all(deckScripts(deck).map(this.#client.offlineScript));
    download(
      `${fileStem(deck.title) ?? "bin-covering"}.deck.html`,
      deckFile(deck, scripts.join("\n")),
    );
  }

  #adopt() {
    const { title, slides } = this.#deck;
    this.#own.add(slides);
    this.#own.change({ title: this.#own.read().title || title });
    history.pushState(null, "", "#view=deck");
    this.given = undefined;
    this.remark = `${countOf(slides.length, "slide")} added.`;
  }

  /** @param {Event} event */
  #onFile(event) {
    const input = /** @type {HTMLInputElement} */ (event.target);
    this.take([...(input.files ?? [])]);
    input.value = "";
  }
}

define("bincover-deck", DeckView);
