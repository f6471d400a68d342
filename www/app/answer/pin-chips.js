// The pins as a row of chips, with what the user should know about them.

import { css, html, nothing } from "lit";
import { faultLine } from "../../components/common/fault-line.js";
import { copyName, itemTerms, placeName } from "../../render/text/names.js";
import { insisting, landed, NO_PINS, pinCount, replacing } from "../../state/pins.js";

/** @import { Fault, Pins, Summary } from "../../api/internal.js" */

export const pinStyles = css`
  .pins {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.25rem;
    max-height: 8rem;
    padding-bottom: 0.25rem;
    overflow: auto;
  }
  .pins .pin {
    max-width: 100%;
    min-height: var(--target, 1.75rem);
    overflow: hidden;
    text-overflow: ellipsis;
    border-radius: 1.5rem;
  }
  .pins .fault {
    width: 100%;
    padding: 0.375rem 0.5rem;
    border-radius: 8px;
    background: var(--note-wash);
    overflow-wrap: anywhere;
  }
`;

/** @param {import("../playground/screen.js").Screen} screen */
export function pinChips({ shown, answers, freshness, error }) {
  const { board, pins = NO_PINS, result } = shown.findings.shown ?? {};
  if (!board || pinCount(pins) === 0) return faultLine(answers.fault);
  const { summary } = board;
  /** @type {(text: string, without: Pins) => unknown} */
  const chip = (text, without) =>
    html`<button
      class="pin"
      aria-label="Remove the pin: ${text}"
      @click=${() => answers.setPins(without)}
    >
      ${text} <span class="muted">×</span>
    </button>`;
  const insisted = [...new Set(pins.cover)].map((bin) => {
    const copies = pins.cover.filter((other) => other === bin).length;
    const which = `${copies > 1 ? `${copies} of ` : ""}${copyName(summary, { bin })}`;
    return chip(`cover ${which}`, insisting(pins, bin, 0));
  });
  const { place } = result?.best ? landed(pins, result.best.solution) : pins;
  /** @param {number} item */
  const nameOf = (item) => summary.items[item].name ?? itemTerms(summary, [item]);
  const placed = place.map((pin, index) =>
    chip(`${nameOf(pin.item)} in ${placeName(summary, pin)}`, replacing(pins, index)),
  );
  const moved = pins.place.flatMap((pin, index) => {
    const [wanted, found] = [pin, place[index]].map((one) => placeName(summary, one));
    return wanted === found
      ? []
      : `Too few are covered to reach ${wanted}, so ${nameOf(pin.item)} is in ${found}.`;
  });
  const failure = result?.error && !result.best && explain(result.error, summary, pins);
  const unable = html`
    <span class="muted">This algorithm cannot obey them.</span>
    <button class="plain" @click=${() => answers.showPinned()}>Show the best that does</button>
  `;
  return html`
    ${faultLine(answers.fault)}
    <div class="pins ${freshness}" ?inert=${Boolean(error)} role="group" aria-label="Pins">
      ${failure ? html`<p class="fault" role="alert">${failure} Your pins are kept.</p>` : nothing}
      <b>Pins</b> ${insisted} ${placed}
      <button class="plain" ?hidden=${pinCount(pins) < 2} @click=${() => answers.setPins(NO_PINS)}>
        Remove all pins
      </button>
      <span class="muted" role="status">${shown.obeysPins ? moved.join(" ") : nothing}</span>
      ${shown.obeysPins ? nothing : unable}
    </div>
  `;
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
