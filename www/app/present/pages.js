// What each slide puts on the screen. A slide is one page, or several if it would not fit on one.

import { algorithmOf, CODE } from "../../api/algorithms.js";
import { GAME_MODES } from "../../components/common/figure-kinds.js";
import { groupsOf, isOfLines } from "../../render/lab/table.js";
import { instanceFrom } from "../../state/draft.js";
import { viewOf } from "../../state/packing.js";
import { factsFrom } from "../learn/facts.js";
import { LESSONS } from "../learn/lessons.js";

/** @import { Client } from "../../api/client.js" */
/** @import { Instance } from "../../api/index.js" */
/** @import { Pins } from "../../api/internal.js" */
/** @import { Figure } from "../../components/figure.js" */
/** @import { Table } from "../../render/lab/table.js" */
/** @import { ExperimentSlide, Look, Slide, Words } from "../../state/deck-format.js" */
/** @import { View } from "../../state/packing.js" */

/**
 * @typedef {object} Scene
 * @property {"scene"} kind
 * @property {Instance} instance
 * @property {View} view Its mode may also be "instance", "steps" or "why".
 * @property {Pins} [pins]
 * @property {string} [code] the presenter's own algorithm
 * @property {boolean} [scored] whether the scoreboard stands beside it
 * @property {boolean} [givesAway] whether its text tells the result
 * @property {string} [answer] to the question in its text
 *
 * @typedef {Words & Scene} ScenePage
 * @typedef {Words & { kind: "hunt", view: View, seed: number, code?: string }} HuntPage
 * @typedef {Words & { kind: "experiment", look: Look, parts: Table[] }} ExperimentPage
 * @typedef {ScenePage | HuntPage | ExperimentPage | Words & { kind: "text" }} Page
 */

/** The rows of a table, or the bars of a plot, that one half of the screen holds. */
const MAX_ROWS = 12;
/** More bins and items than this cannot be picked out on a slide, so their steps are shown instead. */
const MAX_PREDICTED = 80;

/** @type {(client: Client, slide: Slide) => Promise<Page[]>} */
export async function pagesOf(client, slide) {
  if (slide.kind === "lesson") return lessonPages(client, slide.lesson);
  if (slide.kind === "experiment") return experimentPages(slide);
  if (slide.kind === "text") return [slide];
  const { title, text, draft, view, show, seed = 1 } = slide;
  const { code } = draft;
  if (view.mode === "hunt") return [{ kind: "hunt", title, text, view, seed, code }];
  const isResult = !["compare", "play", "predict", ...GAME_MODES].includes(view.mode);
  const mayPredict =
    algorithmOf(view.algorithm).predictable &&
    draft.bins.length + draft.items.length <= MAX_PREDICTED;
  const mode = isResult ? show : view.mode === "predict" && !mayPredict ? "steps" : view.mode;
  const instance = instanceFrom(draft);
  const pins = mode === "result" ? draft.pins : undefined;
  const scored = isResult && !pins;
  return [{ kind: "scene", title, text, instance, pins, code, scored, view: { ...view, mode } }];
}

/**
 * Each paragraph stands over a figure: the next one if it leads up to that, or else the last one.
 * @type {(client: Client, id: string) => Promise<Page[]>}
 */
async function lessonPages(client, id) {
  const lesson = LESSONS.find((other) => other.id === id);
  if (!lesson) throw new Error(`There is no lesson “${id}”.`);
  const written = await lesson.write(factsFrom(client));
  const body = written.body.map((part) => (typeof part === "string" ? part : withoutEditor(part)));
  const task = { ...written.task, figure: withoutEditor(written.task.figure) };
  /** @type {(figure: Figure, text: string, mode?: string, algorithm?: string) => ScenePage} */
  const page = ({ instance, algorithms = [], ...figure }, text, mode = figure.mode, algorithm) => ({
    kind: "scene",
    title: lesson.title,
    givesAway: true,
    text,
    instance,
    code: figure.code,
    view: viewOf({ ...figure, mode, algorithm: algorithm ?? algorithms[0], rival: algorithms[1] }),
  });
  const figures = (/** @type {typeof body} */ parts) =>
    parts.filter((part) => typeof part !== "string");

  const pages = body.flatMap((part, index) => {
    const next = body[index + 1];
    const last = figures(body.slice(0, index)).at(-1);
    if (typeof part !== "string") {
      // No class sits through every partition.
      const walked = part.algorithms?.filter((id) => !algorithmOf(id).triesPartitions) ?? [];
      return part.mode === "steps" ? walked.map((id) => page(part, "", "steps", id)) : [];
    }
    if (typeof next === "object")
      return page(next, part, next.mode === "steps" ? "instance" : next.mode);
    if (!last) return page(figures(body)[0], part, "instance");
    return page(last, part, last.mode === "steps" ? "result" : last.mode);
  });
  return [...pages, { ...page(task.figure, task.ask), title: "Your turn", answer: task.answer }];
}

/** @type {(figure: Figure) => Figure} On a slide, a program is stepped through like any algorithm. */
const withoutEditor = (figure) =>
  figure.mode === "code" ? { ...figure, mode: "steps", algorithms: [CODE.id] } : figure;

/** @type {(slide: ExperimentSlide) => Page[]} */
function experimentPages({ title, text, table, look }) {
  const groups = look === "grid" || isOfLines(table) ? [] : groupsOf(table);
  // A group has a heading too.
  const fitting = Math.max(1, Math.floor(MAX_ROWS / (1 + (groups[0]?.figures.length ?? 0))));
  const count = Math.ceil(groups.length / fitting);
  const each = Math.ceil(groups.length / count);
  const halves =
    count < 2
      ? [table]
      : Array.from({ length: count }, (_, half) => ({
          ...table,
          figures: groups.slice(half * each, (half + 1) * each).flatMap(({ figures }) => figures),
        }));
  return Array.from({ length: Math.ceil(halves.length / 2) }, (_, index) => ({
    kind: "experiment",
    title,
    text,
    look,
    parts: halves.slice(2 * index, 2 * index + 2),
  }));
}
