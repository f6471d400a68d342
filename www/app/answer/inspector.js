// <bincover-inspector>: the bin or item that is selected in the drawing, with its fields, its pins,
// and "Why not?".

import { css, html, LitElement, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { DEFAULT_ALGORITHM } from "../../api/algorithms.js";
import { define, textOf } from "../../components/common/dom.js";
import { controls } from "../../components/common/theme.js";
import { binStatus } from "../../render/drawing/details.js";
import { binName, inPlainWords, itemTerms, placeName } from "../../render/text/names.js";
import { amountsOf } from "../../render/text/numbers.js";
import { obstacleText } from "../../render/text/what-if.js";
import { versionOf } from "../../state/draft.js";
import { insisting } from "../../state/pins.js";
import { rulesIn } from "../../state/rules.js";
import { rulesOfBin } from "../rules/draft-rules.js";

/** @import { Summary } from "../../api/internal.js" */
/** @import { ShownAnswer } from "../../state/shown-answer.js" */
/** @import { AnswerController, Selection } from "./controller.js" */

const FIELDS = { bins: ["demand", "revenue", "name"], items: ["size", "count", "name"] };
/** The menu offers this many places. The others are reached by dragging. */
const MAX_CHOICES = 500;

/**
 * An item's labels are out of sight until there are rules, or it has one.
 * @type {(draft: import("../../state/draft.js").Draft, item: number) => string[]}
 */
function labelsOf(draft, item) {
  const { bins, items } = draft;
  const looksAtGroups = bins.some(({ accepts, sameGroup }) => accepts !== undefined || sameGroup);
  const { group, apart } = items[item];
  return [
    ...(looksAtGroups || group !== undefined ? ["group"] : []),
    ...(apart !== undefined || versionOf(draft) > 1 ? ["apart"] : []),
  ];
}

export class Inspector extends LitElement {
  static properties = {
    controller: { attribute: false },
    shown: { attribute: false },
    selection: { attribute: false },
    draft: { attribute: false },
    problems: { attribute: false },
    openRules: { attribute: false },
  };

  static styles = [
    controls,
    css`
      .card {
        display: flex;
        flex-wrap: wrap;
        align-items: end;
        gap: 0.375rem;
        padding: 0.5rem;
        border-radius: 8px;
        background: var(--accent-wash);
        scroll-margin: 0.5rem;
      }
      .card:focus {
        outline: none;
      }
      .card > p {
        width: 100%;
        overflow-wrap: anywhere;
      }
      p:empty {
        display: none;
      }
      label {
        display: grid;
        flex: 1 0 4.5rem;
        width: 0;
        color: var(--muted);
        font-size: 0.75rem;
      }
      label.place {
        flex-basis: 8rem;
      }
      input,
      select {
        width: 100%;
        color: var(--ink);
        font-size: 1rem;
      }
      .items {
        display: flex;
        gap: 0.25rem;
        width: 100%;
        overflow-x: auto;
      }
      .items button {
        flex: none;
      }
      @media (max-width: 800px) {
        .card {
          margin-bottom: 0.25rem;
          font-size: 0.8125rem;
        }
        .actions button {
          padding-inline: 0.5rem;
        }
      }
      .actions {
        display: flex;
        flex-wrap: wrap;
        gap: 0.375rem;
      }
    `,
  ];

  /** @type {string | undefined} */
  #focused;

  constructor() {
    super();
    /** @type {AnswerController | undefined} */
    this.controller = undefined;
    /** @type {ShownAnswer | undefined} */
    this.shown = undefined;
    /** @type {Selection | undefined} */
    this.selection = undefined;
    /** @type {import("../../state/draft.js").Draft | undefined} */
    this.draft = undefined;
    /** @type {import("../../api/index.js").Problem[]} */
    this.problems = [];
    /** @type {((bin: number) => void) | undefined} where the card has no room for a bin's rules */
    this.openRules = undefined;
  }

  updated() {
    const { list, index } = this.selection ?? {};
    const card = /** @type {HTMLElement | null} */ (this.renderRoot.querySelector(".card"));
    // The card takes the focus, and not a field, for which a phone would open its keyboard.
    if (this.#focused !== `${list} ${index}`) card?.focus();
    this.#focused = `${list} ${index}`;
  }

  render() {
    const { controller, shown, draft, selection } = this;
    if (!controller || !shown || !draft || !selection) return nothing;
    const { list, index } = selection;
    const summary = shown.board?.summary;
    if (!summary?.[list][index]) return nothing;
    /** @type {Partial<Record<string, string>>} */
    const row = draft[list][index];
    const what =
      list === "bins"
        ? `bin ${placeName(summary, { bin: index, copy: selection.at.copy })}`
        : `item ${summary.items[index].name ?? `of size ${amountsOf(summary).size(summary.items[index].size)}`}`;
    const problems = this.problems.filter(
      (problem) => problem.list === list && problem.index === index,
    );
    /** @param {string} field */
    const input = (field) => html`
      <label
        >${field}<input
          name="selected-${field}"
          data-row=${index}
          .value=${live(row[field] ?? "")}
          autocomplete="off"
          placeholder=${field === "count" || field === "revenue" ? "1" : ""}
          aria-invalid=${problems.some((problem) => problem.field === field)}
          @input=${(/** @type {Event} */ event) =>
            controller.setField(selection, field, textOf(event))}
      /></label>
    `;
    const { openRules } = this;
    const hasRules = list === "bins" && !shown.findings.trial;
    const toRules = html`<button aria-haspopup="dialog" @click=${() => openRules?.(index)}>
      ${Object.keys(rulesIn(row)).length > 0 ? "Rules" : "Add a rule"}
    </button>`;
    const { status, remark, fields, actions } =
      list === "bins"
        ? this.#bin(controller, shown, summary, selection)
        : this.#item(controller, shown, summary, selection);
    return html`
      <div
        class="card"
        role="group"
        tabindex="-1"
        aria-label="Selected: ${what}"
        @keydown=${(/** @type {KeyboardEvent} */ { key }) =>
          key === "Escape" && controller.deselect()}
      >
        <p role="status"><b>${what[0].toUpperCase()}${what.slice(1)}</b> ${status}</p>
        ${remark} ${FIELDS[list].map(input)}
        ${list === "items" ? labelsOf(draft, index).map(input) : nothing} ${fields}
        ${
          hasRules && !openRules
            ? rulesOfBin(draft, index, problems, controller.editRules)
            : nothing
        }
        <div class="actions">
          ${actions} ${hasRules && openRules ? toRules : nothing}
          <button @click=${() => controller.remove(selection)}>Remove</button>
          <button @click=${() => controller.deselect()}>Done</button>
        </div>
        <p class="cause" role="alert">
          ${problems.map(({ cause }) => inPlainWords(cause)).join(" ") || nothing}
        </p>
      </div>
    `;
  }

  /**
   * @type {(controller: AnswerController, shown: ShownAnswer, summary: Summary, selection:
   *   Selection) => Record<string, unknown>}
   */
  #bin(controller, shown, summary, { index, at: { copy = 0 } }) {
    const { whatIf } = controller;
    const { pins, answer } = shown;
    const { trial } = shown.findings;
    const { count } = summary.bins[index];
    const stacks = answer?.solution.bins.filter(({ bin }) => bin === index) ?? [];
    const covered = stacks.length;
    /** @type {(label: string, act: () => void, style?: string) => unknown} */
    const button = (label, act, style = "") =>
      html`<button
        class=${style}
        @click=${() => {
          act();
          /** @type {HTMLElement} */
          (this.renderRoot.querySelector(".card")).focus();
        }}
      >
        ${label}
      </button>`;

    if (trial) {
      const { best, error } = trial.result;
      const { isSought, found } = shown.findings.obstacle;
      const now = shown.findings.shown?.result ?? shown.board?.results.get(DEFAULT_ALGORITHM);
      const looking = isSought ? "Looking for the rule that stands in the way…" : nothing;
      return {
        remark: html`<p role="status">
          ${found ? obstacleText(summary, found, now?.best) : looking}
        </p>`,
        status: error
          ? `${error.code === "infeasible" ? `cannot be covered${trial.copies > 1 ? " once more" : ""}.` : "may or may not fit in."} ${error.message}`
          : best
            ? "is covered in the drawing, as a trial."
            : "is being tried…",
        actions: [
          best && button("Keep this", () => controller.setPins(trial.pins), "primary"),
          button("Back", () => whatIf.closeTrial()),
        ],
      };
    }
    const insisted = pins.cover.filter((bin) => bin === index).length > copy;
    return {
      status: binStatus(summary, index, stacks[copy]),
      fields: this.#itemsIn(controller, summary, { bin: index, copy }, stacks[copy]?.items ?? []),
      actions: [
        covered < count
          ? button(
              covered > 0 ? "Why not one more?" : "Why not?",
              () => whatIf.askWhyNot(index, covered + 1),
              "primary",
            )
          : nothing,
        button(insisted ? "Stop insisting" : "Insist on it", () =>
          controller.setPins(insisting(pins, index, insisted ? 0 : copy + 1)),
        ),
      ],
    };
  }

  /**
   * An item may be too small in the drawing for a finger, or for the eye.
   * @type {(controller: AnswerController, summary: Summary, at: Selection["at"], items: number[]) => unknown}
   */
  #itemsIn(controller, summary, at, items) {
    if (items.length === 0) return nothing;
    /** @param {number} item */
    const button = (item) =>
      html`<button @click=${() => controller.select({ list: "items", index: item, at })}>
        ${itemTerms(summary, [item])}
      </button>`;
    return html`
      <div class="items" role="group" aria-label="Its items">
        ${[...new Set(items)].slice(0, MAX_CHOICES).map(button)}
      </div>
    `;
  }

  /**
   * @type {(controller: AnswerController, shown: ShownAnswer, summary: Summary, selection:
   *   Selection) => Record<string, unknown>}
   */
  #item(controller, shown, summary, { index, at }) {
    const pin = shown.landedPins.place[shown.pinOf(index, at)];
    const stacks = shown.answer?.solution.bins ?? [];
    const covered = summary.bins.map(() => 0);
    for (const { bin } of stacks) covered[bin] += 1;
    // Each covered copy of a bin, and one more if there is one.
    const places = summary.bins.slice(0, MAX_CHOICES).flatMap(({ count }, bin) =>
      Array.from({ length: Math.min(count, covered[bin] + 1, MAX_CHOICES) }, (_, copy) => ({
        bin,
        copy,
      })),
    );
    const homes = [
      ...new Set(
        stacks.flatMap(({ bin, items }) => (items.includes(index) ? binName(summary, bin) : [])),
      ),
    ];
    return {
      status: pin
        ? `is pinned in ${placeName(summary, pin)}.`
        : homes.length > 0
          ? `is in ${homes.slice(0, 5).join(", ")}${homes.length > 5 ? ", …" : "."}`
          : "is in no bin.",
      fields: html`
        <label class="place"
          >pin it in
          <select
            aria-label="Pin it in"
            @change=${(/** @type {Event} */ event) =>
              controller.move(index, at, places[Number(textOf(event))] ?? {})}
          >
            <option value="-1" .selected=${live(!pin)}>no pin</option>
            ${places.slice(0, MAX_CHOICES).map(
              (place, choice) =>
                html`<option
                    value=${choice}
                    .selected=${live(pin?.bin === place.bin && pin.copy === place.copy)}
                  >
                    ${placeName(summary, place)}
                  </option>`,
            )}
          </select>
        </label>
      `,
    };
  }
}

define("bincover-inspector", Inspector);

/** @param {import("../playground/screen.js").Screen} screen */
export const inspector = ({ answers, shown, workspace, error, activity, isPhone, unfold }) =>
  answers.selection && activity === "result"
    ? html`<bincover-inspector
        .controller=${answers}
        .shown=${shown}
        .selection=${answers.selection}
        .draft=${workspace.draft}
        .problems=${error?.problems ?? []}
        .openRules=${isPhone ? (/** @type {number} */ rulesOf) => unfold({ rulesOf }) : undefined}
      ></bincover-inspector>`
    : nothing;
