// <bincover-play>: place the items by hand. It fires `moves` with each new position, and `solved`
// when the optimum is reached.

import { css, html, LitElement, nothing } from "lit";
import { itemCount, revenueOf } from "../../render/totals.js";
import { isSameSubject } from "../../state/board.js";
import { Task } from "../../state/task.js";
import { define, emit } from "../common/dom.js";
import "../drawing/drawing.js";
import { same } from "../../render/drawing/spots.js";
import { binName } from "../../render/text/names.js";
import { amountsOf } from "../../render/text/numbers.js";
import { upperBound } from "../../state/standing.js";
import { controls } from "../common/theme.js";
import { total, totalStyles } from "../common/total.js";

/** @import { Picture } from "../../api/index.js" */
/** @import { Hint, Move } from "../../api/internal.js" */
/** @import { Board } from "../../state/board.js" */
/** @import { Target } from "../../render/drawing/spots.js" */

const MAX_ITEMS = 60;
const MAX_BINS = 60;
const howToPlay = () =>
  [
    "Drag an item into a bin, or select an item and then a bin.",
    matchMedia("(pointer: coarse)").matches
      ? ""
      : "By keyboard: the arrows move, Enter selects, and Delete takes an item out.",
  ].join(" ");

export class Play extends LitElement {
  static properties = {
    client: { attribute: false },
    board: { attribute: false },
    startWith: { attribute: false },
    unaided: { type: Boolean },
    shown: { state: true },
    held: { state: true },
    hint: { state: true },
    remark: { state: true },
  };

  static styles = [
    controls,
    totalStyles,
    css`
      :host,
      :host > div {
        display: flex;
        flex: 1;
        flex-direction: column;
        min-height: 0;
      }
      bincover-drawing {
        flex: 1 0 auto;
      }
      header {
        flex: none;
      }
      .won {
        color: var(--good);
        font-weight: 700;
      }
      /* Most hints come at once, and should not flash this first. */
      .late {
        animation: appear 0.3s steps(1, end);
      }
      @keyframes appear {
        from {
          visibility: hidden;
        }
      }
    `,
  ];

  /** @type {Board | undefined} the one that the moves belong to */
  #played;
  /** @type {Move[][]} every position so far, for undo. The last is the current one. */
  #history = [[]];
  /** Numbers the copies of bins as they are begun. */
  #copies = 0;
  #drawing = new Task(() => this.requestUpdate());
  #hinting = new Task(() => this.requestUpdate());

  constructor() {
    super();
    /** @type {import("../../api/client.js").Client | undefined} */
    this.client = undefined;
    /** @type {Board | undefined} */
    this.board = undefined;
    /** @type {Move[] | undefined} the moves that a game on a new board starts with */
    this.startWith = undefined;
    /** Whether it gives no hints. */
    this.unaided = false;
    /** @type {{ moves: Move[], picture?: Picture }} the position that is drawn */
    this.shown = { moves: [] };
    /** @type {Target | undefined} the item that waits for a bin */
    this.held = undefined;
    /** @type {Hint | undefined} */
    this.hint = undefined;
    this.remark = "";
  }

  get #moves() {
    return this.#history[this.#history.length - 1];
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#hinting.reset();
  }

  willUpdate() {
    if (isSameSubject(this.board, this.#played)) return;
    this.#played = this.board;
    const moves = this.startWith ?? [];
    this.#history = [[], ...moves.map((_, index) => moves.slice(0, index + 1))];
    this.#copies = Math.max(0, ...moves.map(({ copy }) => copy));
    this.shown = { moves: this.#history[0] };
    this.#draw("");
  }

  render() {
    const { board, hint, held } = this;
    if (!board) return nothing;
    const { summary } = board;
    if (itemCount(summary) > MAX_ITEMS || summary.bins.length > MAX_BINS) {
      return html`<p class="say">
        Playing by hand takes up to ${MAX_ITEMS} items and ${MAX_BINS} kinds of bin. Choose a
        smaller instance.
      </p>`;
    }
    const { picture } = this.shown;
    const fault = (this.#drawing.error ?? this.#hinting.error)?.message;
    const revenue = picture ? revenueOf(summary, picture) : 0n;
    const top = upperBound(board);
    const won = revenue >= top.revenue;
    const goal = `The optimum is ${top.proved ? "" : "at most "}${amountsOf(summary).revenue(top.revenue)}.`;
    const flagged = hint?.play ?? this.#moves[hint?.takeBack ?? -1];
    return html`
      <div @keydown=${this.#onKey}>
        <header>
          ${total(summary, revenue, "You earn")}
          <p role="status" class=${won ? "won" : ""}>
            ${
              top.revenue === 0n
                ? "Nothing can be earned with these bins and items."
                : won
                  ? "✓ That is the optimum."
                  : goal
            }
          </p>
          <span class="buttons">
            <button @click=${() => this.#undo()}>Undo</button>
            <button @click=${() => this.#push([], "The bins are empty again.")}>Start over</button>
            <button class="primary" ?hidden=${this.unaided} @click=${this.#askForHint}>Hint</button>
          </span>
        </header>
        <bincover-drawing
          interactive
          steady
          exportparts="bin, covered, item, unused"
          .summary=${summary}
          .picture=${picture}
          .chosen=${held ? [held.spot] : []}
          .flagged=${flagged ? [flagged.bin] : []}
          flag-meaning="The hint is about it."
          @pick=${this.#onPick}
          @drop-item=${(/** @type {CustomEvent} */ { detail }) =>
            this.#move(detail.from, detail.to)}
          @remove-item=${(/** @type {CustomEvent} */ { detail }) => this.#move(detail, {})}
        ></bincover-drawing>
        <p class="say" aria-live="polite">
          ${
            this.#hinting.running
              ? html`<span class="late"
                  >Looking for a hint… <button @click=${this.#stopHint}>Stop</button></span
                >`
              : (fault ??
                hint?.text ??
                (this.remark || html`<span class="muted hint">${howToPlay()}</span>`))
          }
          ${
            flagged
              ? html`<button @click=${this.#followHint}>
                  ${hint?.play ? "Make this move" : "Take it back"}
                </button>`
              : nothing
          }
        </p>
      </div>
    `;
  }

  /** @param {CustomEvent<Target>} event */
  #onPick({ detail: target }) {
    const { held, board } = this;
    this.hint = undefined;
    // Any chip stands for the tray, when the item in hand is from a bin.
    /** @type {Partial<Target>} */
    const to = target.isChip ? {} : target;
    if (
      held &&
      (target.isChip ? held.bin !== undefined : to.bin !== held.bin || to.stack !== held.stack)
    ) {
      this.#move(held, to);
    } else if (board && target.items.length > 0 && !same(target.spot, held?.spot)) {
      this.held = target;
      this.remark = `Holding ${amountsOf(board.summary).size(board.summary.items[target.items[0]].size)}. Now select a bin.`;
    } else {
      this.held = undefined;
      this.remark = "";
    }
  }

  /**
   * Moves one item between the tray and the bins.
   * @param {Target} from
   * @param {Partial<Target>} to
   */
  #move(from, to) {
    const [item] = from.items;
    if (
      !this.board ||
      item === undefined ||
      this.shown.moves !== this.#moves ||
      (from.bin === to.bin && from.stack === to.stack)
    )
      return;
    // A picture lists its stacks by bin and then by copy.
    const sorted = this.#moves.toSorted((a, b) => a.bin - b.bin || a.copy - b.copy);
    const stacks = sorted.filter(
      ({ bin, copy }, index) => bin !== sorted[index - 1]?.bin || copy !== sorted[index - 1].copy,
    );
    const [source, target] = [from, to].map(({ stack }) => stacks[stack ?? -1]);

    const lifted = this.#moves.findLastIndex(
      (move) => move.item === item && move.bin === source?.bin && move.copy === source.copy,
    );
    const moves = this.#moves.filter((_, index) => index !== lifted);
    if (to.bin !== undefined)
      moves.push({ item, bin: to.bin, copy: target?.copy ?? ++this.#copies });
    const { summary } = this.board;
    const place = to.bin === undefined ? "back in the tray" : `in bin ${binName(summary, to.bin)}`;
    this.#push(moves, `${amountsOf(summary).size(summary.items[item].size)} is ${place}.`);
  }

  /**
   * @param {Move[]} moves
   * @param {string} remark
   */
  #push(moves, remark) {
    this.#history.push(moves);
    emit(this, "moves", moves);
    this.#draw(remark);
  }

  /** @param {string} [remark] */
  #undo(remark) {
    if (this.#history.length > 1) this.#history.pop();
    emit(this, "moves", this.#moves);
    this.#draw(remark ?? (this.#moves.length > 0 ? "Undone." : ""));
  }

  /** @param {string} remark */
  async #draw(remark) {
    const board = this.board;
    const moves = this.#moves;
    this.held = undefined;
    this.hint = undefined;
    this.remark = remark;
    this.#hinting.reset();
    if (!board || moves === this.shown.moves) return this.#drawing.reset();
    const ended = await this.#drawing.run(
      () => this.client?.play(board.instance, moves),
      (picture) => {
        this.shown = { moves, picture };
        if (picture && revenueOf(board.summary, picture) >= upperBound(this.board ?? board).revenue)
          emit(this, "solved");
      },
    );
    // A move that breaks a rule is taken back, and the refusal says which.
    const { error } = this.#drawing;
    if (ended && error?.code === "invalid-option" && board.summary.rules) this.#undo(error.message);
  }

  #askForHint() {
    const { board } = this;
    if (!board || this.#hinting.running) return;
    this.hint = undefined;
    this.#hinting.run(
      (signal) => this.client?.hint(board.instance, this.#moves, signal),
      (hint) => (this.hint = hint),
    );
  }

  #followHint() {
    const { play, takeBack } = this.hint ?? {};
    this.#copies = Math.max(this.#copies, play?.copy ?? 0);
    this.#push(
      play ? [...this.#moves, play] : this.#moves.filter((_, index) => index !== takeBack),
      "",
    );
    this.#focusHintButton();
  }

  #stopHint() {
    this.#hinting.stop();
    this.#focusHintButton();
  }

  /** The button that was pressed is about to go. */
  #focusHintButton() {
    /** @type {HTMLElement} */ (this.renderRoot.querySelector(".primary")).focus();
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    if (event.key === "z" && (event.ctrlKey || event.metaKey)) this.#undo();
    else if (event.key === "Escape" && this.#hinting.running) this.#stopHint();
    else if (event.key === "Escape" && this.held) {
      this.held = undefined;
      this.remark = "";
    } else return;
    event.preventDefault();
  }
}

define("bincover-play", Play);
