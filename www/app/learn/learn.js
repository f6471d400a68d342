// <bincover-learn>: the lessons, one at a time, each with a task at its end.

import { css, html, LitElement, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { literal, html as staticHtml } from "lit/static-html.js";
import { deepFocus, define, textOf } from "../../components/common/dom.js";
import { kindOf } from "../../components/common/figure-kinds.js";
import { explained } from "../../components/common/terms.js";
import { controls, theme } from "../../components/common/theme.js";
import { LessonWork } from "../../state/lesson-work.js";
import { Task } from "../../state/task.js";
import { CODE_LESSON } from "./code-lesson.js";
import { factsFrom } from "./facts.js";
import "../../components/figure.js";
import "../../components/games/figure.js";
import "../../components/predict/predict.js";
import { LESSONS } from "./lessons.js";

/** @import { Content, Lesson, Question } from "./lessons.js" */

const TAGS = {
  plain: literal`bincover-figure`,
  code: literal`bincover-code-figure`,
  game: literal`bincover-game-figure`,
};

/** @param {Question["figure"]} figure */
const tagOf = ({ mode }) => TAGS[kindOf(mode) ?? "plain"];

export class Learn extends LitElement {
  static properties = {
    client: { attribute: false },
    lessonId: { attribute: false },
    content: { state: true },
    verdict: { state: true },
  };

  static styles = [
    theme,
    controls,
    css`
      :host {
        display: grid;
        grid-template-columns: 15rem minmax(0, 62rem);
        justify-content: center;
        align-items: start;
        gap: 2rem;
        padding: 1rem 1rem 3rem;
      }
      nav {
        position: sticky;
        top: 1rem;
      }
      nav ol {
        margin: 0;
        padding: 0;
        list-style: none;
      }
      a {
        color: var(--accent);
      }
      nav a {
        display: flex;
        gap: 0.5rem;
        padding: 0.5rem 0.5rem;
        border-radius: 8px;
        color: inherit;
        text-decoration: none;
      }
      nav a[aria-current] {
        background: var(--accent-wash);
        box-shadow: inset 3px 0 var(--accent);
      }
      nav span {
        flex: none;
        width: 1rem;
        color: var(--muted);
      }
      nav span.done,
      .right {
        color: var(--good);
        font-weight: 700;
      }
      article {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 1rem;
        font-size: 1rem;
        line-height: 1.55;
        font-variant-numeric: normal;
      }
      article > p {
        max-width: 44rem;
      }
      h2 {
        font-size: 1.5rem;
        line-height: 1.2;
        outline: none;
      }
      h2:focus-visible {
        outline: none;
      }
      h3 {
        margin: 0.75rem 0 -0.5rem;
      }
      form {
        display: flex;
        align-items: center;
        gap: 0.5rem;
      }
      input {
        width: 8rem;
      }
      .wrong {
        color: var(--bad);
      }
      @media (max-width: 1000px) {
        :host {
          grid-template-columns: minmax(0, 1fr);
          gap: 1rem;
          padding-inline: 0.75rem;
        }
        nav {
          position: static;
          order: 1;
        }
      }
    `,
  ];

  #work = new LessonWork(window);
  #opening = new Task(() => this.requestUpdate());
  #checking = new Task(() => this.requestUpdate());

  constructor() {
    super();
    /** @type {import("../../api/client.js").Client | undefined} */
    this.client = undefined;
    this.lessonId = LESSONS[0].id;
    /** @type {Content | undefined} */
    this.content = undefined;
    /** @type {{ right: boolean, text: string } | undefined} */
    this.verdict = undefined;
  }

  get #lesson() {
    return LESSONS.find(({ id }) => id === this.lessonId) ?? LESSONS[0];
  }

  /** @returns {import("../present/presenter.js").Lecture} */
  get lecture() {
    return { slides: [{ kind: "lesson", title: "", text: "", lesson: this.#lesson.id }] };
  }

  /** @param {import("lit").PropertyValues} changed */
  willUpdate(changed) {
    if (changed.has("lessonId")) this.#open(this.#lesson);
  }

  /** @param {Lesson} lesson */
  async #open(lesson) {
    this.content = undefined;
    this.verdict = undefined;
    const { client } = this;
    if (!client) return;
    this.#checking.reset();
    const opener = deepFocus();
    const ended = await this.#opening.run(
      async () => {
        if (lesson === CODE_LESSON) await import("../../components/code/figure.js");
        return lesson.write(factsFrom(client));
      },
      (content) => (this.content = content),
    );
    // Whoever went elsewhere while the lesson loaded, such as into a menu, keeps the keyboard.
    const focused = deepFocus();
    const isInMenu = focused?.getAttribute("aria-expanded") === "true";
    const hasMoved = isInMenu || (focused !== opener && focused !== document.body);
    if (ended && !hasMoved) this.renderRoot.querySelector("h2")?.focus({ preventScroll: true });
  }

  render() {
    const lesson = this.#lesson;
    const { content } = this;
    const error = this.#opening.error ?? this.#checking.error;
    const verdict = error ? { right: false, text: error.message } : this.verdict;
    const next = LESSONS[LESSONS.indexOf(lesson) + 1];
    const link = (/** @type {Lesson} */ { id }) => `#view=learn&lesson=${id}`;
    return html`
      <nav aria-label="Lessons">
        <ol>
          ${LESSONS.map(
            (other, index) => html`
              <li>
                <a href=${link(other)} aria-current=${other === lesson ? "page" : nothing}>
                  ${
                    this.#work.of(other.id).done
                      ? html`<span class="done" role="img" aria-label="Done:">✓</span>`
                      : html`<span>${index + 1}</span>`
                  }${other.title}
                </a>
              </li>
            `,
          )}
        </ol>
      </nav>
      <article>
        <h2 tabindex="-1">${lesson.title}</h2>
        ${
          content
            ? keyed(
                content,
                html`
                  ${content.body.map((part) =>
                    typeof part === "string"
                      ? html`<p>${explained(part)}</p>`
                      : staticHtml`<${tagOf(part)} .client=${this.client} .figure=${part}></${tagOf(part)}>`,
                  )}
                  ${this.#task(content.task)}
                `,
              )
            : nothing
        }
        <p role="status" class="verdict ${verdict?.right ? "right" : "wrong"}">
          ${verdict ? `${verdict.right ? "✓ Task done." : "✗"} ${verdict.text}` : ""}
        </p>
        ${
          content
            ? html`<p>
                ${
                  next
                    ? html`<a href=${link(next)}>Next: ${next.title}</a>`
                    : html`<a href="#view=playground">Try your own numbers in the playground</a>`
                }
              </p>`
            : nothing
        }
      </article>
    `;
  }

  /** @param {Question} task */
  #task({ ask, figure, check, share = 100 }) {
    const { id } = this.#lesson;
    const work = this.#work.of(id);
    /** @param {CustomEvent} event */
    const onProgress = ({ detail }) => {
      this.#work.keep(id, detail);
      if (detail.replaced) this.requestUpdate();
    };
    /** @param {CustomEvent<number>} event */
    const onScore = ({ detail }) => {
      if (detail >= share) this.#mark({ right: true, text: "" });
      else this.verdict = undefined;
    };
    return staticHtml`
      <h3>Your turn</h3>
      <p>${ask}</p>
      <${tagOf(figure)}
        class="task"
        .client=${this.client}
        .figure=${figure}
        .progress=${work}
        .earlier=${[{ code: work.replaced }]}
        @progress=${onProgress}
        @solved=${() => this.#mark({ right: true, text: "" })}
        @scored=${onScore}
      ></${tagOf(figure)}>
      ${
        check
          ? html`
              <form @submit=${(/** @type {SubmitEvent} */ event) => this.#onAnswer(event, check)}>
                <label
                  >Your answer
                  <input
                    name="answer"
                    inputmode="decimal"
                    autocomplete="off"
                    value=${work.answer}
                    @input=${(/** @type {Event} */ event) =>
                      this.#work.keep(id, { answer: textOf(event) })}
                /></label>
                <button class="primary">Check</button>
              </form>
            `
          : nothing
      }
    `;
  }

  /**
   * @param {SubmitEvent} event
   * @param {NonNullable<Question["check"]>} check
   */
  #onAnswer(event, check) {
    event.preventDefault();
    const text = String(new FormData(/** @type {HTMLFormElement} */ (event.target)).get("answer"));
    this.#checking.run(
      async () => {
        const answer = await this.#numberIn(text);
        return answer === undefined
          ? { right: false, text: "Answer with one number, such as 12." }
          : check(answer);
      },
      (verdict) => this.#mark(verdict),
    );
  }

  /**
   * The solver reads an answer as it reads any size.
   * @param {string} text
   */
  async #numberIn(text) {
    const summary = await this.client
      ?.describe({ typed: true, bins: [], items: [text] })
      .catch((error) => {
        if (error.code !== "invalid-instance") throw error;
      });
    return summary ? Number(summary.totalSize) / Number(summary.sizeScale) : undefined;
  }

  /** @param {{ right: boolean, text: string }} verdict */
  #mark(verdict) {
    if (verdict.right) this.#work.keep(this.#lesson.id, { done: true });
    this.verdict = verdict;
  }
}

define("bincover-learn", Learn);
