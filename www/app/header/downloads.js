// The files of the File menu, made from what is on show.

import { DEFAULT_ALGORITHM, optionsOf } from "../../api/algorithms.js";
import { download } from "../../components/common/download.js";
import { FORMATS, PINNED_FORMATS } from "../../export/formats.js";
import { stackedSvg } from "../../export/svg.js";
import { fileStem } from "../../render/text/names.js";
import { instanceFrom } from "../../state/draft.js";
import { TRACE_LIMIT_MS } from "../../state/tracer.js";

/** @import { Playground } from "../playground/playground.js" */

/** @typedef {keyof typeof FORMATS | "png"} Download */

const OBEYS_PINS =
  "This solution obeys pins, and its bound speaks only of solutions that obey them.";
const LEAVES_PINS_OUT = "This solution leaves the pins out.";

/** Twice the drawing's own size looks sharp on a slide. A canvas has a limit on its height. */
const PNG = { scale: 2, tallest: 16_000 };

/**
 * @param {Playground} playground
 * @param {Playground["pinned"]} [pinned]
 * @param {string} [id] the algorithm, if it is not the selected one
 * @returns {import("../../export/formats.js").Subject}
 */
export function subjectOf(playground, pinned, id = playground.view.algorithm) {
  const { client, workspace, view } = playground;
  const answer = playground.answerOf(id);
  const instance = instanceFrom(workspace.draft);
  const { code } = workspace.draft;
  const algorithm = pinned ? DEFAULT_ALGORITHM : id;
  const options = {
    ...optionsOf({ ...view, code }, algorithm),
    ...pinned?.pins,
    timeLimitMs: TRACE_LIMIT_MS,
  };
  const step = view.mode === "result" && !pinned ? view.step : undefined;
  return {
    client,
    instance,
    options,
    step,
    solve: async () => (pinned ? pinned.answer : answer) ?? client.answer(instance, options),
  };
}

/**
 * @param {Playground} playground
 * @param {Download} format
 * @param {{ warn: (warning: string) => void, untitled?: boolean }} how
 */
export async function saveAs(playground, format, how) {
  const { fileName = "", draft } = playground.workspace;
  const { mode, algorithm, rival } = playground.view;
  const stem =
    fileStem(fileName.replace(/(\.instance)?\.\w+$/, "") || draft.title) ?? "bin-covering";
  const name = format === "png" ? "svg" : format;
  const { suffix, write } = FORMATS[name];
  const pinned = PINNED_FORMATS.includes(name) ? playground.pinned : undefined;
  const warning = pinned ? OBEYS_PINS : draft.pins && LEAVES_PINS_OUT;

  const hasSides = mode === "compare" && [...PINNED_FORMATS, "handout"].includes(name);
  const ids = [...new Set(hasSides ? [algorithm, rival] : [algorithm])];
  const texts = await Promise.all(
    ids.map((id) => write({ ...withWarning(subjectOf(playground, pinned, id), warning), ...how })),
  );
  if (name === "svg") {
    const svg = texts.length > 1 ? stackedSvg(texts) : texts[0];
    if (format === "png") download(`${stem}.png`, await pngOf(svg));
    else download(stem + suffix, svg);
  } else {
    for (const [side, text] of texts.entries())
      download(`${stem}${texts.length > 1 ? `.${ids[side]}` : ""}${suffix}`, text);
  }
}

/** @type {(subject: ReturnType<typeof subjectOf>, warning?: string) => typeof subject} */
const withWarning = (subject, warning) => ({
  ...subject,
  async solve() {
    const { solution, ...exact } = await subject.solve();
    const warnings = solution.warnings.concat(warning ?? []);
    return { ...exact, solution: { ...solution, warnings } };
  },
});

/**
 * @param {string} svg
 * @returns {Promise<Blob>}
 */
async function pngOf(svg) {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.min(PNG.scale, PNG.tallest / image.height);
  const canvas = new OffscreenCanvas(
    Math.round(image.width * scale),
    Math.round(image.height * scale),
  );
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
