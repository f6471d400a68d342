// The form for an experiment of the user's own.

import { css, html } from "lit";
import { CODE, contenders, DEFAULT_CONTENDERS } from "../../api/algorithms.js";
import { MAX_INSTANCES } from "../../api/calls/options.js";
import { invalidOption } from "../../api/errors.js";
import { rangeFields, readRanges } from "../../components/editor/range-fields.js";
import { formatNumber } from "../../render/text/numbers.js";
import { readSeed, readWhole } from "../../render/text/whole.js";

/** @import { ExperimentOptions } from "../../api/index.js" */

/** @type {import("../../components/editor/range-fields.js").Ranges} */
const RANGES = { bins: [2, 30], items: [3, 40], demand: [1, 10], revenue: [1, 100], size: [1, 8] };
const KINDS = {
  generalized: "Generalized",
  "revenue-equals-demand": "Revenue equals demand",
  identical: "Identical bins",
};

export const formStyles = css`
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 18rem), 1fr));
    gap: 1rem 2rem;
  }
  fieldset {
    display: grid;
    align-items: center;
    align-content: start;
    gap: 0.25rem 0.5rem;
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    margin-bottom: 0.375rem;
    padding: 0;
    font-weight: 600;
  }
  .ranges {
    grid-template-columns: auto 1fr auto 1fr;
  }
  .ranges input {
    text-align: right;
  }
  input:disabled {
    opacity: 0.4;
  }
  .series {
    grid-template-columns: auto 1fr;
  }
  .series label {
    display: contents;
  }
  .who {
    grid-template-columns: 1fr 1fr;
    gap: 0 0.5rem;
  }
  .who label,
  .run label {
    display: flex;
    align-items: center;
    gap: 0.375rem;
  }
  .who label {
    min-height: 1.6rem;
  }
  .who input {
    flex: none;
    width: 1rem;
    min-height: 1rem;
    margin: 0;
    accent-color: var(--accent);
  }
  .run input {
    width: 5rem;
  }
  .caution {
    padding: 0.5rem 0.5rem;
    border-radius: 8px;
    background: var(--note-wash);
  }
  .further {
    margin-top: 1.5rem;
  }
`;

/**
 * @param {string} kind the one that is chosen
 * @param {string | undefined} faulty the field to mark
 * @param {boolean} hasCode whether the user has written an algorithm
 */
export function experimentFields(kind, faulty, hasCode) {
  return html`
    <div class="fields">
      <fieldset class="ranges">
        <legend>Ranges</legend>
        ${rangeFields(RANGES, faulty, kind === "revenue-equals-demand" ? "revenue" : undefined)}
      </fieldset>
      <fieldset class="series">
        <legend>Instances</legend>
        <label
          >Kind
          <select name="kind">
            ${Object.entries(KINDS).map(
              ([value, label]) => html`<option value=${value}>${label}</option>`,
            )}
          </select></label
        >
        <label
          >How many
          <input
            name="instances"
            value="5000"
            inputmode="numeric"
            autocomplete="off"
            aria-invalid=${faulty === "instances"}
        /></label>
        <label
          >Seed
          <input
            name="seed"
            value="0"
            inputmode="numeric"
            autocomplete="off"
            aria-invalid=${faulty === "seed"}
        /></label>
      </fieldset>
      <fieldset class="who">
        <legend>Algorithms</legend>
        ${contenders().map(
          ({ id, name }) =>
            html`<label ?hidden=${id === CODE.id && !hasCode}
              ><input
                type="checkbox"
                ?disabled=${id === CODE.id && !hasCode}
                name="algorithms"
                value=${id}
                ?checked=${DEFAULT_CONTENDERS.includes(id)}
              />${name}</label
            >`,
        )}
      </fieldset>
    </div>
  `;
}

/**
 * Throws if a field cannot be read.
 * @param {FormData} form
 */
export function readExperiment(form) {
  const seed = readSeed(form.get("seed")) ?? 0;
  const algorithms = form.getAll("algorithms").map(String);
  if (algorithms.length === 0) throw new Error("Choose at least one algorithm.");
  const kind = /** @type {ExperimentOptions["kind"]} */ (form.get("kind"));
  const instances = readWhole(form.get("instances")) ?? 0;
  if (instances < 1 || instances > MAX_INSTANCES)
    throw invalidOption(
      "instances",
      `"How many" must be a whole number from 1 to ${formatNumber(MAX_INSTANCES)}.`,
    );
  return { ranges: { ...readRanges(form), kind }, series: { instances, seed, algorithms } };
}
