// What the online games share: a conveyor that takes moves, and the ways to take them back.

import { html, nothing } from "lit";
import { sketchOf } from "../../render/drawing/sketch.js";
import { revenueOf } from "../../render/totals.js";
import { PARTS } from "../common/theme.js";
import { total } from "../common/total.js";
import "../drawing/drawing.js";
import { besideTheBest } from "../games/sides.js";
import { Presses } from "./presses.js";

/** @import { Step } from "../../api/index.js" */
/** @import { Summary } from "../../api/internal.js" */
/** @import { Target } from "../../render/drawing/spots.js" */
/** @import { Outcome } from "../../state/online/rounds.js" */

const THROW_AWAY = -1;

/** A person has one pointer, however many games are on the page. */
const presses = new Presses();

/**
 * A person's game: what they earn, the buttons, and the conveyor or else the outcome.
 * @param {{ summary: Summary, step: Step, outcome?: Outcome } | undefined} round
 * @param {number[]} moves
 * @param {{ move: (moves: number[]) => void, goBack: (moves: number[]) => void, aside?: unknown,
 *   brief?: boolean, beside?: unknown }} how `beside` stands beside the outcome.
 */
export function byHand(round, moves, { move, goBack, aside, brief, beside }) {
  const { summary, step, outcome } = round ?? {};
  const { stations = [], belt = [] } = sketchOf(step).conveyor ?? {};
  const size = summary?.items[belt[0]]?.size;
  /** @param {Target} target */
  function onTarget({ spot }, { isDragged = false } = {}) {
    const { lane, bin, copy } = stations[spot.column] ?? {};
    if (typeof lane !== "number") return;
    if (isDragged || presses.take(`${size} in ${bin} #${copy}`)) move([...moves, lane]);
  }
  function onThrowAway() {
    if (presses.take(`${size} away`)) move([...moves, THROW_AWAY]);
  }
  const conveyor = html`<bincover-drawing
    interactive
    ?brief=${brief}
    exportparts=${PARTS}
    .summary=${summary}
    .picture=${step}
    flag-meaning="It took the last item."
    @pointerdown=${presses.onPointerDown}
    @mousedown=${presses.onMouseDown}
    @pick=${(/** @type {CustomEvent} */ { detail }) => onTarget(detail)}
    @drop-item=${(/** @type {CustomEvent} */ { detail }) =>
      detail.from.isChip && onTarget(detail.to, { isDragged: true })}
  ></bincover-drawing>`;
  return html`
    <header>
      ${summary && step && !outcome ? total(summary, revenueOf(summary, step), "You earn") : nothing}
      <p role=${outcome ? "status" : nothing}>${aside}</p>
      <span class="buttons">
        <button
          ?hidden=${!round || Boolean(outcome)}
          @pointerdown=${presses.onPointerDown}
          @mousedown=${presses.onMouseDown}
          @click=${onThrowAway}
        >
          Throw it away
        </button>
        ${goingBack(moves, goBack)}
      </span>
    </header>
    ${outcome ? besideTheBest("You", outcome, { verb: "earn", beside }) : round ? conveyor : nothing}
  `;
}

/** @type {WeakMap<number[], number[]>} for an emptied list of moves, the one that it replaced */
const abandoned = new WeakMap();

/**
 * Undo takes back a move, or else Start over.
 * @type {(moves: number[], goBack: (moves: number[]) => void) => unknown}
 */
export function goingBack(moves, goBack) {
  function startOver() {
    /** @type {number[]} */
    const none = [];
    abandoned.set(none, moves.length > 0 ? moves : (abandoned.get(moves) ?? []));
    goBack(none);
  }
  return html`
    <button @click=${() => goBack(abandoned.get(moves) ?? moves.slice(0, -1))}>Undo</button>
    <button @click=${startOver}>Start over</button>
  `;
}

/**
 * A step without the items that a player could not know of.
 * @param {Step} step
 * @returns {Step}
 */
export function withNextAlone(step) {
  const { conveyor } = sketchOf(step);
  return { ...step, sketch: { conveyor: { ...conveyor, belt: conveyor?.belt.slice(0, 1) } } };
}

/** @type {(fault: string | undefined, otherwise: unknown) => unknown} */
export const saying = (fault, otherwise) =>
  html`<p class="say" aria-live="polite">
    ${fault ? html`<span class="cause">${fault}</span>` : otherwise}
  </p>`;
