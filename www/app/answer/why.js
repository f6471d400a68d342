// <bincover-why>: why nothing earns more than a board's proved optimum.

import { css, html, LitElement } from "lit";
import { DEFAULT_ALGORITHM } from "../../api/algorithms.js";
import { define } from "../../components/common/dom.js";
import { explained } from "../../components/common/terms.js";
import { controls } from "../../components/common/theme.js";
import { whyOptimal } from "../../render/text/proofs.js";
import { isSameSubject } from "../../state/board.js";
import { Task } from "../../state/task.js";

export class Why extends LitElement {
  static properties = {
    client: { attribute: false },
    board: { attribute: false },
    brief: { type: Boolean },
  };

  static styles = [
    controls,
    css`
      p {
        padding: 0.5rem;
        border-radius: 8px;
        background: var(--good-wash);
        color: var(--ink);
      }
    `,
  ];

  #asking = new Task(() => this.requestUpdate());
  /** @type {string | undefined} */
  #simple;

  constructor() {
    super();
    /** @type {import("../../api/client.js").Client | undefined} */
    this.client = undefined;
    /** @type {import("../../state/board.js").Board | undefined} */
    this.board = undefined;
    /** Whether the reason is drawn beside it. */
    this.brief = false;
  }

  get #best() {
    return this.board?.results.get(DEFAULT_ALGORITHM)?.best;
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    const { client, board } = this;
    const best = this.#best;
    if (!board || !best || !changed.has("board") || isSameSubject(board, changed.get("board")))
      return;
    this.#asking.run(
      () => client?.why(board.instance, best.revenue),
      (simple) => (this.#simple = simple),
    );
  }

  render() {
    const { state, error } = this.#asking;
    const best = this.#best;
    const text =
      state === "done" && best
        ? explained(whyOptimal(this.brief ? "" : this.#simple, best.solution))
        : "…";
    return html`<p role="status">${error?.message ?? text}</p>`;
  }
}

define("bincover-why", Why);
