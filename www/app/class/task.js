// <bincover-task>: one task of a student's homework. It fires `worked` with each change.

import { css, html, LitElement, nothing } from "lit";
import { algorithmOf } from "../../api/algorithms.js";
import { define, emit } from "../../components/common/dom.js";
import { faultLine } from "../../components/common/fault-line.js";
import { pseudocode, pseudocodeStyles } from "../../components/common/pseudocode.js";
import { controls } from "../../components/common/theme.js";
import "../../components/editor/bin-table.js";
import "../../components/editor/item-list.js";
import "../../components/figure.js";
import "../../components/games/figure.js";
import "../../components/predict/predict.js";
import { taskName } from "../../classroom/assignment.js";
import { markAttempt } from "../../classroom/attempt.js";
import { checkSize } from "../../classroom/sheet.js";
import { amountsOf, countOf } from "../../render/text/numbers.js";
import { draftOf, instanceFrom } from "../../state/draft.js";
import { INSTANCES } from "../../state/examples.js";
import { gameOf } from "../../state/packing.js";
import { guessesOf, movesOf } from "../../state/progress.js";
import { Task } from "../../state/task.js";
import { classStyles } from "./styles.js";

/** @import { Attempt } from "../../classroom/record.js" */
/** @import { Problem } from "../../classroom/sheet.js" */
/** @import { Draft } from "../../state/draft.js" */

const START = { bins: [{ demand: 10, revenue: 10 }], items: [] };

/**
 * What a student is asked.
 * @param {Problem} problem
 */
export function wordingOf(problem) {
  const { name, rule, options } = algorithmOf(problem.task.algorithm);
  if (problem.kind === "predict") return `Say what ${name} does at each step. Its rule: ${rule}`;
  if (problem.kind === "solve")
    return "Put the items in the bins so that they earn the optimum. A bin pays once its items reach the dashed line.";
  if (problem.kind === "prices")
    return `The optimum here is ${amountsOf(problem.summary).revenue(problem.optimum.revenue)}. Give each item a price, so that no set of bins that pays more can be afforded. Look for the items that the cheapest covers use too often, and make those dearer.`;
  if (problem.kind === "code")
    return `Change this program so that it reaches ${problem.task.share} % of the optimum. Your teacher marks it on other instances, which are drawn in the same way. So leave a point or so to spare.`;
  const total = problem.total === undefined ? "" : ` Your items must add up to ${problem.total}.`;
  const coin = options.includes("first") ? " Here the best-paying bin goes first." : "";
  return `Build an instance on which the optimum earns at least ${problem.task.ratio} times as much as ${name} does.${total} The rule of ${name}: ${rule}${coin}`;
}

/** @type {(problem: import("../../classroom/sheet.js").Pricing, last: Attempt | undefined) => import("../../components/figure.js").Figure} */
const pricesFigure = ({ instance }, last) => ({
  mode: "proof",
  instance,
  game: gameOf({ proof: { isTask: true, prices: { 0: last?.prices } } }),
});

export class TaskView extends LitElement {
  static properties = {
    client: { attribute: false },
    work: { attribute: false },
    problem: { attribute: false },
    index: { attribute: false },
    marks: { state: true },
    draft: { state: true },
  };

  static styles = [
    controls,
    classStyles,
    pseudocodeStyles,
    css`
      bincover-figure,
      bincover-game-figure {
        padding: 0;
        border: 0;
      }
      .heading > span {
        flex: none;
      }
      summary {
        padding-block: 0.375rem;
        color: var(--accent);
        cursor: pointer;
      }
      .lists {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(min(100%, 18rem), 1fr));
        align-items: start;
        gap: 0.5rem 2rem;
      }
    `,
  ];

  /** @type {import("../../components/figure.js").Figure | undefined} */
  #figure;
  /** @type {Attempt} what the figure opened with */
  #progress = {};
  /** Once the optimum is on the board or proved, further moves are only play. */
  #won = false;
  #marking = new Task(() => this.requestUpdate());
  #checking = new Task(() => this.requestUpdate());

  constructor() {
    super();
    /** @type {import("../../api/client.js").Client | undefined} */
    this.client = undefined;
    /** @type {import("../../state/homework.js").Homework | undefined} */
    this.work = undefined;
    /** @type {Problem | undefined} */
    this.problem = undefined;
    this.index = 0;
    /** @type {import("../../classroom/attempt.js").Mark[]} */
    this.marks = [];
    /** @type {Draft} the instance that is being built */
    this.draft = draftOf(START);
  }

  willUpdate() {
    const { problem, work, index } = this;
    if (this.hasUpdated || !problem || !work) return;
    const { attempts, open, draft } = work.of(index);
    const last = open ? attempts.at(-1) : undefined;
    this.#progress = { moves: movesOf(last?.moves), guesses: guessesOf(last?.guesses) };
    if (problem.kind === "code") return this.#openEditor(attempts.at(-1)?.code);
    if (problem.kind === "beat") this.draft = draft ?? draftOf(problem.task.instance ?? START);
    else if (problem.kind === "prices") this.#figure = pricesFigure(problem, attempts.at(-1));
    else if (problem.kind === "solve")
      this.#figure = { mode: "play", instance: problem.instance, unaided: true };
    else
      this.#figure = {
        mode: "predict",
        instance: problem.exercise.instance,
        algorithms: [problem.exercise.algorithm.id],
        unaided: true,
      };
    this.#mark();
  }

  /** @param {unknown} code what the student has written so far */
  #openEditor(code) {
    this.#progress = typeof code === "string" ? { code } : {};
    this.#markByShare();
    this.#marking.run(
      () => import("../../components/code/figure.js"),
      () => (this.#figure = { mode: "code", instance: INSTANCES.orders }),
    );
  }

  #editor() {
    const { work, index } = this;
    if (!this.#figure) return nothing;
    /** @param {CustomEvent} event */
    const onEdit = ({ detail }) => {
      work?.write(index, detail);
      this.#markByShare();
      emit(this, "worked");
    };
    /** @param {CustomEvent<number>} event */
    const onScore = ({ detail }) => {
      work?.rate(index, detail);
      this.#markByShare();
    };
    return html`<bincover-code-figure
      embedded
      .client=${this.client}
      .figure=${this.#figure}
      .progress=${this.#progress}
      .earlier=${work?.of(index).attempts ?? []}
      @progress=${onEdit}
      @scored=${onScore}
    ></bincover-code-figure>`;
  }

  /** The figure scores each program as it is typed, so none is run again here. */
  #markByShare() {
    const { attempts = [] } = this.work?.of(this.index) ?? {};
    const { share = 100 } = this.problem?.task ?? {};
    this.marks = attempts.map(({ percent = 0 }) => ({
      score: Number(percent >= share),
      text: "",
      mistakes: [],
    }));
  }

  render() {
    const { problem, marks, work, index } = this;
    if (!problem || !work) return nothing;
    const done = marks.some(({ score }) => score === 1);
    return html`
      <section class="card" aria-label="Task ${index + 1}">
        <div class="heading">
          <h3>${index + 1}. ${taskName(problem.task)}</h3>
          <span class=${done ? "right" : "muted"}
            >${
              done ? "✓ Done" : marks.length > 0 ? countOf(marks.length, "attempt") : "Not begun"
            }</span
          >
        </div>
        <p>${wordingOf(problem)}</p>
        ${
          problem.kind === "beat"
            ? html`<details>
                <summary>The rule in full</summary>
                ${pseudocode(algorithmOf(problem.task.algorithm).pseudocode, undefined)}
              </details>`
            : nothing
        }
        ${this.#workbench(problem)} ${faultLine(this.#marking.error?.message)}
      </section>
    `;
  }

  /** @param {Problem} problem */
  #workbench({ kind }) {
    if (kind === "code") return this.#editor();
    if (kind === "beat") return this.#builder();
    if (kind === "prices") return this.#priceTags();
    return html`<bincover-figure
      .client=${this.client}
      .figure=${this.#figure}
      .progress=${this.#progress}
      @progress=${(/** @type {CustomEvent} */ { detail }) => this.#advance(detail)}
      @solved=${() => (this.#won = kind === "solve")}
    ></bincover-figure>`;
  }

  #priceTags() {
    /** @param {CustomEvent<{ game: import("../../state/packing.js").Game }>} event */
    const onProgress = ({ detail }) => {
      const prices = detail.game.proof?.prices?.[0];
      if (prices) this.#advance({ prices });
    };
    return html`<bincover-game-figure
      .client=${this.client}
      .figure=${this.#figure}
      @progress=${onProgress}
    ></bincover-game-figure>`;
  }

  #builder() {
    const { draft, marks } = this;
    const { error } = this.#checking;
    const problems = error?.problems.filter(({ list }) => list) ?? [];
    const last = marks.at(-1);
    /** @param {"bins" | "items"} list */
    const edit =
      (list) =>
      (/** @type {CustomEvent} */ { detail }) => {
        this.draft = { ...this.draft, [list]: detail.rows };
        this.work?.change(this.index, { draft: this.draft });
        this.#checking.reset();
        emit(this, "worked");
      };
    return html`
      <div class="lists">
        <div>
          <b>Bins</b
          ><bincover-bin-table
            .rows=${draft.bins}
            .problems=${problems.filter(({ list }) => list === "bins")}
            @rows=${edit("bins")}
          ></bincover-bin-table>
        </div>
        <div>
          <b>Items</b
          ><bincover-item-list
            .client=${this.client}
            .rows=${draft.items}
            .problems=${problems.filter(({ list }) => list === "items")}
            @rows=${edit("items")}
          ></bincover-item-list>
        </div>
      </div>
      <div class="row"><button class="primary" @click=${this.#check}>Check</button></div>
      ${faultLine(problems.length > 0 ? problems[0].cause : error?.message)}
      <p role="status" class=${last?.score === 1 ? "right" : ""}>
        ${last ? `Your last attempt: ${last.score === 1 ? "✓" : "✗"} ${last.text}` : nothing}
      </p>
    `;
  }

  get #itemList() {
    return /** @type {import("../../components/editor/item-list.js").ItemList | null} */ (
      this.renderRoot.querySelector("bincover-item-list")
    );
  }

  /** Before the record is saved: a right instance counts, whether or not Check was pressed. */
  async settle() {
    const { client, problem, work, index } = this;
    if (this.#itemList?.field.text.trim()) await this.#itemList.field.addTyped();
    const instance = work?.unchecked(index);
    if (!client || !problem || !instance) return;
    // If the solver fails here, the teacher's marks it.
    const mark = await markAttempt(client, problem, { instance }).catch(() => undefined);
    if (!mark || mark.score === 1 || mark.undecided) this.#advance({ instance });
  }

  /** A slip of the keys is pointed out, and does not count as an attempt. */
  #check() {
    const { client } = this;
    const instance = instanceFrom(this.draft);
    if (client)
      this.#checking.run(
        () => {
          if (this.#itemList?.field.text.trim())
            throw new Error("Press Add first, for the sizes that you typed.");
          if (instance.items.length === 0) throw new Error("Add some items first.");
          return checkSize(client, instance);
        },
        () => this.#advance({ instance }),
      );
  }

  /** @param {Attempt} attempt */
  #advance(attempt) {
    if (this.#won) return;
    this.work?.advance(this.index, attempt);
    emit(this, "worked");
    this.#mark();
  }

  #mark() {
    const { client, problem, work } = this;
    if (!client || !problem || !work) return;
    this.#marking.run(
      () =>
        Promise.all(
          work.of(this.index).attempts.map((attempt) => markAttempt(client, problem, attempt)),
        ),
      (marks) => {
        this.marks = marks;
        this.#won ||= problem.kind === "prices" && marks.some(({ score }) => score === 1);
      },
    );
  }
}

define("bincover-task", TaskView);
