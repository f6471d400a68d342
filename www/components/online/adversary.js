// The adversary: it attacks the user, or an algorithm, or the user takes its place.

import { html, nothing } from "lit";
import { optionsOf } from "../../api/algorithms.js";
import { limitInWords, ratioText, trapInWords } from "../../render/teach/adversary.js";
import { countOf } from "../../render/text/numbers.js";
import { ATTACK, attackRound, defendRound, watchRound } from "../../state/online/rounds.js";
import { SIDES } from "../../state/packing.js";
import { algorithmMenu } from "../common/algorithm-menu.js";
import { PARTS } from "../common/theme.js";
import { besideTheBest } from "../games/sides.js";
import { byHand, goingBack, saying, withNextAlone } from "./parts.js";
import { subjectOf, subjectsOf } from "./subject.js";

/** @import { Adversary, Trap } from "../../api/internal.js" */
/** @import { Outcome } from "../../state/online/rounds.js" */
/** @import { Hands, GameKind, Scene } from "../games/game.js" */

/** An attack counts once the optimum is this large, so that it is no fluke of one or two bins. */
const GOAL = { optimum: 5, ratio: 0.6 };
const LABELS = { defend: "You defend", watch: "Watch it attack", attack: "You attack" };

/** @param {Outcome} outcome */
const shareOf = ({ solution, best }) => solution.revenue / best.solution.revenue;

/** @type {GameKind<Awaited<ReturnType<typeof defendRound>>>} */
const defend = {
  async work(client, { game }) {
    const round = await defendRound(client, game?.answers ?? []);
    return { ...round, step: withNextAlone(round.step) };
  },

  view({ game }, round, { attempt, set, fault }) {
    const { answers = [] } = game ?? {};
    const { adversary, trap, outcome } = round ?? {};
    const table = byHand(round, answers, {
      move: (moves) => attempt({ answers: moves }),
      goBack: (moves) => set({ answers: moves }),
      aside: outcome
        ? html`<b>You reach ${ratioText(shareOf(outcome))} of the optimum.</b>`
        : adversary && `Each bin needs ${adversary.demand}.`,
      brief: true,
      beside: adversary && trap && explanation(adversary, trap, "you"),
    });
    if (outcome) return table;
    let text =
      "Select the bin that gets the next item. The adversary watches, and then picks the one after.";
    if (trap)
      text = `It has seen your bins, and now sends items of ${trap.cases[trap.chosen].size}.`;
    else if (answers.length > 0)
      text = "Another 1. Spread them out, or stack them? You cannot know what follows.";
    return html`${table} ${saying(fault, text)}`;
  },
};

/** @type {GameKind<Awaited<ReturnType<typeof watchRound>>>} */
const watch = {
  work: (client, scene) => watchRound(client, optionsOf(scene, subjectOf(scene).id)),

  view(scene, round, { fault }) {
    if (!round) return saying(fault, "");
    const { name } = subjectOf(scene);
    const { adversary, trap, outcome } = round;
    const result = `${name} reaches ${ratioText(shareOf(outcome))} of the optimum.`;
    return besideTheBest(name, outcome, { beside: explanation(adversary, trap, "it", result) });
  },
};

/** @type {GameKind<Awaited<ReturnType<typeof attackRound>>>} */
const attack = {
  work: (client, scene) =>
    attackRound(client, optionsOf(scene, subjectOf(scene).id), scene.game?.sizes ?? []),

  isWon: (round) => round.best.solution.revenue >= GOAL.optimum && shareOf(round) <= GOAL.ratio,

  view(scene, round, { attempt, set, fault }) {
    const { sizes = [] } = scene.game ?? {};
    const isFull = sizes.length >= ATTACK.mostItems;
    const offered = Array.from({ length: ATTACK.demand - 1 }, (_, index) => index + 1);
    const drawing = html`<bincover-drawing
      brief
      exportparts=${PARTS}
      .summary=${round?.summary}
      .picture=${round?.step}
      flag-meaning="It took the last item."
    ></bincover-drawing>`;
    const goal = `Each bin needs ${ATTACK.demand}. Send items until the optimum is ${GOAL.optimum} or more, and the ratio ${ratioText(GOAL.ratio)} or less.`;
    const status =
      round && attack.isWon?.(round)
        ? html`<span class="won">✓ You have trapped it.</span>`
        : html`<span class="muted">${isFull ? `${ATTACK.mostItems} items are the limit.` : goal}</span>`;
    return html`
      ${round ? drawing : nothing}
      <header>
        <div class="buttons sizes" role="group" aria-label="Send an item">
          ${offered.map(
            (size) =>
              html`<button
                aria-label="Send a ${size}"
                @click=${() => isFull || attempt({ sizes: [...sizes, size] })}
              >
                ${size}
              </button>`,
          )}
        </div>
        <span class="buttons">${goingBack(sizes, (moves) => set({ sizes: moves }))}</span>
      </header>
      ${saying(fault, round && html`${score(subjectOf(scene).name, round)} ${status}`)}
    `;
  },
};

/** @type {Record<(typeof SIDES)[number], GameKind<any>>} */
const GAMES = { defend, watch, attack };

/** @param {Scene} scene */
const sideOf = ({ game }) => game?.side ?? SIDES[0];

/** @type {GameKind<{ side: (typeof SIDES)[number], round: unknown }>} */
export const adversary = {
  async work(client, scene, remember) {
    const side = sideOf(scene);
    return { side, round: await GAMES[side].work(client, scene, remember) };
  },

  isWon: ({ side, round }) => Boolean(GAMES[side].isWon?.(round)),

  view: (scene, { round } = { side: SIDES[0], round: undefined }, hands) =>
    html`${sides(scene, hands)} ${GAMES[sideOf(scene)].view(scene, round, hands)}`,
};

/** @type {(scene: Scene, hands: Hands) => unknown} */
function sides(scene, { set, choose }) {
  const chosen = sideOf(scene);
  return html`<div class="buttons roles" role="group" aria-label="Who attacks whom">
    ${SIDES.map(
      (side) =>
        html`<button aria-pressed=${side === chosen} @click=${() => set({ side })}>${LABELS[side]}</button>`,
    )}
    ${
      chosen === "defend"
        ? nothing
        : algorithmMenu(
            "The algorithm under attack",
            subjectsOf(scene),
            subjectOf(scene).id,
            choose,
          )
    }
  </div>`;
}

/** @type {(name: string, outcome: Outcome) => string} */
function score(name, outcome) {
  const { solution, best } = outcome;
  const covers = `${name} covers ${countOf(solution.revenue, "bin")}, and the optimum ${best.solution.revenue}.`;
  return best.revenue > 0n ? `${covers} The ratio is ${ratioText(shareOf(outcome))}.` : covers;
}

/** @type {(adversary: Adversary, trap: Trap, who: string, result?: string) => unknown} */
function explanation(adversary, trap, who, result) {
  /** @type {(label: string, cell: (one: Trap["cases"][number]) => unknown) => unknown} */
  const row = (label, cell) =>
    html`<tr>
      <th scope="row">${label}</th>
      ${trap.cases.map(
        (one, index) => html`<td class=${index === trap.chosen ? "chosen" : ""}>${cell(one)}</td>`,
      )}
    </tr>`;
  return html`
      <div class="words" role="status">
        <p><b>${result}</b> ${trapInWords(adversary, trap, who)}</p>
        <p class="muted">${limitInWords(adversary)}</p>
      </div>
      <table aria-label="What the adversary weighed">
        ${row("It could send", ({ size }) => `${size}s`)}
        ${row("Bins ready for one", ({ ready }) => ready)}
        ${row("Most that can be covered", ({ most }) => most)}
        ${row("The optimum", ({ count }) => count)}
      </table>
  `;
}
