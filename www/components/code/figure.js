// <bincover-code-figure>: a program that its reader may change, beside its result. Like any figure, it
// fires `solve`, `scene` and `fault`. It fires `progress` with each edit, and `scored` with each share.
// Where a whole program is replaced, `progress` has that one too, and the host may offer it as `earlier`.

import { css, html, LitElement, nothing } from "lit";
import { algorithmOf, CODE, DEFAULT_ALGORITHM, optionsOf } from "../../api/algorithms.js";
import { withLab } from "../../api/client.js";
import { instanceOfWorst, triesFor, worstInWords } from "../../render/teach/counterexample.js";
import { FIRST_PROGRAM, isOwnWork, percentText } from "../../render/teach/programs.js";
import { CodeSession } from "../../state/code-session.js";
import { Task } from "../../state/task.js";
import { define, emit } from "../common/dom.js";
import { figureFrame } from "../common/figure-frame.js";
import { controls, PARTS } from "../common/theme.js";
import "../result/result.js";
import "./panel.js";

/** @import { Instance } from "../../api/index.js" */
/** @import { Figure } from "../figure.js" */

export class CodeFigure extends LitElement {
  static properties = {
    client: { attribute: false },
    figure: { attribute: false },
    progress: { attribute: false },
    earlier: { attribute: false },
    embedded: { type: Boolean, reflect: true },
    code: { state: true },
    instance: { state: true },
    line: { state: true },
  };

  static styles = [
    controls,
    figureFrame,
    css`
      .sides {
        --code-height: 16rem;
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        align-items: start;
        gap: 1rem;
      }
      .offers {
        display: flex;
        flex-wrap: wrap;
        gap: 0 0.75rem;
      }
      p:empty {
        display: none;
      }
      @container (width >= 44em) {
        .sides {
          --code-height: 22rem;
          grid-template-columns: minmax(0, 1fr) min(27rem, 52%);
        }
      }
    `,
  ];

  /** @type {import("../../api/client.js").Client | undefined} */
  #client;
  /** @type {CodeSession | undefined} */
  #session;
  /** @type {unknown} the last result that was announced */
  #announced;
  #hunting = new Task(() => this.requestUpdate());
  /** What the last search found. */
  #finding = "";

  constructor() {
    super();
    /** @type {import("../../api/figure-client.js").FigureClient | undefined} */
    this.client = undefined;
    /** @type {Figure | undefined} */
    this.figure = undefined;
    /** @type {{ code?: string }} what the reader has written earlier */
    this.progress = {};
    /** @type {{ code?: string, percent?: number }[]} programs to go back to */
    this.earlier = [];
    this.embedded = false;
    this.code = "";
    /** @type {Instance | undefined} the figure's, or one that fools the code */
    this.instance = undefined;
    /** @type {number | undefined} */
    this.line = undefined;
  }

  get #firstCode() {
    return dedented(this.figure?.code ?? FIRST_PROGRAM);
  }

  connectedCallback() {
    super.connectedCallback();
    this.#session?.resume();
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#session?.pause();
    this.#hunting.reset();
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    const { client, figure } = this;
    if (!client || !figure) return;
    if (changed.has("figure")) {
      const isSameProgram = this.#session && changed.get("figure")?.code === figure.code;
      if (!isSameProgram) this.code = this.progress.code ?? this.#firstCode;
      this.instance = figure.instance;
    }
    if (changed.has("client") || !this.#session) {
      this.#client = withLab(client);
      this.#session?.pause();
      this.#session = new CodeSession(this.#client, () => this.requestUpdate(), []);
    }
    const { instance = figure.instance } = this;
    if (["client", "figure", "instance"].some((key) => changed.has(key)))
      this.#session?.show(() => instance, figure.settings ?? {});
    this.#session?.write(this.code);
  }

  updated() {
    const { board, pending, error } = this.#session ?? {};
    if (error) emit(this, "fault", error);
    const result = board?.results.get(CODE.id);
    const { state, best } = result ?? {};
    if (!board || pending || state === "running" || result === this.#announced) return;
    this.#announced = result;
    emit(this, "scene", { instance: board.instance, ids: [CODE.id], code: this.code });
    if (state === "done") emit(this, "solve", best?.solution);
  }

  render() {
    const { board } = this.#session ?? {};
    const { error } = board?.results.get(CODE.id) ?? {};
    const { running } = this.#hunting;
    const isMoved = this.instance !== this.figure?.instance;
    return html`
      <div class="sides">
        <bincover-result
          exportparts=${PARTS}
          embedded
          .client=${this.#client}
          .board=${board}
          .algorithm=${CODE}
          @line=${(/** @type {CustomEvent} */ { detail }) => (this.line = detail)}
        ></bincover-result>
        <div>
          <bincover-code-panel
            ownUndo
            .client=${this.#client}
            .code=${this.code}
            .error=${error}
            .line=${this.line}
            @code=${(/** @type {CustomEvent} */ { detail }) => this.#write(detail)}
            @open=${(/** @type {CustomEvent} */ { detail }) => (this.instance = detail)}
            @scored=${(/** @type {CustomEvent} */ { detail }) => emit(this, "scored", detail)}
          ></bincover-code-panel>
          <div class="offers">
            <button class="plain" ?disabled=${Boolean(error)} @click=${this.#hunt}>
              Find where it does worst
            </button>
            <button class="plain" ?hidden=${!isMoved} @click=${this.#goBack}>
              Back to the first instance
            </button>
            <button
              class="plain"
              data-once
              ?hidden=${this.code === this.#firstCode}
              @click=${() => this.#write(this.#firstCode, this.code)}
            >
              Reset the code
            </button>
            ${this.#waysBack()}
          </div>
          <p role="status" aria-busy=${running}>
            ${running ? "Searching…" : (this.#hunting.error?.message ?? (this.#finding || nothing))}
          </p>
        </div>
      </div>
    `;
  }

  #waysBack() {
    const others = this.earlier.filter(({ code }) => code !== this.code && isOwnWork(code));
    return others.map(({ code = "", percent }, index) => {
      const number = others.length > 1 ? ` ${index + 1}` : "";
      const share = typeof percent === "number" ? ` (${percentText(percent)})` : "";
      return html`<button class="plain" data-once @click=${() => this.#write(code, this.code)}>
        Back to my earlier program${number}${share}
      </button>`;
    });
  }

  /** @type {(code: string, replaced?: string) => void} */
  #write(code, replaced) {
    this.code = code;
    this.#finding = "";
    this.#hunting.reset();
    emit(this, "progress", isOwnWork(replaced) ? { code, replaced } : { code });
  }

  #goBack() {
    this.instance = this.figure?.instance;
    this.#finding = "";
  }

  #hunt() {
    const options = optionsOf({ settings: this.figure?.settings ?? {}, code: this.code }, CODE.id);
    this.#hunting.run(
      (signal) => this.#client?.hunt(options, DEFAULT_ALGORITHM, 1, triesFor(CODE), { signal }),
      (worst = null) => {
        this.#finding = worstInWords(CODE, algorithmOf(DEFAULT_ALGORITHM), worst);
        if (worst) this.instance = instanceOfWorst(CODE, worst);
      },
    );
  }
}

/**
 * Code in a page is indented like the tags around it.
 * @param {string} code
 */
function dedented(code) {
  const lines = code
    .trimEnd()
    .replace(/^\s*\n/, "")
    .split(/\r?\n/);
  const indents = lines.map((line) => line.search(/\S/)).filter((indent) => indent >= 0);
  const least = indents.reduce((one, other) => Math.min(one, other), Infinity);
  return `${lines.map((line) => line.slice(least)).join("\n")}\n`;
}

define("bincover-code-figure", CodeFigure);
