// Price tags that can be changed, over the cheapest covers that they lead to.

import { html, nothing, svg } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { colourOf } from "../../render/drawing/colours.js";
import { TYPE, widthOf } from "../../render/drawing/label-widths.js";
import { captionRows } from "../../render/drawing/marks.js";
import {
  builtText,
  cheapestCovers,
  classOf,
  pricesText,
  totalOf,
} from "../../render/proof/prices.js";
import { amountsOf, formatNumber, formatsOf } from "../../render/text/numbers.js";
import { MAX_PRICE } from "../../state/packing.js";
import { PARTS } from "../common/theme.js";

/** @import { Appraisal } from "../../api/internal.js" */
/** @import { Tools } from "../drawing/drawing.js" */
/** @import { Built, Priced } from "../../render/proof/prices.js" */
/** @import { Reading } from "../../state/packing.js" */
/** @import { Read, Round } from "./proof.js" */

/** @type {import("../../render/drawing/layout.js").Frame} */
const FRAME = { chips: "none", below: 88, legend: ["demand", "revenue", "costs"] };
/** With no more than these, the words can stand beside the drawing. */
const FEW_BINS = 6;
/** A thinner item has no room for a tag. */
const SHORTEST_TAGGED = 14;

/**
 * The cover that is being built, as far as the case has the items for it.
 * @type {(appraisal: Appraisal, reading: Reading) => Built | undefined}
 */
export function builtIn(appraisal, { bin, stack = [] }) {
  if (bin === undefined || appraisal.bins[classOf(appraisal, bin)]?.cost === undefined) return;
  const left = appraisal.items.map(({ count }) => count);
  return { bin, stack: stack.filter((item) => left[item]-- > 0) };
}

/** @type {(round: Round, appraisal: Appraisal, read: Read) => unknown} */
export function priceBoard(round, appraisal, read) {
  const { proof, leaf, built, isChanged, isTask } = round;
  const { summary, cases } = proof;
  const { path } = cases[leaf];
  const priced = cheapestCovers(summary, appraisal, path, built);
  const { columns } = priced;
  /** @param {number | undefined} bin */
  const build = (bin) => read(() => ({ bin, stack: undefined }));
  const first = columns.find(({ cost }) => cost)?.bin;
  const putBack = () =>
    read(({ prices }) => ({ prices: { ...prices, [leaf]: cases[leaf].prices } }));
  const hasNext = leaf + 1 < cases.length;
  const next = () => read(() => ({ leaf: leaf + 1, bin: undefined, stack: undefined }));
  return html`
    <div class="outcome ${columns.length <= FEW_BINS ? "explained" : ""}">
      <bincover-drawing
        interactive
        class="priced"
        exportparts=${PARTS}
        .summary=${priced.summary}
        .picture=${priced.picture}
        .frame=${FRAME}
        .tools=${{ overlay: tagsOn(priced, appraisal, built) }}
        .flagged=${built ? [columns.findIndex(({ bin }) => bin === built.bin)] : []}
        flag-meaning="You are building its cover."
        @pick=${(/** @type {CustomEvent} */ { detail }) => build(columns[detail.bin]?.bin)}
      ></bincover-drawing>
      <div class="words">
        ${tags(round, appraisal, priced, read)}
        <p class="say" aria-live="polite">
          ${
            built
              ? builtText(summary, appraisal, path, built)
              : html`${verdict(round, appraisal)} ${pricesText(summary, appraisal)}`
          }
        </p>
        <div class="buttons">
          <button class="primary" ?hidden=${!hasNext || Boolean(built)} @click=${next}>Next case</button>
          <button ?hidden=${first === undefined} data-once @click=${() => build(built ? undefined : first)}>
            ${built ? "Stop building" : "Try to build a cheaper cover"}
          </button>
          <button ?hidden=${!built} @click=${() => build(built?.bin)}>Empty the bin</button>
          <button ?hidden=${!isChanged || isTask || Boolean(built)} @click=${putBack}>
            Put the prices back
          </button>
        </div>
      </div>
    </div>
  `;
}

/** @type {(round: Round, appraisal: Appraisal) => unknown} */
function verdict({ proof: { summary, best, cases } }, { bound }) {
  const { revenue } = amountsOf(summary);
  if (bound === undefined) return html`<b class="won">This case has no solution.</b>`;
  const isEnough = bound <= best.revenue;
  const subject = cases.length > 1 ? "nothing in this case" : "nothing";
  const room = isEnough ? "" : ` That leaves room above ${revenue(best.revenue)}.`;
  const text = `By these prices, ${subject} earns more than ${revenue(bound)}.${room}`;
  return html`<b class=${isEnough ? "won" : ""}>${text}</b>`;
}

/**
 * A chip for each size, with its price under it. While a cover is built, a chip adds its item.
 * @type {(round: Round, appraisal: Appraisal, priced: Priced, read: Read) => unknown}
 */
function tags({ proof, leaf, built }, appraisal, priced, read) {
  const { size: format } = formatsOf(proof.summary);
  /** @param {Event} event */
  function onInput({ currentTarget }) {
    const fields = [.../** @type {Element} */ (currentTarget).querySelectorAll("input")];
    const own = fields.map((field, item) =>
      field.validity.valid ? field.valueAsNumber : Number(appraisal.items[item].price),
    );
    read(({ prices }) => ({ prices: { ...prices, [leaf]: own } }));
  }
  /** @param {number} item */
  const add = (item) =>
    read((reading) => {
      const { stack = [] } = builtIn(appraisal, reading) ?? {};
      const isCovered =
        totalOf(appraisal, stack, "size") >= proof.summary.bins[built?.bin ?? 0].demand;
      const isLeft = stack.filter((other) => other === item).length < appraisal.items[item].count;
      return { stack: isCovered ? [item] : isLeft ? [...stack, item] : stack };
    });
  const digits = Math.max(...appraisal.items.map(({ price }) => String(price).length));

  /** @type {(items: Appraisal["items"][number], item: number) => unknown} */
  function tag({ size, count, price }, item) {
    const label = html`${format(size)}${count > 1 ? html`<small>×${count}</small>` : nothing}`;
    const colour = `background: ${colourOf(priced.summary, item)}`;
    /** @param {Event} event */
    function onLeave({ target }) {
      const field = /** @type {HTMLInputElement} */ (target);
      if (!field.validity.valid) field.value = String(price);
    }
    return html`<div ?hidden=${count === 0}>
      ${
        built
          ? html`<button
              type="button"
              class="chip"
              style=${colour}
              aria-label="Add an item of size ${format(size)}"
              @click=${() => add(item)}
            >
              ${label}
            </button>`
          : html`<span class="chip" style=${colour}>${label}</span>`
      }
      <input
        type="number"
        min="0"
        max=${MAX_PRICE}
        required
        inputmode="numeric"
        aria-label="Price of an item of size ${format(size)}"
        .value=${String(price)}
        @blur=${onLeave}
      />
    </div>`;
  }
  return html`
    <form
      class="tags"
      style="--digits: ${digits}ch"
      @input=${onInput}
      @submit=${(/** @type {Event} */ event) => event.preventDefault()}
    >
      <div class="muted" aria-hidden="true"><span>size</span><span>price</span></div>
      ${keyed(`${proof.of} ${leaf}`, appraisal.items.map(tag))}
      <p class="cause">A price is a whole number, from 0 to ${formatNumber(MAX_PRICE)}.</p>
    </form>
  `;
}

/** @type {(priced: Priced, appraisal: Appraisal, built: Built | undefined) => Tools["overlay"]} */
const tagsOn =
  ({ columns }, appraisal, built) =>
  (layout, shapes) =>
    shapes.map(({ index, x, y, width, blocks }) => {
      const { bin, cost } = columns[layout.columns[index].bin ?? -1] ?? {};
      if (cost === undefined) return nothing;
      const total = built && built.bin === bin ? totalOf(appraisal, built.stack, "price") : cost;
      const tagged = blocks.filter(({ height }) => height >= SHORTEST_TAGGED && width >= 40);
      return svg`<g aria-hidden="true" pointer-events="none">
        ${tagged.map(({ items, bottom, middle }) =>
          priceTag(totalOf(appraisal, items, "price"), x + width / 2 - 4, y - bottom - middle),
        )}
        ${priceTag(total, x, y + captionRows(layout)[2])}
      </g>`;
    });

/** @type {(price: bigint, x: number, y: number) => unknown} */
function priceTag(price, x, y) {
  const text = formatNumber(price);
  const half = widthOf(text, TYPE.pay) / 2 + 3;
  return svg`
    <path d="M${x - half - 5} ${y}l5 -8h${2 * half}v16h${-2 * half}z"
      fill="var(--note-wash)" stroke="var(--wall)" />
    <text class="caption needs" x=${x} y=${y} dy="0.36em">${text}</text>`;
}
