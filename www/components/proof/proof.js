// Why nothing earns more: ever lower ceilings, down to the best revenue. As a task, it has only the
// price tags, and the student finds the prices.

import { html, nothing } from "lit";
import { caseText } from "../../render/proof/prices.js";
import {
  conclusionText,
  pouringText,
  wholeBins,
  wholeBinsText,
  withWater,
} from "../../render/proof/steps.js";
import { amountsOf, countOf, formatsOf } from "../../render/text/numbers.js";
import { PROOF_LIMIT_MS, partsOf, proofOf, puzzleOf } from "../../state/proof.js";
import { textOf } from "../common/dom.js";
import { download } from "../common/download.js";
import { PARTS } from "../common/theme.js";
import "../drawing/drawing.js";
import { builtIn, priceBoard } from "./price-board.js";

/** @import { Appraisal } from "../../api/internal.js" */
/** @import { Built } from "../../render/proof/prices.js" */
/** @import { Sketched } from "../../render/proof/steps.js" */
/** @import { Reading } from "../../state/packing.js" */
/** @import { Part, Proof } from "../../state/proof.js" */

/**
 * @typedef {object} Round
 * @property {Proof} proof
 * @property {Part} part the one on show
 * @property {number} leaf the case on show
 * @property {boolean} isTask
 * @property {boolean} isChanged whether the case has the reader's own prices
 * @property {Appraisal} [appraisal] of the case, while its prices are on show
 * @property {Built} [built]
 * @property {Sketched} [water] for the other parts
 *
 * @typedef {(changes: (before: Reading) => Reading) => void} Read
 */

const NO_TRAY = /** @type {const} */ ({ chips: "none", headroom: 1 });

/**
 * What the reader has done on another instance does not hold for this one.
 * @type {(reading: Reading | undefined, proof: Proof) => Reading}
 */
const readingOf = (reading = {}, { of }) =>
  (reading.of ?? of) === of
    ? { ...reading, of }
    : { of, part: reading.part, isTask: reading.isTask };

/** @type {import("../games/game.js").GameKind<Round>} */
export const proof = {
  waiting: "Writing the proof down…",

  async work(client, { instance, known, game = {} }, remember) {
    const isTask = Boolean(game.proof?.isTask);
    const found = await remember([instance, isTask], (signal) =>
      isTask ? puzzleOf(client, instance) : proofOf(client, instance, { known, signal }),
    );
    const { summary, cases, poured, bySize } = found;
    const reading = readingOf(game.proof, found);
    const parts = partsOf(found);
    const asked = reading.part ?? parts[0];
    const part = isTask ? "prices" : parts.includes(asked) ? asked : parts[parts.length - 1];
    const leaf = cases[reading.leaf ?? 0] ? (reading.leaf ?? 0) : 0;
    const round = { proof: found, part, leaf, isTask, isChanged: false };
    if (part === "pour") return { ...round, water: withWater(summary, poured.fills) };
    if (part === "bins") return { ...round, water: wholeBins(summary, bySize) };
    if (cases.length === 0) return round;

    const { path, prices: given } = cases[leaf];
    const own = reading.prices?.[leaf];
    const prices = own?.length === given.length ? own : given;
    const appraisal = await client.appraise(instance, prices, path);
    const isChanged = String(prices) !== String(given);
    return { ...round, appraisal, isChanged, built: builtIn(appraisal, reading) };
  },

  isWon: ({ isTask, proof: { best }, appraisal }) =>
    isTask && (appraisal?.bound ?? 0n) <= best.revenue,

  step({ game }, { proof: found, part, leaf, isTask }, direction) {
    const places = partsOf(found).flatMap((one) => {
      const count = one === "prices" ? Math.max(1, found.cases.length) : 1;
      return Array.from({ length: count }, (_, index) => ({ part: one, leaf: index }));
    });
    const at = places.findIndex(
      (one) => one.part === part && (part !== "prices" || one.leaf === leaf),
    );
    const next = isTask ? undefined : places[at + direction];
    return next && { proof: { ...readingOf(game?.proof, found), ...next, bin: undefined } };
  },

  view(_, round, { set, latest, fault }) {
    if (!round) return html`<p class="cause" role="alert">${fault}</p>`;
    /** @type {Read} */
    const read = (changes) => {
      const before = readingOf(latest().proof, round.proof);
      set({ proof: { ...before, ...changes(before) } });
    };
    return html`${round.isTask ? nothing : ladder(round, read)} ${body(round, read)}
    ${round.isTask ? nothing : checked(round.proof)}`;
  },
};

/** @type {(round: Round, read: Read) => unknown} */
function ladder({ proof: found, part }, read) {
  const { summary, poured, bySize, best, cases, certificate } = found;
  const { revenue } = formatsOf(summary);
  const hasSplits =
    cases.length > 1 || (cases.length === 0 && Number(certificate?.steps.length) > 1);
  /** @type {Record<Part, [name: string, bound: bigint | undefined]>} */
  const rungs = {
    pour: ["Pour", poured.bound],
    bins: ["Whole bins", bySize.bound],
    prices: [hasSplits ? "Cases" : "Prices", certificate ? best.bound : undefined],
  };
  const parts = partsOf(found);
  /** @type {(one: Part, index: number) => unknown} */
  function rung(one, index) {
    const [name, bound] = rungs[one];
    return html`<button aria-pressed=${one === part} @click=${() => read(() => ({ part: one }))}>
      <span>${index + 1}. ${name}</span>
      <span class="muted">${bound === undefined ? "no proof" : `at most ${revenue(bound)}`}</span>
    </button>`;
  }
  return html`<div class="ladder" role="group" aria-label="The steps of the proof">
    <h2>Why nothing earns more than ${amountsOf(summary).revenue(best.bound)}</h2>
    ${parts.length > 1 ? parts.map(rung) : nothing}
  </div>`;
}

/** @type {(round: Round, read: Read) => unknown} */
function body(round, read) {
  const { proof: found, part, water, appraisal } = round;
  if (appraisal)
    return html`${caseMenu(round, appraisal, read)} ${priceBoard(round, appraisal, read)}`;
  if (!water) return html`<p class="unread">${unreadText(found)}</p>`;
  const { summary, poured, bySize, best } = found;
  const bound = part === "pour" ? poured.bound : (bySize.bound ?? 0n);
  const next = partsOf(found)[part === "pour" ? 1 : 2];
  return html`
    <bincover-drawing
      exportparts=${PARTS}
      .summary=${water.summary}
      .picture=${water.picture}
      .frame=${NO_TRAY}
    ></bincover-drawing>
    <p class="say" aria-live="polite">
      ${part === "pour" ? pouringText(summary, poured) : wholeBinsText(summary, bySize)}
      <b class=${next ? "" : "won"}>${conclusionText(summary, bound, best.revenue)}</b>
    </p>
    <div class="buttons" ?hidden=${!next}>
      <button class="primary" data-once @click=${() => read(() => ({ part: next }))}>
        ${next === "bins" ? "Next: whole bins" : "Next: put prices on the items"}
      </button>
    </div>
  `;
}

/** @type {(round: Round, appraisal: Appraisal, read: Read) => unknown} */
function caseMenu({ proof: { summary, cases }, leaf }, appraisal, read) {
  if (cases.length < 2) return nothing;
  /** @param {number} to */
  const goTo = (to) => read(() => ({ leaf: to, bin: undefined, stack: undefined }));
  return html`<div class="case">
    <select aria-label="Case" @change=${(/** @type {Event} */ event) => goTo(Number(textOf(event)))}>
      ${cases.map(
        (_, index) =>
          html`<option value=${index} .selected=${index === leaf}>
            Case ${index + 1} of ${cases.length}
          </option>`,
      )}
    </select>
    <p>
      ${caseText(summary, appraisal, cases[leaf].path)}
      <span class="muted">Every solution is in one of the cases.</span>
    </p>
  </div>`;
}

/** @param {Proof} proof */
function unreadText({ certificate }) {
  if (!certificate)
    return `The solver has proved the optimum. But it found no proof for the checker within ${PROOF_LIMIT_MS / 1000} seconds.`;
  const { length } = certificate.steps;
  if (Object(certificate.steps[0]).exhaustive)
    return "No short list of prices was found. With so few items, the checker tries every way to share them out.";
  const how =
    "Each item gets a price. Each bin then costs as much as its cheapest cover, and no set of bins that pays more can be afforded.";
  return length > 1
    ? `The solutions are split into ${countOf((length + 1) / 2, "case")}, which are too many to draw. In each of them the argument is the same. ${how}`
    : `${how} This instance is too large to draw that.`;
}

/** @param {Proof} proof */
function checked({ summary, best, certificate }) {
  if (!certificate) return nothing;
  const save = () => download("certificate.json", `${JSON.stringify(certificate)}\n`);
  return html`<p class="checked muted">
    <span>✓ An independent checker has verified the bound of ${amountsOf(summary).revenue(best.bound)}, here in your browser.</span>
    <button class="plain" @click=${save}>Download the certificate</button>
  </p>`;
}
