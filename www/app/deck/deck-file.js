// A deck as one HTML file, which presents itself from disk, and which the playground can open again.

import { decoded } from "../../classroom/record.js";
import { markup, toText } from "../../render/drawing/markup.js";
import { readDeck, storedDeck } from "../../state/deck-format.js";
import { CODE_LESSON } from "../learn/code-lesson.js";

/** @import { Deck } from "../../state/deck-format.js" */

const OPENING = '<script type="application/json" id="deck">';
const MAX_FILE_BYTES = 50e6;

/**
 * The scripts that a deck's file needs.
 * @param {Deck} deck
 */
export function deckScripts({ slides }) {
  const hasCode = slides.some((slide) =>
    slide.kind === "scene"
      ? slide.draft.code !== undefined
      : slide.kind === "lesson" && slide.lesson === CODE_LESSON.id,
  );
  return hasCode ? ["offline-sandbox.js", "deck.js"] : ["deck.js"];
}

/**
 * @param {Deck} deck
 * @param {string} script the text of those
 */
export function deckFile(deck, script) {
  const title = deck.title || "Bin covering";
  return [
    toText(markup`<!doctype html>
      <html lang="en"><meta charset="utf-8"><meta name="viewport"
        content="width=device-width, initial-scale=1"><title>${title}</title>`),
    "<style>:root { color-scheme: light dark; font: 1rem/1.4 Inter, system-ui, sans-serif; }</style>",
    "<body><p>These slides need JavaScript, and Firefox 115, Safari 16.4, Chrome 111 or later.</p>",
    `${OPENING}${JSON.stringify(storedDeck(deck)).replaceAll("<", "\\u003c")}</script>`,
    `<script>${script}</script>`,
    "</html>\n",
  ].join("\n");
}

/**
 * Throws an error whose message is for the user.
 * @param {File} file as `deckFile` wrote it, or as a browser saved it again
 */
export async function readDeckFile(file) {
  if (file.size > MAX_FILE_BYTES)
    throw new Error(`${file.name} is past the limit of ${MAX_FILE_BYTES / 1e6} MB for a deck.`);
  const text = decoded(new Uint8Array(await file.arrayBuffer()));
  const start = text.indexOf(OPENING);
  if (start < 0) throw new Error(`${file.name} holds no deck.`);
  let data;
  try {
    data = JSON.parse(text.slice(start + OPENING.length, text.indexOf("</script>", start)));
  } catch (cause) {
    throw new Error(`The deck in ${file.name} is cut off or damaged.`, { cause });
  }
  return readDeck(data);
}
