// A guarantee that can be seen: the family of instances that makes it tight, at any size.

import { html, svg } from "lit";
import { ratioText } from "../../render/teach/adversary.js";
import {
  FAMILIES,
  FIRST_SIZE,
  guaranteeOf,
  MAX_SIZE,
  plainOptimum,
} from "../../render/teach/families.js";
import { familyRound, familyShares } from "../../state/online/rounds.js";
import { algorithmMenu } from "../common/algorithm-menu.js";
import { textOf } from "../common/dom.js";
import { besideTheBest } from "../games/sides.js";
import { saying } from "./parts.js";
import { subjectOf, subjectsOf } from "./subject.js";

/** @import { Scene } from "../games/game.js" */

/** The plot's own units. Its ratios run from `lowest` to 1. */
const PLOT = { left: 34, width: 230, top: 8, height: 84, lowest: 0.45 };

/** @param {Scene} scene */
const sizeOf = ({ game }) => Math.max(1, Math.min(MAX_SIZE, game?.size ?? FIRST_SIZE));

/** @type {import("../games/game.js").GameKind<{ outcome: import("../../state/online/rounds.js").Outcome, shares: number[] }>} */
export const family = {
  work: async (client, scene, remember) => ({
    outcome: await familyRound(client, subjectOf(scene).id, sizeOf(scene)),
    shares: await remember([subjectOf(scene).id], () => familyShares(client, subjectOf(scene).id)),
  }),

  view(scene, round, { set, choose, fault }) {
    const { id, name } = subjectOf(scene);
    const size = sizeOf(scene);
    const { sign, trick, demand, items } = FAMILIES[id];
    const listed = items(size).map(([one, count]) => `${count}\u00a0of\u00a0${one}`);
    const findings =
      round &&
      html`
      <div class="words" role="status">
        <p><b>The ratio is ${ratioText(round.shares[size - 1])}, and nears ${sign}.</b> ${trick}</p>
        <p class="muted">Each bin needs ${demand}, and the items are ${listed.join(", ")}. The guarantee is ${guaranteeOf(id)}.</p>
      </div>
      ${plot(id, round.shares, size)}
    `;
    const how = { optimum: plainOptimum(id, size), beside: findings };
    return html`
      <div class="buttons">
        ${algorithmMenu("Algorithm", subjectsOf(scene), id, choose)}
        <label class="slider"
          >Size
          <input
            type="range"
            min="1"
            max=${MAX_SIZE}
            .value=${String(size)}
            @input=${(/** @type {Event} */ event) => set({ size: Number(textOf(event)) })}
          /><b aria-hidden="true">${size}</b></label
        >
      </div>
      ${round ? besideTheBest(name, round.outcome, how) : saying(fault, "")}
    `;
  },
};

/** @type {(id: string, shares: number[], size: number) => unknown} */
function plot(id, shares, size) {
  const { left, width, top, height, lowest } = PLOT;
  const { ratio, sign } = FAMILIES[id];
  const bottom = top + height;
  /** @param {number} k */
  const x = (k) => left + (width * (k - 1)) / (MAX_SIZE - 1);
  /** @param {number} share */
  const y = (share) => top + (height * (1 - share)) / (1 - lowest);
  const limit = y(ratio[0] / ratio[1]);
  const curve = shares.map((share, index) => `${x(index + 1)} ${y(share)}`).join("L");
  const label = `The ratio falls from ${ratioText(shares[0])} at size 1 to ${ratioText(shares[MAX_SIZE - 1])} at size ${MAX_SIZE}.`;
  /** @type {(text: unknown, across: number, down: number, anchor: string) => unknown} */
  const word = (text, across, down, anchor) =>
    svg`<text x=${across} y=${down} dy="0.35em" text-anchor=${anchor}>${text}</text>`;
  return html`<svg class="plot" viewBox="0 0 ${left + width + 8} ${bottom + 22}" role="img" aria-label=${label}>
    <path d="M${left} ${top}V${bottom}h${width}" />
    <path class="limit" d="M${left} ${limit}h${width}" />
    <path class="curve" d="M${curve}" />
    <circle cx=${x(size)} cy=${y(shares[size - 1])} r="5" />
    ${word(1, left - 9, top, "end")} ${word(sign, left - 9, limit, "end")}
    ${word("covered ÷ optimum", left + width, top, "end")}
    ${word(1, left, bottom + 12, "middle")} ${word("size", left + width / 2, bottom + 12, "middle")}
    ${word(MAX_SIZE, left + width, bottom + 12, "middle")}
  </svg>`;
}
