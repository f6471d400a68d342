// <bincover-hunt>: searches for an instance where an algorithm does badly. It fires `found` with
// the instance, and how to open it, and `family` to go on to a guarantee's tight family.

import { css, html, LitElement, nothing } from "lit";
import {
  ALGORITHMS,
  algorithmsOf,
  CODE,
  DEFAULT_ALGORITHM,
  optionsOf,
} from "../../api/algorithms.js";
import {
  instanceOfWorst,
  rivalName,
  triesFor,
  worstInWords,
} from "../../render/teach/counterexample.js";
import { constantInWords, hasFamily } from "../../render/teach/families.js";
import { readSeed, readWhole } from "../../render/text/whole.js";
import { Task } from "../../state/task.js";
import { algorithmMenu } from "../common/algorithm-menu.js";
import { define, emit } from "../common/dom.js";
import { faultLine } from "../common/fault-line.js";
import { controls } from "../common/theme.js";
import { totalStyles } from "../common/total.js";

/** @import { Algorithm, Counterexample } from "../../api/internal.js" */

const FIRST_SEED = "1";

export class HuntView extends LitElement {
  static properties = {
    client: { attribute: false },
    algorithm: { attribute: false },
    settings: { attribute: false },
    code: { attribute: false },
    rival: { state: true },
    search: { state: true },
  };

  static styles = [
    controls,
    totalStyles,
    css`
      :host {
        display: grid;
        gap: 0.75rem;
      }
      form {
        margin-top: 0.5rem;
      }
      label {
        display: flex;
        align-items: center;
        gap: 0.375rem;
      }
      input {
        width: 5rem;
      }
      progress {
        width: 100%;
        accent-color: var(--accent);
      }
      .case {
        display: grid;
        justify-items: start;
        gap: 0.375rem;
        padding: 0.75rem;
        border-radius: 8px;
        background: var(--ground);
      }
    `,
  ];

  #hunting = new Task(() => this.requestUpdate());

  constructor() {
    super();
    /** @type {import("../../api/client.js").Client | undefined} */
    this.client = undefined;
    /** @type {Algorithm | undefined} */
    this.algorithm = undefined;
    /** @type {import("../../api/internal.js").Settings} */
    this.settings = {};
    /** @type {string | undefined} the user's own algorithm, if they have one */
    this.code = undefined;
    this.rival = DEFAULT_ALGORITHM;
    /** @type {{ tried: number, worst: Counterexample | null } | undefined} */
    this.search = undefined;
  }

  /** What its form asks for. */
  get request() {
    const seed = readWhole(this.renderRoot.querySelector("input")?.value ?? "");
    return { rival: this.rival, seed };
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#hunting.stop();
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    if (["algorithm", "rival", "settings"].some((key) => changed.has(key))) return this.#start();
    // Half-typed code is not worth a search.
    if (!changed.has("code") || this.algorithm !== CODE) return;
    this.#hunting.reset();
    this.search = undefined;
  }

  render() {
    const { algorithm, search } = this;
    const { running, error } = this.#hunting;
    if (!algorithm) return nothing;
    // The search solves each instance twice, so only quick algorithms can take part.
    const quick = algorithmsOf(this).filter(({ pace }) => pace === "quick");
    const rivals = ALGORITHMS.filter(({ pace }) => pace !== "slow");
    const rival = rivals.find(({ id }) => id === this.rival) ?? algorithm;
    return html`
      <form class="buttons" @submit=${this.#onSubmit}>
        Where does
        ${algorithmMenu("Algorithm", quick, algorithm.id, (id) => emit(this, "choose", id))} fall
        behind ${algorithmMenu("Rival", rivals, this.rival, (id) => (this.rival = id), rivalName)}
        <label>Seed <input name="seed" value=${FIRST_SEED} inputmode="numeric" autocomplete="off" /></label>
        <button class="primary" data-once>${running ? "Stop" : "Search"}</button>
      </form>
      <p class="muted">
        The search changes one number at a time in a small instance, keeps what makes the algorithm
        do worse, and then shrinks the result.
      </p>
      ${faultLine(error?.message)}
      ${
        search && running
          ? html`<progress
              aria-label="Instances tried"
              max=${triesFor(algorithm)}
              value=${search.tried}
            ></progress>`
          : nothing
      }
      <div role="status" aria-busy=${running}>
        ${search && !error ? this.#outcome(algorithm, rival, search) : nothing}
      </div>
    `;
  }

  /**
   * @param {Algorithm} algorithm
   * @param {Algorithm} rival
   * @param {NonNullable<HuntView["search"]>} search
   */
  #outcome(algorithm, rival, { worst }) {
    const { running } = this.#hunting;
    const words = worstInWords(algorithm, rival, worst);
    if (!worst) return running ? "Nothing yet." : words;
    const { bins, unlimited, sizes } = worst;
    const instance = instanceOfWorst(algorithm, worst);
    const isGuaranteed = hasFamily(algorithm.id) && rival.proves;
    /** @param {object} view */
    const open = (view) => emit(this, "found", { instance, rival: this.rival, ...view });
    return html`
      <div class="case">
        <p><b>${running ? "Worst so far" : "Worst found"}: ${words}</b></p>
        <p>
          ${
            unlimited
              ? `Unlimited bins of demand ${bins[0][0]}.`
              : `Bins (demand:revenue): ${bins.map((bin) => bin.join(":")).join(", ")}.`
          }
          Items: ${sizes.join(", ")}.
        </p>
        ${isGuaranteed ? html`<p>${constantInWords(algorithm.id, worst.rivalRevenue)}</p>` : nothing}
        <div class="buttons">
          <button ?hidden=${!isGuaranteed} @click=${() => emit(this, "family")}>
            See its guarantee
          </button>
          <button @click=${() => open({ mode: "compare" })}>Open in Compare</button>
          <button @click=${() => open({ mode: "result", step: 0 })}>Step through it</button>
        </div>
        <p class="muted">Your own instance stays under File, in Recent.</p>
      </div>
    `;
  }

  /** @param {SubmitEvent} event */
  #onSubmit(event) {
    event.preventDefault();
    if (this.#hunting.running) this.#hunting.stop();
    else this.#start();
  }

  #start() {
    const seed = this.renderRoot.querySelector("input")?.value ?? FIRST_SEED;
    const { algorithm } = this;
    if (!algorithm) return;
    const request = optionsOf(this, algorithm.id);
    const tries = triesFor(algorithm);
    this.search = { worst: null, tried: 0 };
    this.#hunting.run(
      (signal) =>
        this.client?.hunt(request, this.rival, readSeed(seed) ?? 0, tries, {
          signal,
          onProgress: (worst, tried) => (this.search = { worst, tried }),
        }),
      (worst = null) => (this.search = { worst, tried: tries }),
    );
  }
}

define("bincover-hunt", HuntView);
