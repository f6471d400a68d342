// A deck as it is stored: in a link, in an offline file and in the browser. What comes back may have
// been damaged or forged, so it is checked before it is used.

import { pack, unpack } from "../export/packed.js";
import { versionOf } from "./draft.js";
import { packDraft, unpackDraft, viewOf } from "./packing.js";
import { progressOf } from "./progress.js";

/** @import { Figure, Table } from "../render/lab/table.js" */
/** @import { Draft } from "./draft.js" */
/** @import { View } from "./packing.js" */

/**
 * @typedef {object} Words
 * @property {string} title
 * @property {string} text
 * @property {boolean} [question] whether it opens in question mode
 *
 * @typedef {Words & { kind: "text" }} TextSlide
 * @typedef {Words & { kind: "lesson", lesson: string }} LessonSlide The lesson has its own words.
 * @typedef {Words & { kind: "scene", draft: Draft, view: View, show: Show, seed?: number }} SceneSlide The seed is
 *   that of a search for a counterexample.
 * @typedef {Words & { kind: "experiment", table: Table, look: Look }} ExperimentSlide
 * @typedef {TextSlide | LessonSlide | SceneSlide | ExperimentSlide} Slide
 * @typedef {{ title: string, slides: Slide[] }} Deck
 *
 * @typedef {typeof SHOWS[number]} Show what the Result tab is presented as
 * @typedef {typeof LOOKS[number]} Look
 */

/** A deck is version 2 only if a slide has rules. */
const VERSION = 2;
export const MAX_SLIDES = 200;
export const MAX_TITLE = 120;
export const MAX_TEXT = 1000;
const MAX_FIGURES = 500;
const SHOWS = /** @type {const} */ (["result", "steps", "why"]);
const LOOKS = /** @type {const} */ (["grid", "paper", "plot"]);
const UNITS = /** @type {const} */ (["", "%", "s", "ms"]);

/**
 * @param {Deck} deck
 * @returns {{ version: number, title: string, slides: object[] }} plain JSON
 */
export function storedDeck({ title, slides }) {
  /** @param {Slide} slide */
  function stored(slide) {
    if (slide.kind === "experiment") return { ...slide, table: tableOf(slide.table) };
    if (slide.kind !== "scene") return slide;
    const { draft, ...rest } = slide;
    return { ...rest, instance: JSON.parse(packDraft(draft)) };
  }
  const versions = slides.map((slide) => (slide.kind === "scene" ? versionOf(slide.draft) : 1));
  return { version: Math.max(1, ...versions), title, slides: slides.map(stored) };
}

/**
 * Throws an error whose message is for the user.
 * @param {any} data
 * @returns {Deck}
 */
export function readDeck(data) {
  if (data?.version > VERSION)
    throw new Error("This deck was made by a newer bincover. Update this one to open it.");
  if (![1, VERSION].includes(data?.version) || !Array.isArray(data.slides))
    throw new Error("This is not a deck.");
  if (data.slides.length > MAX_SLIDES) throw new Error(`A deck holds up to ${MAX_SLIDES} slides.`);
  /** @type {(slide: any, index: number) => Slide} */
  function read(slide, index) {
    try {
      return slideOf(slide);
    } catch (cause) {
      throw new Error(`Slide ${index + 1} of this deck is damaged.`, { cause });
    }
  }
  return { title: textOf(data.title, MAX_TITLE), slides: data.slides.map(read) };
}

/** @type {(deck: Deck) => Promise<string | undefined>} undefined if it is too large for a link */
export function encodeDeck(deck) {
  const stored = storedDeck(deck);
  return pack(JSON.stringify(stored), stored.version);
}

/** @param {string} text */
export const decodeDeck = async (text) => readDeck(await unpack(text, (data) => data));

/** @type {(value: unknown, most?: number) => string} */
const textOf = (value, most = MAX_TEXT) => (typeof value === "string" ? value.slice(0, most) : "");

/** @type {<T>(value: unknown, choices: readonly T[]) => T} the first, unless it is one of them */
const oneOf = (value, choices) => choices.find((choice) => choice === value) ?? choices[0];

/** @type {(data: any) => Slide} */
function slideOf({ kind, title, text, question, lesson, instance, view, show, seed, table, look }) {
  const words = {
    title: textOf(title, MAX_TITLE),
    text: textOf(text),
    ...(question === true && { question }),
  };
  switch (kind) {
    case "text":
      return { kind, ...words };
    case "lesson":
      return { kind, ...words, lesson: textOf(lesson) };
    case "scene":
      return {
        kind,
        ...words,
        draft: unpackDraft(instance),
        view: { ...viewOf(view), ...progressOf(view) },
        show: oneOf(show, SHOWS),
        ...(Number.isSafeInteger(seed) && seed >= 0 && { seed }),
      };
    case "experiment":
      return { kind, ...words, table: tableOf(table), look: oneOf(look, LOOKS) };
    default:
      throw new TypeError("Not a slide.");
  }
}

/**
 * A table with no more digits than any slide shows, which keeps a link short.
 * @type {(data: any) => Table}
 */
function tableOf({ id, title, subject, groups, finding, note, figures }) {
  if (figures.length > MAX_FIGURES) throw new RangeError("Too many figures.");
  // JSON writes infinity as null.
  const number = (/** @type {any} */ value) => Number((value ?? Infinity).toPrecision(7));
  /** @type {(data: any) => Figure} */
  const figureOf = ({ group, measure, unit, size, ours, paper, agrees }) => ({
    group: textOf(group),
    measure: textOf(measure),
    unit: oneOf(unit, UNITS),
    ...(size !== undefined && { size: number(size) }),
    ...(ours && {
      ours: {
        value: number(ours.value),
        low: number(ours.low),
        high: number(ours.high),
        sample: number(ours.sample),
      },
    }),
    ...(paper !== undefined && { paper: number(paper) }),
    ...(typeof agrees === "boolean" && { agrees }),
  });
  return {
    id: textOf(id),
    title: textOf(title),
    subject: textOf(subject),
    groups: textOf(groups),
    finding: textOf(finding),
    note: textOf(note),
    figures: figures.map(figureOf),
  };
}
