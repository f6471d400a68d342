// The files of the Download menu, made from what is on show.

import { DEFAULT_ALGORITHM } from "../api/algorithms.js";
import { download } from "../components/common/download.js";
import { TRACE_LIMIT_MS } from "../components/result/result.js";
import { FORMATS, PINNED_FORMATS } from "../export/formats.js";
import { fileStem } from "../render/text/names.js";
import { instanceFrom } from "../state/draft.js";

/** @import { Playground } from "./playground.js" */

/** @typedef {keyof typeof FORMATS | "png"} Download */

const OBEYS_PINS =
  "This solution obeys pins, and its bound speaks only of solutions that obey them.";
const LEAVES_PINS_OUT = "This solution leaves the pins out.";

/** Twice the drawing's own size looks sharp on a slide. A canvas has a limit on its height. */
const PNG = { scale: 2, tallest: 16_000 };

/**
 * @param {Playground} playground
 * @param {Playground["pinned"]} [pinned]
 * @returns {import("../export/formats.js").Subject}
 */
export function subjectOf({ client, workspace, view, answer }, pinned) {
  const instance = instanceFrom(workspace.draft);
  const algorithm = pinned ? DEFAULT_ALGORITHM : view.algorithm;
  const options = { ...view.settings, ...pinned?.pins, algorithm, timeLimitMs: TRACE_LIMIT_MS };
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
 * @param {(warning: string) => void} warn
 */
export async function saveAs(playground, format, warn) {
  const { fileName = "", draft } = playground.workspace;
  const stem =
    fileStem(fileName.replace(/(\.instance)?\.\w+$/, "") || draft.title) ?? "bin-covering";
  const name = format === "png" ? "svg" : format;
  const { suffix, write } = FORMATS[name];
  const pinned = PINNED_FORMATS.includes(name) ? playground.pinned : undefined;
  const subject = subjectOf(playground, pinned);
  const warning = pinned ? OBEYS_PINS : draft.pins && LEAVES_PINS_OUT;
  async function solve() {
    const { solution, ...exact } = await subject.solve();
    return {
      ...exact,
      solution: { ...solution, warnings: solution.warnings.concat(warning ?? []) },
    };
  }
  const text = await write({ ...subject, solve, warn });
  if (format === "png") download(`${stem}.png`, await pngOf(text));
  else download(stem + suffix, text);
}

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
