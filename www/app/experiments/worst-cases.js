// <bincover-worst-cases>: the instances where an algorithm did worst, each a click away from
// Compare. It fires `open` with a scene.

import { css, html, LitElement } from "lit";
import { CODE, contenders, DEFAULT_ALGORITHM, nameOf } from "../../api/algorithms.js";
import { define, emit } from "../../components/common/dom.js";
import { faultLine } from "../../components/common/fault-line.js";
import { controls } from "../../components/common/theme.js";
import { formatNumber } from "../../render/text/numbers.js";
import { Task } from "../../state/task.js";

/** @import { Client } from "../../api/client.js" */
/** @import { GenerateOptions, SolveOptions } from "../../api/index.js" */
/** @import { WorstCase } from "../../render/lab/own-tables.js" */

/** @typedef {WorstCase & { ranges: GenerateOptions, where?: string, code?: string }} Case */

export class WorstCases extends LitElement {
  static properties = { client: { attribute: false }, cases: { attribute: false } };

  static styles = [
    controls,
    css`
      :host {
        display: grid;
        gap: 0.5rem;
      }
    `,
    css`
      .cases {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(100%, 17rem), 1fr));
        gap: 0.375rem;
        margin: 0;
        padding: 0;
        list-style: none;
      }
      .cases button {
        width: 100%;
        height: 100%;
        padding: 0.375rem 0.5rem;
        text-align: left;
        white-space: normal;
      }
      .cases b {
        color: var(--accent);
      }
      .cases .muted {
        display: block;
      }
    `,
  ];

  #opening = new Task(() => this.requestUpdate());

  constructor() {
    super();
    /** @type {Client | undefined} */
    this.client = undefined;
    /** @type {Case[]} */
    this.cases = [];
  }

  render() {
    const { cases } = this;
    if (cases.length === 0)
      return html`<p class="muted">No algorithm has fallen behind another.</p>`;
    return html`
      <p class="muted">Select one to open it in Compare.</p>
      <ul class="cases" aria-label="Worst cases">
        ${cases.map((worst) => {
          const { algorithm, rival, revenue, best, proved, ratio, index, where } = worst;
          return html`<li>
            <button @click=${() => this.#open(worst)}>
              <b
                >${nameOf(algorithm)}: ${proved ? "α =" : "α ≥"}
                ${ratio === Infinity ? "∞" : (Math.floor(ratio * 1000) / 1000).toFixed(3)}</b
              >
              <span class="muted"
                >${formatNumber(revenue)} against ${proved ? "the optimum" : `${nameOf(rival)}’s`}
                ${formatNumber(best)}</span
              >
              <span class="muted"
                >Instance ${formatNumber(index + 1)}${where ? ` of ${where}` : ""}</span
              >
            </button>
          </li>`;
        })}
      </ul>
      ${faultLine(this.#opening.error?.message)}
    `;
  }

  /** @param {Case} worst */
  #open(worst) {
    const { client } = this;
    if (client)
      this.#opening.run(
        () => sceneOf(client, worst),
        (scene) => emit(this, "open", scene),
      );
  }
}

define("bincover-worst-cases", WorstCases);

/**
 * Draws the instance again, and sets the playground up to repeat both runs.
 * @param {Client} client
 * @param {Case} worst
 */
async function sceneOf(client, { seed, algorithm, rival, ranges, code }) {
  const [one, other] = [algorithm, rival].flatMap((id) =>
    contenders().filter((contender) => contender.id === id),
  );
  const stacking = [one, other].filter((side) => side.algorithm.options.includes("fill"));
  // Compare has one reading of Figure 2 for both sides. Where they need two, the search stands in.
  const clash = stacking.length === 2 && one.largest !== other.largest;
  return {
    instance: await client.generate({ ...ranges, seed }),
    code: [algorithm, rival].includes(CODE.id) ? code : undefined,
    mode: "compare",
    algorithm: one.algorithm.id,
    rival: clash ? DEFAULT_ALGORITHM : other.algorithm.id,
    settings: /** @type {SolveOptions} */ ({
      seed,
      fill: stacking[0]?.largest ? "largest" : undefined,
    }),
  };
}
