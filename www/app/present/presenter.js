// Opens the stage over the page, and closes it again. The stage loads when it is first wanted.

import { deepFocus } from "../../components/common/dom.js";
import { Task } from "../../state/task.js";

/** @import { Slide } from "../../state/deck-format.js" */

/**
 * @typedef {object} Lecture what a view has on show, as slides
 * @property {Slide[]} slides
 * @property {string} [lack] why there are none
 * @property {number} [start] the one that is on show
 * @property {Slide[]} [kept] what Add to deck takes, if not all of them
 * @property {(index: number) => void} [onSlide]
 * @property {(changes: Partial<import("../../state/packing.js").View>) => void} [onLook]
 * @property {() => void} [onOpen] is called while the address is still the one that Back returns to
 * @property {() => boolean} [isInAddress] whether the address names the slide that is on show
 * @property {boolean} [isDeck] whether the slides are in a deck already
 */

export class Presenter {
  /** @type {HTMLElement | undefined} */
  #stage;
  /** @type {(() => void) | undefined} */
  #end;
  /** @type {Lecture["isInAddress"]} */
  #isInAddress;
  #isLeaving = false;
  #opening;
  #client;
  #page;

  /**
   * @param {import("../../api/client.js").Client} client
   * @param {{ pause: () => void, resume: () => void, add: (slides: Slide[]) => string, fail: (text:
   *   string) => void }} page
   *   `add` says how it went.
   */
  constructor(client, page) {
    this.#client = client;
    this.#page = page;
    addEventListener("popstate", () => this.#onPopState());
    this.#opening = new Task(() => {
      if (this.#opening.error)
        page.fail("The stage did not load. Check the connection, and reload the page.");
    });
  }

  /** @param {Lecture} lecture */
  open({ slides, start, isDeck, onSlide, onLook, onOpen, isInAddress }) {
    const opener = deepFocus();
    this.#opening.run(
      () => import("./stage.js"),
      ({ Stage }) => {
        this.#stage?.remove();
        const stage = new Stage(this.#client, slides, { start, mayAdd: !isDeck });
        /** @type {(type: string, listener?: (detail: any) => void) => void} */
        const on = (type, listener) =>
          stage.addEventListener(type, (event) =>
            listener?.(/** @type {CustomEvent} */ (event).detail),
          );
        on("slide", onSlide);
        on("look", onLook);
        on("add", (slide) => (stage.remark = this.#page.add([slide])));
        // The talk has an entry of its own in the history, so that Back ends it and goes no further.
        if (!history.state?.presenting) {
          onOpen?.();
          history.pushState({ ...history.state, presenting: true }, "");
        }
        on("leave", () => this.#leave());
        this.#isInAddress = isInAddress;
        this.#end = () => {
          this.close();
          this.#page.resume();
          opener?.focus();
        };
        this.#page.pause();
        this.#stage = document.body.appendChild(stage);
        document.documentElement.classList.add("presenting");
      },
    );
  }

  #onPopState() {
    // A link to the slide on show replaces the talk's entry in the history, or adds a second one.
    if (!this.#isInAddress?.()) this.#end?.();
    else if (this.#isLeaving) history.back();
    else history.replaceState({ ...history.state, presenting: true }, "");
  }

  #leave() {
    if (this.#isLeaving) return;
    this.#isLeaving = true;
    history.back();
  }

  close() {
    this.#end = undefined;
    this.#isInAddress = undefined;
    this.#isLeaving = false;
    this.#opening.reset();
    this.#stage?.remove();
    this.#stage = undefined;
    document.documentElement.classList.remove("presenting");
  }
}
