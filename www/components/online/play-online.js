// Play online: a person places an instance's items as they come, against the algorithms.

import { html, nothing } from "lit";
import { DEFAULT_OPEN_BINS } from "../../api/algorithms.js";
import { amountsOf, countOf } from "../../render/text/numbers.js";
import { revenueOf } from "../../render/totals.js";
import { fingerprint, playRound, rivalsOn, stepAfter } from "../../state/online/rounds.js";
import { byHand, saying, withNextAlone } from "./parts.js";

/** @import { Rival } from "../../state/online/rounds.js" */
/** @typedef {Awaited<ReturnType<typeof playRound>> & { lanes: number[], of: number, rivals: Rival[] }} Round */

/** A conveyor shows no more bins at once, and a player must reach them all. */
const MOST_LANES = 12;

/**
 * The moves of each stream, by its fingerprint, so that they come back when an edit is undone.
 * @type {WeakMap<object, Map<number, number[]>>}
 */
const played = new WeakMap();

/** @type {import("../games/game.js").GameKind<Round>} */
export const playOnline = {
  async work(client, { instance, settings, code, game = {} }, remember) {
    const openBins = Math.min(MOST_LANES, settings.openBins ?? DEFAULT_OPEN_BINS);
    const of = fingerprint(await client.describe(instance), openBins);
    const games = played.get(client) ?? new Map();
    const lanes = (game.of === of ? game.lanes : games.get(of)) ?? [];
    const round = await playRound(client, instance, openBins, lanes);
    played.set(client, games.set(of, lanes));
    const rivals = await remember([instance, openBins, code], () =>
      rivalsOn(client, instance, { settings: { ...settings, openBins }, code }),
    );
    return { ...round, step: withNextAlone(round.step), lanes, of, rivals };
  },

  view({ settings }, round, { attempt, set, fault }) {
    const { lanes = [], of } = round ?? {};
    const game = byHand(round, lanes, {
      move: (moves) => attempt({ lanes: moves, of }),
      goBack: (moves) => set({ lanes: moves, of }),
      aside: round && (round.outcome ? verdict(round.outcome) : itemsLeft(round)),
    });
    const first = "Select the bin that gets the next item. You cannot see what comes after it.";
    const isCapped = Number(settings.openBins) > MOST_LANES;
    return html`
      ${game} ${round?.outcome ? nothing : saying(fault, lanes.length > 0 ? round?.step.text : first)}
      ${round ? standings(round) : nothing}
      ${isCapped ? html`<p class="muted">In this game, everyone has ${MOST_LANES} open bins.</p>` : nothing}
    `;
  },
};

/** @param {Round} round */
function itemsLeft({ summary, lanes }) {
  const all = summary.items.reduce((sum, { size, count }) => sum + (size > 0n ? count : 0), 0);
  return `${countOf(all - lanes.length, "item")} to go.`;
}

/** @param {import("../../state/online/rounds.js").Outcome} outcome */
function verdict({ summary, solution, best }) {
  const earned = revenueOf(summary, solution);
  if (earned >= best.bound) return html`<span class="won">✓ Hindsight does no better.</span>`;
  const { revenue } = amountsOf(summary);
  const gap = best.solution.provenOptimal
    ? revenue(best.revenue - earned)
    : `at most ${revenue(best.bound - earned)}`;
  return `Someone who had seen all the items first could earn ${gap} more.`;
}

/** @param {Round} round */
function standings({ summary, rivals, lanes, outcome }) {
  const { revenue } = amountsOf(summary);
  /** @param {Rival} rival */
  const earned = (rival) =>
    outcome ? rival.revenue : revenueOf(summary, stepAfter(rival.steps, lanes.length));
  return html`<ul class="standings" ?hidden=${rivals.length === 0}>
    <li class="muted">On the same items:</li>
    ${rivals.map((rival) => html`<li>${rival.name} <b>${revenue(earned(rival))}</b></li>`)}
  </ul>`;
}
