// <bincover-header>: the links to the views, and the menus. A phone has them all in one menu. It fires
// `files` with the files to open, and `present` and `add` for what is on show.

import { html, LitElement, nothing } from "lit";
import { define, emit } from "../../components/common/dom.js";
import { ICONS } from "../../components/common/icons.js";
import { controls, theme } from "../../components/common/theme.js";
import { PHONE } from "../playground/playground.js";
import { Outputs } from "./outputs.js";
import { Recent } from "./recent.js";
import { headerStyles } from "./styles.js";

/** @import { Download } from "./downloads.js" */

/** @type {Record<string, Record<string, Download>>} each subject, and its formats */
const DOWNLOADS = {
  Instance: { JSON: "instance-json", CSV: "instance-csv" },
  Solution: { JSON: "json", CSV: "csv" },
  "Steps, to print": { Handout: "handout" },
  "Model for a MIP solver": { LP: "lp" },
  "Offline solver": { HTML: "html" },
  Drawing: { SVG: "svg", PNG: "png" },
};

/** The parts of the playground that the keyboard can skip to. */
const SKIPS = { "the drawing": ".stage", "the result": ".foot", "the algorithms": ".side" };

export class Header extends LitElement {
  static properties = {
    view: { attribute: false },
    hasOwnTools: { attribute: false },
    isLoading: { attribute: false },
    homework: { attribute: false },
    showsClass: { attribute: false },
    open: { state: true },
    untitled: { state: true },
  };

  static styles = [theme, controls, headerStyles];

  #playground;
  #outputs;

  /**
   * @param {import("../playground/playground.js").Playground} playground
   * @param {(message?: import("../messages.js").Message) => void} say
   */
  constructor(playground, say) {
    super();
    this.#playground = playground;
    this.#outputs = new Outputs(playground, say);
    /** The name of the view on show. */
    this.view = "playground";
    /** Whether that view has its own ways to open, share and present. */
    this.hasOwnTools = false;
    /** Whether a view is on its way, and has nothing to present yet. */
    this.isLoading = false;
    /** The address of the homework that has been opened, if any. */
    this.homework = "";
    this.showsClass = true;
    /** The name of the menu that is open. */
    this.open = "";
    /** Whether a downloaded drawing goes without its title. */
    this.untitled = false;
    PHONE.addEventListener("change", () => this.requestUpdate());
    for (const type of ["pointerdown", "focusin"])
      addEventListener(type, (event) => {
        const menu = this.renderRoot?.querySelector(".menu.open");
        if (menu && !event.composedPath().includes(menu)) this.open = "";
      });
    this.addEventListener("keydown", ({ key }) => key === "Escape" && this.#close());
  }

  render() {
    const menus = Object.entries(this.#menus()).filter(([, entries]) => entries);
    const downloads = this.view === "playground" ? this.#downloads() : nothing;
    const whole = html`${this.#links()}
    ${menus.map(
      ([name, entries]) =>
        html`<h2>${name}</h2>
          ${entries}`,
    )}
    ${downloads}`;
    return html`
      ${this.#skips()}
      <input type="file" multiple hidden @change=${this.#onFiles} />
      ${
        PHONE.matches
          ? this.#menu("Menu", whole)
          : [this.#links(), menus.map(([name, entries]) => this.#menu(name, entries))]
      }
    `;
  }

  #skips() {
    /** @type {(place: string, go: () => void) => unknown} */
    const skip = (place, go) => html`<button class="skip" @click=${go}>Skip to ${place}</button>`;
    if (this.view !== "playground")
      return skip("the content", () => document.querySelector("main")?.focus());
    return Object.entries(SKIPS).map(([place, part]) =>
      skip(
        place,
        async () => (await this.#playground.focusOn(part)) ?? this.#playground.focusOn(".stage"),
      ),
    );
  }

  #links() {
    /** @type {(view: string, label: string, href?: string) => unknown} */
    const link = (view, label, href = `#view=${view}`) =>
      html`<a
        href=${href}
        aria-current=${view === this.view ? "page" : nothing}
        @click=${this.#close}
        >${label}</a
      >`;
    return html`
      <nav aria-label="Views">
        ${link("playground", "Playground")} ${link("learn", "Learn")}
        ${link("experiments", "Experiments")} ${this.showsClass ? link("class", "Class") : nothing}
        ${this.homework ? link("homework", "Homework", this.homework) : nothing}
      </nav>
    `;
  }

  /** @returns {Record<string, unknown>} the entries of each menu that suits the view */
  #menus() {
    const isHome = this.view === "playground";
    const hasTools = !this.hasOwnTools;
    /** @type {(label: string, act: () => unknown, isOffered?: boolean) => unknown} */
    const entry = (label, act, isOffered = true) =>
      isOffered
        ? html`<button class="plain entry" @click=${() => this.#choose(act)}>${label}</button>`
        : nothing;
    /** @type {(label: string, href: string) => unknown} */
    const link = (label, href) => html`<a href=${href} @click=${this.#close}>${label}</a>`;
    return {
      File: hasTools && [
        entry("Open a file…", () => this.renderRoot.querySelector("input")?.click()),
        entry(
          "Recent…",
          () => document.body.append(new Recent(this.#playground.workspace)),
          isHome,
        ),
        entry("Random numbers…", () => this.#playground.offerRandom(), isHome),
        // In a phone's one menu, the long list of downloads comes last.
        isHome && !PHONE.matches ? this.#downloads() : nothing,
      ],
      Share: hasTools && [
        entry("Copy a link", () => this.#outputs.share()),
        entry("Embed in a page…", () => this.#outputs.embed(), isHome),
      ],
      Present: hasTools && [
        entry("Present this", () => emit(this, "present"), !this.isLoading),
        entry("Add this to my deck", () => emit(this, "add"), !this.isLoading),
        link("Open my deck", "#view=deck"),
        link("A ready 50-minute class", "#view=deck&deck=lesson-plan"),
        link("A second class: online covering", "#view=deck&deck=online-plan"),
      ],
      Help: [
        link("The first lesson", "#view=learn&lesson=problem"),
        link("The manual", "manual.html"),
      ],
    };
  }

  /** @type {(name: string, entries: unknown) => unknown} */
  #menu(name, entries) {
    const isOpen = this.open === name;
    return html`
      <div class="menu ${isOpen ? "open" : ""} ${PHONE.matches ? "whole" : ""}">
        <button
          class="plain opener"
          aria-expanded=${isOpen}
          @click=${() => (this.open = isOpen ? "" : name)}
        >
          ${name} ${ICONS.down}
        </button>
        <div class="sheet" role="group" aria-label=${name} ?hidden=${!isOpen}>${entries}</div>
      </div>
    `;
  }

  #downloads() {
    /** @type {(subject: string, label: string, format: Download) => unknown} */
    const button = (subject, label, format) =>
      html`<button
        aria-label="${subject}: ${label}"
        @click=${() => this.#choose(() => this.#outputs.save(format, this.untitled))}
      >
        ${label}
      </button>`;
    return html`
      <h2>Download</h2>
      ${Object.entries(DOWNLOADS).map(
        ([subject, formats]) => html`
          <div class="formats">
            <span>${subject}</span
            >${Object.entries(formats).map(([label, format]) => button(subject, label, format))}
          </div>
        `,
      )}
      <label
        ><input
          type="checkbox"
          .checked=${this.untitled}
          @change=${() => (this.untitled = !this.untitled)}
        />
        Leave out the drawing’s title</label
      >
    `;
  }

  /** @param {() => unknown} act */
  #choose(act) {
    this.#close();
    act();
  }

  /** The keyboard goes back to the menu's button. */
  #close() {
    /** @type {HTMLElement | null} */ (this.renderRoot.querySelector(".open .opener"))?.focus();
    this.open = "";
  }

  /** @param {Event} event */
  #onFiles(event) {
    const input = /** @type {HTMLInputElement} */ (event.target);
    emit(this, "files", [...(input.files ?? [])]);
    // Otherwise the same file, once corrected, could not be chosen again.
    input.value = "";
  }
}

define("bincover-header", Header);
