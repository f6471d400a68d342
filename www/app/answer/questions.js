// <bincover-questions>: the pins as a row of chips, and "What would it take?".

import { css, html, LitElement, nothing } from "lit";
import { define } from "../../components/common/dom.js";
import { faultLine } from "../../components/common/fault-line.js";
import { controls } from "../../components/common/theme.js";
import { copyName, itemTerms } from "../../render/text/names.js";
import { shortfallText, sizeToAdd } from "../../render/text/what-if.js";
import { insisting, landed, NO_PINS, pinCount, replacing } from "../../state/pins.js";

/** @import { Fault, Pins, Summary } from "../../api/internal.js" */
/** @import { ShownAnswer } from "../../state/shown-answer.js" */
/** @import { AnswerController } from "./controller.js" */

export class Questions extends LitElement {
  static properties = {
    controller: { attribute: false },
    shown: { attribute: false },
    fault: { attribute: false },
  };

  static styles = [
    controls,
    css`
      .row {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 0.3rem;
        margin-top: 0.3rem;
      }
      .pin {
        max-width: 100%;
        overflow: hidden;
        text-overflow: ellipsis;
        border-radius: 1.4rem;
      }
      .fault,
      .lack {
        width: 100%;
        padding: 0.5rem 0.6rem;
        border-radius: 6px;
        background: var(--note-wash);
        overflow-wrap: anywhere;
      }
      .lack {
        flex: 1 0 12rem;
        width: auto;
        background: var(--good-wash);
      }
      .lack:empty {
        display: none;
      }
      .ask {
        margin-left: -0.25rem;
      }
    `,
  ];

  constructor() {
    super();
    /** @type {AnswerController | undefined} */
    this.controller = undefined;
    /** @type {ShownAnswer | undefined} */
    this.shown = undefined;
    this.fault = "";
  }

  render() {
    const { controller, shown } = this;
    const summary = shown?.board?.summary;
    if (!controller || !shown || !summary) return nothing;
    const { shortfall, trial, shown: pinned } = shown.findings;
    const { state, lack, error } = shortfall;
    const texts = {
      idle: undefined,
      stopped: undefined,
      running: "Looking for the smallest item that would earn more…",
      done: shortfallText(summary, lack),
      failed: error?.message,
    };
    const { whatIf } = controller;
    const ask = () => (state === "idle" ? whatIf.askShortfall() : whatIf.closeShortfall());
    // The question is about the best answer that obeys the pins, so it is offered only beside that.
    const isBest = shown.obeysPins && !trial && (!pinned?.result || pinned.result.best);
    return html`
      ${faultLine(this.fault)} ${this.#pins(controller, shown, summary)}
      <div class="row" ?hidden=${!isBest}>
        <button class="plain ask" aria-expanded=${Boolean(texts[state])} @click=${ask}>
          What would it take?
        </button>
        <p class="lack" role="status">${texts[state] ?? nothing}</p>
        ${
          lack
            ? html`<button @click=${() => controller.addItem(sizeToAdd(summary, lack))}>
                Add that item
              </button>`
            : nothing
        }
      </div>
    `;
  }

  /** @type {(controller: AnswerController, shown: ShownAnswer, summary: Summary) => unknown} */
  #pins(controller, { findings, obeysPins }, summary) {
    const { pins = NO_PINS, result } = findings.shown ?? {};
    if (pinCount(pins) === 0) return nothing;
    /** @type {(text: string, without: typeof pins) => unknown} */
    const chip = (text, without) =>
      html`<button
        class="pin"
        aria-label="Remove the pin: ${text}"
        @click=${() => controller.setPins(without)}
      >
        ${text} <span class="muted">×</span>
      </button>`;
    const insisted = [...new Set(pins.cover)].map((bin) => {
      const copies = pins.cover.filter((other) => other === bin).length;
      return chip(
        `cover ${copies > 1 ? `${copies} of ` : ""}${copyName(summary, { bin })}`,
        insisting(pins, bin, 0),
      );
    });
    const { place } = result?.best ? landed(pins, result.best.solution) : pins;
    /** @param {number} item */
    const nameOf = (item) => summary.items[item].name ?? itemTerms(summary, [item]);
    const placed = place.map((pin, index) =>
      chip(`${nameOf(pin.item)} in ${placeName(summary, pin)}`, replacing(pins, index)),
    );
    const moved = pins.place.flatMap((pin, index) =>
      pin.copy === place[index].copy
        ? []
        : `Too few are covered to reach ${placeName(summary, pin)}, so ${nameOf(pin.item)} is in ${placeName(summary, place[index])}.`,
    );
    return html`
      <div class="row" role="group" aria-label="Pins">
        ${
          result?.error && !result.best
            ? html`<p class="fault" role="alert">
                ${explain(result.error, summary, pins)} Your pins are kept.
              </p>`
            : nothing
        }
        <b>Pins</b> ${insisted} ${placed}
        ${
          pinCount(pins) > 1
            ? html`<button class="plain" @click=${() => controller.setPins(NO_PINS)}>
                Remove all pins
              </button>`
            : nothing
        }
        <span class="muted" role="status">${obeysPins ? moved.join(" ") : nothing}</span>
        ${
          obeysPins
            ? nothing
            : html`<span class="muted">This algorithm cannot obey them.</span
                ><button class="plain" @click=${() => controller.showPinned()}>
                  Show the best that does
                </button>`
        }
      </div>
    `;
  }
}

/**
 * The solver's message on a bad index counts from 0, as a program does.
 * @type {(error: Fault, summary: Summary, pins: Pins) => string}
 */
function explain({ code, message }, summary, { place }) {
  if (code !== "invalid-option") return message;
  const lost = place.find(({ bin, copy = 0 }) => copy >= summary.bins[bin].count);
  return lost
    ? `There is no ${copyName(summary, lost)} any more.`
    : "A pinned item has size 0, so it never goes in a bin.";
}

define("bincover-questions", Questions);

/**
 * A bin's name, with the number of the copy unless it is the only one.
 * @type {(summary: Summary, place: { bin: number, copy?: number }) => string}
 */
export const placeName = (summary, { bin, copy }) =>
  copyName(summary, { bin, copy: summary.bins[bin].count > 1 || copy ? copy : undefined });
