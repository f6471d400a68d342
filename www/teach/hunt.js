// <bincover-hunt>: searches for an instance where an algorithm does badly. It fires `found` with
// the instance and the rival, to be opened in Compare.

import { css, html, LitElement, nothing } from "lit";
import { DEFAULT_ALGORITHM } from "../api/client.js";
import { messageOf } from "../api/errors.js";
import { define, emit } from "../components/dom.js";
import { readSeed, SEED_FAULT } from "../components/seed.js";
import { controls } from "../components/theme.js";
import { totalStyles } from "../components/total.js";
import { formatNumber } from "../text/numbers.js";
import { algorithmMenu } from "./algorithm-menu.js";

/** @import { Algorithm, Counterexample } from "../api/internal.js" */

const TRIES = 300_000;

export class HuntView extends LitElement {
  static properties = {
    client: { attribute: false },
    algorithms: { attribute: false },
    algorithm: { attribute: false },
    settings: { attribute: false },
    rival: { state: true },
    search: { state: true },
    fault: { state: true },
  };

  static styles = [
    controls,
    totalStyles,
    css`
      :host { display: grid; gap: 0.75rem; }
      form { margin-top: 0.5rem; }
      label { display: flex; align-items: center; gap: 0.4rem; }
      input { width: 5rem; }
      progress { width: 100%; accent-color: var(--accent); }
      .case { display: grid; justify-items: start; gap: 0.4rem; padding: 0.75rem; border-radius: 6px; background: var(--ground); }
    `,
  ];

  /** @type {AbortController | undefined} */
  #run;

  constructor() {
    super();
    /** @type {import("../api/client.js").Client | undefined} */
    this.client = undefined;
    /** @type {Algorithm[]} */
    this.algorithms = [];
    /** @type {Algorithm | undefined} */
    this.algorithm = undefined;
    /** @type {import("../components/session.js").Settings} */
    this.settings = {};
    this.rival = DEFAULT_ALGORITHM;
    /** @type {{ running: boolean, tried: number, worst: Counterexample | null } | undefined} */
    this.search = undefined;
    this.fault = "";
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#run?.abort();
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    if (!["algorithm", "rival", "settings"].some((key) => changed.has(key))) return;
    this.#run?.abort();
    [this.#run, this.search] = [undefined, undefined];
  }

  render() {
    const { algorithm, search } = this;
    if (!algorithm) return nothing;
    // The search solves each instance twice, so only quick algorithms can take part.
    const quick = this.algorithms.filter(({ pace }) => pace === "quick");
    const rivals = this.algorithms.filter(({ pace }) => pace !== "slow");
    const nameOf = (/** @type {Algorithm} */ { pace, name }) =>
      pace === "search" ? "the optimum" : name;
    const rival = rivals.find(({ id }) => id === this.rival) ?? algorithm;
    return html`
      <form class="buttons" @submit=${this.#onSubmit}>
        Where does ${algorithmMenu("Algorithm", quick, algorithm.id, (id) => emit(this, "choose", id))}
        fall behind ${algorithmMenu("Rival", rivals, this.rival, (id) => (this.rival = id), nameOf)}
        <label>Seed <input name="seed" value="1" inputmode="numeric" autocomplete="off" /></label>
        <button class="primary">${search?.running ? "Stop" : "Search"}</button>
      </form>
      <p class="muted">The search changes one number at a time in a small instance, keeps what makes the algorithm do worse, and then shrinks the result.</p>
      <p class="cause" role="alert" ?hidden=${!this.fault}>${this.fault}</p>
      ${search?.running ? html`<progress aria-label="Instances tried" max=${TRIES} value=${search.tried}></progress>` : nothing}
      <div role="status" aria-busy=${Boolean(search?.running)}>${search ? this.#outcome(algorithm, nameOf(rival), search) : nothing}</div>`;
  }

  /**
   * @param {Algorithm} algorithm
   * @param {string} rival
   * @param {NonNullable<HuntView["search"]>} search
   */
  #outcome({ name }, rival, { running, worst }) {
    if (!worst)
      return running
        ? "Nothing yet."
        : `${name} never earned less than ${rival} in this search. That proves nothing about other instances.`;
    const { bins, unlimited, sizes, revenue, rivalRevenue } = worst;
    const ratio =
      revenue === 0
        ? "No ratio is worse."
        : `The ratio is ${formatNumber(Math.round((100 * rivalRevenue) / revenue) / 100)}.`;
    const instance = {
      title: `Where ${name} falls behind`,
      bins: bins.map(([demand, pay]) => ({
        demand,
        revenue: pay,
        count: unlimited ? "unlimited" : undefined,
      })),
      items: sizes,
    };
    return html`
      <div class="case">
        <p><b>${running ? "Worst so far" : "Worst found"}: ${name} earns ${revenue}, and ${rival} ${rivalRevenue}. ${ratio}</b></p>
        <p>${unlimited ? `Unlimited bins of demand ${bins[0][0]}.` : `Bins (demand:revenue): ${bins.map((bin) => bin.join(":")).join(", ")}.`} Items: ${sizes.join(", ")}.</p>
        <button @click=${() => emit(this, "found", { instance, rival: this.rival })}>Open in Compare</button>
        <p class="muted">Undo brings your own instance back.</p>
      </div>`;
  }

  /** @param {SubmitEvent} event */
  async #onSubmit(event) {
    event.preventDefault();
    if (this.search?.running) return this.#run?.abort();
    const seed = readSeed(new FormData(/** @type {HTMLFormElement} */ (event.target)).get("seed"));
    this.fault = seed === undefined ? SEED_FAULT : "";
    if (seed === undefined || !this.client || !this.algorithm) return;

    const run = new AbortController();
    this.#run = run;
    let search = { running: true, tried: 0, worst: /** @type {Counterexample | null} */ (null) };
    /** @param {Partial<typeof search>} news */
    const update = (news) => {
      search = { ...search, ...news };
      if (run === this.#run) this.search = search;
    };
    update({});
    try {
      const request = { ...this.settings, algorithm: this.algorithm.id };
      const onProgress = (
        /** @type {Counterexample | null} */ worst,
        /** @type {number} */ tried,
      ) => update({ worst, tried });
      update({
        worst: await this.client.hunt(request, this.rival, seed, TRIES, {
          signal: run.signal,
          onProgress,
        }),
      });
    } catch (error) {
      if (!run.signal.aborted) this.fault = messageOf(error);
    }
    update({ running: false });
  }
}

define("bincover-hunt", HuntView);
