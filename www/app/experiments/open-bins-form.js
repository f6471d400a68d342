// The form for the experiment on open bins.

import { html } from "lit";
import { algorithmsOf, isOnline } from "../../api/algorithms.js";
import { invalidOption } from "../../api/errors.js";
import { formatNumber } from "../../render/text/numbers.js";
import { readSeed, readWhole } from "../../render/text/whole.js";
import { PIECES } from "../../state/online/examples.js";

/** @import { OpenBinsRequest } from "../../state/online/open-bins.js" */

const SOURCES = { bell: "Bell-shaped", uniform: "Uniform", list: "Drawn from my list" };
const LARGEST = 1_000_000_000;

/** Each field's label, its first value, its limits, and the sources that use it. */
const FIELDS = {
  mean: { label: "Mean", value: PIECES.mean, least: 1, most: LARGEST, of: ["bell"] },
  deviation: {
    label: "Standard deviation",
    value: PIECES.deviation,
    least: 0,
    most: LARGEST,
    of: ["bell"],
  },
  low: { label: "Smallest", value: 100, least: 1, most: LARGEST, of: ["uniform"] },
  high: { label: "Largest", value: 600, least: 1, most: LARGEST, of: ["uniform"] },
  demand: {
    label: "Demand",
    value: PIECES.demand,
    least: 1,
    most: LARGEST,
    of: ["bell", "uniform"],
  },
  items: { label: "Items in each", value: 5000, least: 1, most: 20_000, of: undefined },
  streams: { label: "How many", value: 10, least: 1, most: 1000, of: undefined },
};

/**
 * @param {string} source the one that is chosen
 * @param {string | undefined} faulty the field to mark
 * @param {string | undefined} code the user's own algorithm
 */
export function openBinsFields(source, faulty, code) {
  /** @type {(name: string, label: string, value: number, isUsed?: boolean) => unknown} */
  const input = (name, label, value, isUsed = true) =>
    html`<label ?hidden=${!isUsed}
      >${label}
      <input name=${name} value=${value} inputmode="numeric" autocomplete="off" aria-invalid=${faulty === name}
    /></label>`;
  /** @param {boolean} ofSizes */
  const fields = (ofSizes) =>
    Object.entries(FIELDS)
      .filter(([, { of }]) => Boolean(of) === ofSizes)
      .map(([name, { label, value, of }]) => input(name, label, value, of?.includes(source)));
  // The box for the user's code is always there, so that the form's order never changes.
  const online = algorithmsOf({ code: "" }).filter((one) => one.online ?? true);
  return html`
    <div class="fields">
      <fieldset class="series">
        <legend>Sizes</legend>
        <label
          >Source
          <select name="source">
            ${Object.entries(SOURCES).map(([value, label]) => html`<option value=${value}>${label}</option>`)}
          </select></label
        >
        ${fields(true)}
        <p class="muted wide" ?hidden=${source !== "list"}>
          The items are drawn at random from those in the playground. The bins are all like its first.
        </p>
      </fieldset>
      <fieldset class="series">
        <legend>Streams</legend>
        ${fields(false)} ${input("seed", "Seed", 0)}
      </fieldset>
      <fieldset class="who">
        <legend>Algorithms</legend>
        ${online.map(
          (algorithm) =>
            html`<label ?hidden=${!isOnline(algorithm, code)}
              ><input type="checkbox" name="algorithms" value=${algorithm.id} checked
                ?disabled=${!isOnline(algorithm, code)} />${algorithm.name}</label
            >`,
        )}
      </fieldset>
    </div>
  `;
}

/**
 * Throws if a field cannot be read.
 * @param {FormData} form
 * @param {import("../../api/index.js").Instance} list the playground's
 * @returns {{ request: OpenBinsRequest, caption: string }}
 */
export function readOpenBins(form, list) {
  /** @param {keyof typeof FIELDS} name */
  function read(name, least = FIELDS[name].least) {
    const { label, most } = FIELDS[name];
    const number = readWhole(form.get(name)) ?? -1;
    if (number >= least && number <= most) return number;
    throw invalidOption(
      name,
      `"${label}" must be a whole number from ${formatNumber(least)} to ${formatNumber(most)}.`,
    );
  }
  /** @type {OpenBinsRequest["source"]} */
  let source = { list };
  let sizes = "drawn from your list";
  if (form.get("source") === "bell") {
    source = {
      shape: { mean: read("mean"), deviation: read("deviation") },
      demand: read("demand"),
    };
    sizes = `of ${read("mean")} ± ${read("deviation")}, for a demand of ${source.demand}`;
  } else if (form.get("source") === "uniform") {
    source = {
      shape: { low: read("low"), high: read("high", read("low")) },
      demand: read("demand"),
    };
    sizes = `from ${read("low")} to ${read("high")}, for a demand of ${source.demand}`;
  }
  const seed = readSeed(form.get("seed")) ?? 0;
  const algorithms = form.getAll("algorithms").map(String);
  if (algorithms.length === 0) throw new Error("Choose at least one algorithm.");
  const request = { source, items: read("items"), streams: read("streams"), seed, algorithms };
  return {
    request,
    caption: `Streams of ${formatNumber(request.items)} items ${sizes}. Seed ${seed}.`,
  };
}
