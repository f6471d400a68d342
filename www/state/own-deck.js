// The deck that this browser keeps. It is read afresh for each change, so two tabs add to one deck.

import { messageOf } from "../api/errors.js";
import { MAX_SLIDES, readDeck, storedDeck } from "./deck-format.js";
import { Stored } from "./stored.js";

/** @import { Deck, Slide } from "./deck-format.js" */

const KEY = "bincover.deck";
const UNSAVED =
  "This browser cannot store the deck. Download it, or copy its link, before you leave.";

export class OwnDeck extends EventTarget {
  /** What is wrong with the stored deck, or with the storage. */
  fault = "";
  #stored;
  /** @type {Deck[]} the deck before each removal, for Undo */
  #earlier = [];

  /** @param {import("./autosave.js").Storages} browser */
  constructor(browser) {
    super();
    this.#stored = new Stored(browser);
  }

  /** @returns {Deck} */
  read() {
    const data = this.#stored.get(KEY);
    try {
      if (data) return readDeck(data);
    } catch (error) {
      // The next change would write over it.
      this.#stored.set(`${KEY}.unread`, data);
      this.fault = `The stored deck cannot be opened, and is set aside. ${messageOf(error)}`;
    }
    return { title: "", slides: [] };
  }

  get canUndo() {
    return this.#earlier.length > 0;
  }

  /** @param {Partial<Deck>} changes */
  change(changes) {
    this.#earlier = [];
    this.#write({ ...this.read(), ...changes });
  }

  /**
   * Throws if the deck would be too long.
   * @param {Slide[]} added
   */
  add(added) {
    const slides = [...this.read().slides, ...added];
    if (slides.length > MAX_SLIDES) throw new Error(`A deck holds up to ${MAX_SLIDES} slides.`);
    this.change({ slides });
  }

  /** @type {(index: number, slide: Slide) => void} */
  replace(index, slide) {
    this.change({ slides: this.read().slides.map((old, at) => (at === index ? slide : old)) });
  }

  /** @type {(from: number, to: number) => void} */
  move(from, to) {
    const { slides } = this.read();
    if (!slides[from] || !slides[to]) return;
    slides.splice(to, 0, ...slides.splice(from, 1));
    this.change({ slides });
  }

  /** @param {number} [index] without one, every slide goes */
  remove(index) {
    const deck = this.read();
    this.#earlier.push(deck);
    this.#write({ ...deck, slides: index === undefined ? [] : deck.slides.toSpliced(index, 1) });
  }

  undo() {
    const deck = this.#earlier.pop();
    if (deck) this.#write(deck);
  }

  /** @param {Deck} deck */
  #write(deck) {
    this.fault = this.#stored.set(KEY, storedDeck(deck)) ? "" : UNSAVED;
    this.dispatchEvent(new Event("change"));
  }
}
