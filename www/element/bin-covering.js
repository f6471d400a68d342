// <bin-covering>: a live figure in someone else's page.

import { html, LitElement, nothing } from "lit";
import { CODE, findAlgorithm } from "../api/algorithms.js";
import { serialize } from "../api/calls/serialize.js";
import { messageOf } from "../api/errors.js";
import { fetched } from "../api/platform/browser.js";
import { isSupported, OLD_BROWSER } from "../api/platform/support.js";
import { define, keepFields } from "../components/common/dom.js";
import { Task } from "../state/task.js";
import "../components/figure.js";
import { kindOf, OWN_NUMBERS } from "../components/common/figure-kinds.js";
import { PARTS } from "../components/common/theme.js";
import { draftOf } from "../state/draft.js";
import { encodeScene } from "../state/link.js";
import { viewOf } from "../state/packing.js";
import { ATTRIBUTES, instanceIn, MODES, notAmong, THEMES, viewIn } from "./attributes.js";
import { isOnDark, keepEventsIn } from "./host-page.js";
import { elementStyles } from "./styles.js";

/** @import { FigureClient as Client } from "../api/figure-client.js" */
/** @import { Instance } from "../api/index.js" */
/** @import { Attributes } from "./attributes.js" */

/** In these modes, a figure needs no instance. */
const NEED_NO_INSTANCE = ["edit", ...OWN_NUMBERS];
const NEAR = "600px";
/** A site that swaps its pages brings new figures sooner than this, and they get the warm workers. */
const REST_MS = 1000;

/**
 * @typedef {object} Shared what all the figures of a page share
 * @property {Client} client
 * @property {string} [playground] the address of the full page
 * @property {(kind: "code" | "game") => Promise<unknown>} loadFigure defines <bincover-KIND-figure>
 * @property {ReturnType<typeof import("./printing.js").createPrinter>} [printer] solves a figure that is printed before
 *   it has started. Without one, figures start at once, and not when they come near the screen.
 */

/** @type {Shared} */
let shared;
let figuresOnPage = 0;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let restTimer;

/** @param {Shared} options */
export function defineElement(options) {
  shared = options;
  define("bin-covering", BinCovering);
}

export class BinCovering extends LitElement {
  static properties = {
    ...Object.fromEntries(ATTRIBUTES.map((name) => [name, {}])),
    openBins: { noAccessor: true, attribute: false },
    instance: { noAccessor: true },
    playground: {},
    theme: {},
  };

  static styles = [elementStyles];

  /** @type {Instance | string | null | undefined} as the property, or as JSON in the attribute */
  #given;
  /** @type {Instance | undefined} the one on show, with any edits */
  #current;
  /** @type {Client | undefined} it has one once it has started */
  #client;
  /** @type {import("../components/figure.js").Figure | undefined} */
  #figure;
  #loading = new Task(() => this.requestUpdate());
  #linking = new Task(() => this.requestUpdate());
  /** @type {AbortController | undefined} */
  #connection;
  #fault = "";
  /** @type {string[]} */
  #warnings = [];
  #scene = "";
  #dark = false;
  #nearness = new IntersectionObserver(
    (entries) => entries.some(({ isIntersecting }) => isIntersecting) && this.#start(shared.client),
    // The second margin counts inside a host's own scrolling column.
    /** @type {IntersectionObserverInit} */ ({ rootMargin: NEAR, scrollMargin: NEAR }),
  );

  constructor() {
    super();
    /** @type {string | null} */
    this.playground = null;
    /** @type {string | null} */
    this.theme = null;
  }

  get #attributes() {
    return /** @type {Attributes} */ (this);
  }

  /** @returns {Instance | undefined} */
  get instance() {
    return (
      this.#current ?? (typeof this.#given === "object" ? (this.#given ?? undefined) : undefined)
    );
  }

  /** @param {Instance | string | null | undefined} instance */
  set instance(instance) {
    this.#given = instance;
    this.#current = undefined;
    // The same object may have been changed in place.
    this.requestUpdate("instance", Symbol());
  }

  get openBins() {
    return this.#attributes["open-bins"];
  }

  set openBins(count) {
    this.#attributes["open-bins"] = count;
  }

  createRenderRoot() {
    const root = /** @type {ShadowRoot} */ (super.createRenderRoot());
    keepEventsIn(root);
    return root;
  }

  connectedCallback() {
    super.connectedCallback();
    figuresOnPage += 1;
    clearTimeout(restTimer);
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    const { client, printer } = shared;
    if (printer) {
      addEventListener("beforeprint", () => this.#figure || this.#start(printer.client), {
        signal,
      });
      addEventListener("afterprint", () => this.#client === printer.client && this.#start(client), {
        signal,
      });
      if (!this.#client) this.#nearness.observe(this);
    } else {
      this.updateComplete.then(() => this.#client || this.#start(client));
    }
    addEventListener("pagehide", () => keepFields(this.renderRoot), { signal });
    this.#followTheme();
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#nearness.disconnect();
    figuresOnPage -= 1;
    if (figuresOnPage === 0) restTimer = setTimeout(shared.client.rest, REST_MS);
  }

  /** @param {Client} client */
  #start(client) {
    this.#nearness.disconnect();
    this.#client = client;
    this.#followTheme();
    this.#load();
  }

  #followTheme() {
    this.#dark = isOnDark(this);
    this.requestUpdate();
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    if (!this.hasUpdated) return;
    const listed = changed.has("bins") || changed.has("items");
    // Of the three ways to give an instance, the one that was used last counts.
    if (!changed.has("instance") && (listed || changed.has("src"))) {
      this.#given = undefined;
      this.#current = undefined;
      if (listed && !changed.has("src")) this.#attributes.src = null;
    }
    if (["instance", ...ATTRIBUTES].some((name) => changed.has(name))) this.#load();
  }

  #load() {
    const client = this.#client;
    if (!client) return;
    this.#linking.reset();
    this.#figure = undefined;
    this.#fault = "";
    this.#scene = "";
    this.#loading.run(
      async (signal) => {
        if (!isSupported()) throw new Error(OLD_BROWSER);
        await loadFigureFor(viewIn(this.#attributes).mode);
        return this.#current ?? this.#read(client, signal);
      },
      (instance) => {
        this.#current = instance;
        // The copy keeps the figure apart from whatever the page does with its own object.
        const copy = JSON.parse(serialize(instance));
        const code = this.#attributes.code ?? this.querySelector("pre, script")?.textContent;
        const view = viewIn(this.#attributes);
        // An adversary that is given code attacks that.
        if (code && kindOf(view.mode) === "game" && !this.#attributes.algorithm)
          view.algorithms = [CODE.id];
        this.#figure = { instance: copy, code: code ?? undefined, ...view };
      },
    );
  }

  /** @type {(client: Client, signal: AbortSignal) => Promise<Instance>} */
  async #read(client, signal) {
    const given = this.#given;
    const { src, bins, items } = this.#attributes;
    this.#warnings = [];
    if (given != null && typeof given !== "string") return given;
    if (!given && !src) {
      if (
        bins == null &&
        items == null &&
        !NEED_NO_INSTANCE.includes(viewIn(this.#attributes).mode)
      )
        throw new Error(
          'Give "bins" and "items", such as bins="10:25 6:12" items="4 6 7", or else "src".',
        );
      return instanceIn(this.#attributes, client);
    }
    try {
      const bytes = given
        ? new TextEncoder().encode(given)
        : client === shared.printer?.client
          ? shared.printer.fetchAtOnce(String(src))
          : new Uint8Array(await (await fetched(String(src), signal)).arrayBuffer());
      const json = jsonIn(bytes);
      if (json) return json;
      if (/^\s*</.test(String.fromCharCode(...bytes.subarray(0, 40))))
        throw new Error("It is a web page, not an instance.");
      const { instance, warnings } = await shared.client.read(bytes, { signal });
      this.#warnings = warnings.map(({ message }) => message);
      return instance;
    } catch (error) {
      throw new Error(
        `Could not read ${given ? '"instance"' : `"src" (${src})`}: ${messageOf(error)}`,
      );
    }
  }

  render() {
    const { mode: wanted, bins, items, algorithm } = this.#attributes;
    const mode = MODES.find((other) => other === wanted?.trim().toLowerCase()) ?? "figure";
    const theme = this.theme?.trim().toLowerCase() || "auto";
    const dark = theme === "auto" ? this.#dark : theme === "dark";
    const failure = this.#loading.error?.message ?? this.#fault;
    const fault = THEMES.includes(theme) ? failure : notAmong("theme", THEMES, theme);
    const home = this.playground ?? shared.playground;
    // Only what is known before the figure starts may decide its height.
    const columns =
      (bins?.trim().split(/\s+/).length ?? 8) + (mode === "figure" || mode === "compare" ? 2 : 4);
    const width = columns > 15 ? "many" : columns > 8 ? "several" : "few";
    const panels = findAlgorithm(algorithm)?.twoPanels ? "two-panels" : "";
    // Space outside `.outer` would show as empty lines where the host's CSS keeps white space.
    return html`<span class="probe" @transitionend=${this.#followTheme}></span>
      <div class="outer ${dark ? "dark" : ""}">
        <div
          class="frame ${mode} ${width} ${panels}"
          part="frame"
          role="figure"
          aria-label="Bin covering"
        >
          ${
            fault
              ? html`<p class="fault" role="alert">${fault}</p>
                  <slot></slot>`
              : nothing
          }
          ${
            fault
              ? nothing
              : this.#figure
                ? html`${this.#figureIn(mode)}
                    ${this.#warnings.map((warning) => html`<p class="warning">${warning}</p>`)}`
                : html`<p class="waiting">
                    ${
                      bins
                        ? `Bins ${bins.slice(0, 200)}. Items ${items?.slice(0, 200) ?? ""}.`
                        : "Loading…"
                    }
                  </p>`
          }
          ${
            home && this.#scene
              ? html`<a
                  part="link"
                  href="${home}#view=playground&share=${this.#scene}"
                  target="_blank"
                  >Open in the playground</a
                >`
              : nothing
          }
        </div>
      </div>`;
  }

  /** @param {CustomEvent<import("../api/index.js").Solution>} event */
  #onSolve({ detail }) {
    this.dispatchEvent(
      new CustomEvent("solve", { detail: structuredClone(detail), bubbles: true, composed: true }),
    );
  }

  /** @param {CustomEvent<Error>} event */
  #onFault({ detail }) {
    this.#fault = detail.message;
    this.requestUpdate();
  }

  /**
   * One template for all the tags would need `lit/static-html.js`, which adds to every first load.
   * @param {string} mode
   */
  #figureIn(mode) {
    if (kindOf(mode) === "game")
      return html`<bincover-game-figure
        embedded
        exportparts=${PARTS}
        .client=${this.#client}
        .figure=${this.#figure}
        @scene=${this.#onScene}
      ></bincover-game-figure>`;
    if (mode === "code")
      return html`<bincover-code-figure
        embedded
        exportparts=${PARTS}
        .client=${this.#client}
        .figure=${this.#figure}
        @solve=${this.#onSolve}
        @scene=${this.#onScene}
        @fault=${this.#onFault}
      ></bincover-code-figure>`;
    return html`<bincover-figure
      embedded
      exportparts=${PARTS}
      .client=${this.#client}
      .figure=${this.#figure}
      @solve=${this.#onSolve}
      @scene=${this.#onScene}
      @fault=${this.#onFault}
    ></bincover-figure>`;
  }

  /** @param {CustomEvent<{ instance: Instance, ids: string[], step?: number, code?: string, game?: object }>} event */
  #onScene({ detail: { instance, ids, step, code, game } }) {
    const figure = this.#figure;
    if (!figure) return;
    if (instance !== figure.instance && code === undefined) this.#current = instance;
    const mode =
      game || figure.mode === "compare" || figure.mode === "play" ? figure.mode : "result";
    const view = viewOf({
      mode,
      algorithm: ids[0],
      rival: ids[1],
      settings: figure.settings,
      editor: code !== undefined,
      step,
      game,
    });
    this.#linking.run(
      () => encodeScene({ ...view, draft: { ...draftOf(instance), code } }),
      (scene = "") => (this.#scene = scene),
    );
  }
}

/** @param {string} mode */
async function loadFigureFor(mode) {
  const kind = kindOf(mode);
  const isThere = () => customElements.get(`bincover-${kind}-figure`);
  if (!kind || isThere()) return;
  await shared.loadFigure(kind).catch(() => {});
  if (!isThere())
    throw new Error(`The figure did not load. mode="${mode}" needs ${kind}-figure.js.`);
}

/**
 * Clean JSON needs none of the readers, which are larger than all the rest.
 * @param {Uint8Array} bytes
 * @returns {Instance | undefined}
 */
function jsonIn(bytes) {
  try {
    const json = JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
    return json.bins && json;
  } catch {
    return undefined;
  }
}
