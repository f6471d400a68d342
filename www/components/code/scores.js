// <bincover-code-scores>: the share of the optimum that a program reaches on many instances, beside
// some built-in algorithms. It fires `scored` with that share, and `open` with an instance that the
// program fails on.

import { css, html, LitElement, nothing } from "lit";
import { DEFAULT_ALGORITHM, nameOf } from "../../api/algorithms.js";
import { SCORED_INSTANCES } from "../../api/sandbox/limits.js";
import {
  failuresText,
  PRACTICE_SEED,
  percentOf,
  percentText,
} from "../../render/teach/programs.js";
import { delay, Task } from "../../state/task.js";
import { define, emit } from "../common/dom.js";
import { faultLine } from "../common/fault-line.js";
import { controls } from "../common/theme.js";

/** @import { Client } from "../../api/client.js" */
/** @typedef {{ name: string, percent?: number }} Entry */

const PEERS = ["heuristic", "hellwig", "efficiency", "matching", "next-fit"];
const TYPING_MS = 400;

export class CodeScores extends LitElement {
  static properties = {
    client: { attribute: false },
    code: { attribute: false },
    isFaulty: { attribute: false },
  };

  static styles = [
    controls,
    css`
      table {
        width: 100%;
        border-collapse: collapse;
      }
      th,
      td {
        padding: 0.125rem 0;
        font-weight: inherit;
        text-align: left;
        white-space: nowrap;
      }
      thead {
        color: var(--muted);
        font-size: 0.75rem;
      }
      tr > :last-child {
        text-align: right;
      }
      td.track {
        width: 100%;
        padding-inline: 0.75rem;
      }
      .bar {
        height: 4px;
        border-radius: 2px;
        background: var(--bar);
        transition: width 0.3s;
      }
      .own {
        font-weight: 700;
      }
      .own .bar {
        background: var(--accent);
      }
      .cause button.plain {
        min-height: 1.5rem;
      }
    `,
  ];

  /** @type {Entry[]} */
  #peers = PEERS.map((id) => ({ name: nameOf(id) }));
  /** @type {import("../../api/internal.js").Score | undefined} */
  #score;
  #scoring = new Task(() => this.requestUpdate());

  constructor() {
    super();
    /** @type {Client | undefined} */
    this.client = undefined;
    this.code = "";
    /** Whether the code is known to fail, so that scoring it would only say so again. */
    this.isFaulty = false;
  }

  connectedCallback() {
    super.connectedCallback();
    if (this.#scoring.state === "stopped") this.#start();
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#scoring.stop();
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    if (changed.has("code") || changed.has("isFaulty")) this.#start();
  }

  #start() {
    const { client, code } = this;
    if (!client || this.isFaulty) return this.#scoring.reset();
    this.#scoring.run(
      async (signal) => {
        if (this.#score) await delay(TYPING_MS);
        else this.#peers = await peersOf(client);
        return client.score(code, PRACTICE_SEED, signal);
      },
      (score) => {
        this.#score = score;
        emit(this, "scored", percentOf(score));
      },
    );
  }

  render() {
    const { state, running, error } = this.#scoring;
    const score = state === "done" ? this.#score : undefined;
    // The row keeps its place while the next score is on its way.
    const own = { name: "Yours", percent: this.#score && percentOf(this.#score) };
    const entries = [own, ...this.#peers].sort((a, b) => (b.percent ?? 0) - (a.percent ?? 0));
    /** @param {Entry} entry */
    const row = (entry) => {
      const { name, percent } = entry;
      const isKnown = percent !== undefined && (entry !== own || score);
      return html`
        <tr class=${entry === own ? "own" : ""}>
          <th scope="row">${name}</th>
          <td class="track">
            <div class="bar" .style=${`width: ${isKnown || running ? (percent ?? 0) : 0}%`}></div>
          </td>
          <td>${isKnown ? percentText(percent) : running ? "…" : "–"}</td>
        </tr>
      `;
    };
    return html`
      <table aria-busy=${running}>
        <thead>
          <tr>
            <th>On ${SCORED_INSTANCES.toLocaleString("en")} instances</th>
            <th colspan="2">Share of the optimum</th>
          </tr>
        </thead>
        <tbody>
          ${entries.map(row)}
        </tbody>
      </table>
      ${faultLine(error?.message)} ${score?.failures.first ? this.#failures(score) : nothing}
    `;
  }

  /** @param {import("../../api/internal.js").Score} score */
  #failures(score) {
    const open = async () =>
      emit(this, "open", await this.client?.generate({ seed: score.failures.first?.seed }));
    return html`<p class="cause" role="status">
      ${failuresText(score)} <button class="plain" @click=${open}>Open the first</button>
    </p>`;
  }
}

/** @param {Client} client */
async function peersOf(client) {
  const { revenues } = await client.experiment({
    algorithms: [...PEERS, DEFAULT_ALGORITHM],
    instances: SCORED_INSTANCES,
    seed: PRACTICE_SEED,
    workers: 1,
  });
  /** @param {string} id */
  const total = (id) => revenues[id].reduce((sum, revenue) => sum + revenue, 0);
  const optimum = total(DEFAULT_ALGORITHM);
  return PEERS.map((id) => ({
    name: nameOf(id),
    percent: percentOf({ revenue: total(id), optimum }),
  }));
}

define("bincover-code-scores", CodeScores);
