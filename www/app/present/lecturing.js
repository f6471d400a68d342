// Joins Present and the deck to the page's views.

import { html } from "lit";
import { messageOf } from "../../api/errors.js";
import { countOf } from "../../render/text/numbers.js";
import { OwnDeck } from "../../state/own-deck.js";
import { Presenter } from "./presenter.js";

/** @import { Slide } from "../../state/deck-format.js" */
/** @import { Lecture } from "./presenter.js" */

/**
 * @param {import("../../api/client.js").Client} client
 * @param {EventTarget} menu fires `present` and `add`
 * @param {object} page
 * @param {() => Lecture} page.lecture what is on show
 * @param {() => void} page.pause stops the page's own solving
 * @param {() => void} page.resume
 * @param {(message?: import("../messages.js").Message) => void} page.say
 */
export function lecturing(client, menu, { lecture, pause, resume, say }) {
  const deck = new OwnDeck(window);

  /** @param {Slide[]} slides */
  function add(slides) {
    try {
      deck.add(slides);
    } catch (error) {
      return messageOf(error);
    }
    const count = countOf(deck.read().slides.length, "slide");
    return `Added to your deck, which has ${count}. ${deck.fault}`.trim();
  }
  const fail = (/** @type {string} */ text) => say({ tone: "bad", text });
  const presenter = new Presenter(client, { pause, resume, add, fail });

  /** @type {(type: string, use: (lecture: Lecture) => void) => void} */
  const on = (type, use) =>
    menu.addEventListener(type, () => {
      const shown = lecture();
      say();
      if (shown.slides.length > 0) use(shown);
      else say({ tone: "note", text: shown.lack ?? "" });
    });
  on("present", (shown) => presenter.open(shown));
  on("add", ({ slides, kept = slides }) =>
    say({
      tone: "note",
      text: add(kept),
      actions: html`<button @click=${() => (location.hash = "view=deck")}>Open your deck</button>`,
    }),
  );
  return { deck, presenter };
}
