// One slide in the list of a deck.

import { css, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { algorithmOf } from "../../api/algorithms.js";
import { textOf } from "../../components/common/dom.js";
import { countOf } from "../../render/text/numbers.js";
import { readWhole } from "../../render/text/whole.js";
import { MAX_TEXT, MAX_TITLE } from "../../state/deck-format.js";
import { LESSONS } from "../learn/lessons.js";

/** @import { Show, Slide } from "../../state/deck-format.js" */

/**
 * @typedef {object} Edits
 * @property {(slide: Slide) => void} replace
 * @property {(by: 1 | -1) => void} move
 * @property {() => void} remove
 */

export const slideStyles = css`
  ol {
    display: grid;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: grid;
    grid-template-columns: 1.5rem minmax(0, 1fr);
    gap: 0.25rem 0.375rem;
    align-items: center;
    padding-block: 0.5rem;
    border-top: 1px solid var(--line);
  }
  li > :not(b) {
    grid-column: 2;
  }
  li .about {
    flex: 1 1 14rem;
  }
  li [type="checkbox"] {
    width: auto;
    min-height: 0;
  }
  li [type="number"] {
    width: 4rem;
  }
  .words {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 0.375rem;
  }
  .words input {
    flex: 1 1 12rem;
    width: 0;
  }
  textarea {
    flex: 2 1 16rem;
    width: 0;
  }
`;

/** @type {Record<Show, string>} */
const SHOWS = { result: "The result", steps: "Step by step", why: "Why it is optimal" };

/** @param {Slide} slide */
function about(slide) {
  if (slide.kind === "text") return "Words alone";
  if (slide.kind === "experiment") return `Experiment: ${slide.table.title}`;
  if (slide.kind === "lesson")
    return `Lesson: ${LESSONS.find(({ id }) => id === slide.lesson)?.title ?? slide.lesson}`;
  const { draft, view, show } = slide;
  const [name, rival] = [view.algorithm, view.rival].map((id) => algorithmOf(id).name);
  const subject =
    draft.title ||
    `${countOf(draft.bins.length, "bin")} and ${countOf(draft.items.length, "item")}`;
  if (view.mode === "hunt") return `Where ${name} does worst`;
  if (view.mode === "family") return `The guarantee of ${name}`;
  if (view.mode === "adversary") return "The adversary";
  if (view.mode === "proof") return `Why nothing earns more: ${subject}`;
  if (view.mode === "online") return `Play online: ${subject}`;
  if (view.mode === "play") return `By hand: ${subject}`;
  if (view.mode === "predict") return `Predict ${name}: ${subject}`;
  if (view.mode === "compare") return `${name} beside ${rival}: ${subject}`;
  return `${show === "why" ? "The optimum" : name}: ${subject}`;
}

/**
 * @param {Slide} slide
 * @param {number} index
 * @param {() => void} present
 * @param {Edits} [edits] without them, it can only be read
 */
export function slideRow(slide, index, present, edits) {
  const number = index + 1;
  const start = html`<button
    aria-label="Present from slide ${number}"
    title="Present from here"
    @click=${present}
  >
    ▶
  </button>`;
  if (!edits)
    return html`<li>
      <b>${number}</b>
      <div class="row">
        <p class="about">
          ${slide.title} <span class=${slide.title ? "muted" : ""}>${about(slide)}</span>
        </p>
        ${start}
      </div>
    </li>`;
  /** @type {(key: string) => (event: Event) => void} */
  const set = (key) => (event) => edits.replace({ ...slide, [key]: textOf(event) });
  const isScene = slide.kind === "scene";
  const mayAsk =
    slide.kind !== "text" && !(isScene && ["play", "predict", "hunt"].includes(slide.view.mode));
  return html`
    <li aria-label="Slide ${number}">
      <b>${number}</b>
      <div class="row">
        <p class="about">${about(slide)}</p>
        ${
          isScene && slide.view.mode === "result"
            ? html`<select aria-label="What to show" @change=${set("show")}>
                ${Object.entries(SHOWS).map(
                  ([show, label]) =>
                    html`<option value=${show} .selected=${live(show === slide.show)}>
                      ${label}
                    </option>`,
                )}
              </select>`
            : nothing
        }
        ${
          isScene && slide.view.mode === "result" && slide.show === "steps"
            ? firstStep(slide, edits)
            : nothing
        }
        <label ?hidden=${!mayAsk}
          ><input
            type="checkbox"
            .checked=${live(Boolean(slide.question))}
            @change=${() => edits.replace({ ...slide, question: !slide.question })}
          />
          Question mode</label
        >
        <span class="row">
          ${start}
          <button data-by="-1" aria-label="Move up" title="Move up" @click=${() => edits.move(-1)}>
            ↑
          </button>
          <button
            data-by="1"
            aria-label="Move down"
            title="Move down"
            @click=${() => edits.move(1)}
          >
            ↓
          </button>
          <button data-once aria-label="Remove" title="Remove" @click=${edits.remove}>×</button>
        </span>
      </div>
      <div class="words" ?hidden=${slide.kind === "lesson"}>
        <input
          aria-label="Heading"
          placeholder="Heading"
          maxlength=${MAX_TITLE}
          .value=${live(slide.title)}
          @input=${set("title")}
        />
        <textarea
          aria-label="Words under it"
          placeholder="Words under it"
          rows="1"
          maxlength=${MAX_TEXT}
          .value=${live(slide.text)}
          @input=${set("text")}
        ></textarea>
      </div>
    </li>
  `;
}

/** @type {(slide: import("../../state/deck-format.js").SceneSlide, edits: Edits) => unknown} */
function firstStep(slide, edits) {
  /** @param {Event} event */
  const set = (event) => {
    const step = Math.max(1, readWhole(textOf(event)) ?? 1) - 1;
    edits.replace({ ...slide, view: { ...slide.view, step } });
  };
  return html`<label
    >Start at step
    <input type="number" min="1" .value=${live(String((slide.view.step ?? 0) + 1))} @change=${set}
  /></label>`;
}
