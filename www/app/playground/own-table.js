// A table that lands in the form for a person's own numbers. It is read as a file is, and becomes the
// form's lines, so that its user sees what was taken from it.

import { ownWarnings } from "../../api/calls/pairs.js";
import { faultOf } from "../../api/errors.js";
import { draftOf } from "../../state/draft.js";
import { labelsIn } from "../../state/labelled-lines.js";
import { lineOf } from "../../state/own-list.js";
import { readSource } from "../../state/source.js";
import { unitsIn, withUnitsNamed } from "../../state/units.js";
import { checkReading } from "../importing/reading-dialog.js";

/** @typedef {{ source: import("../../state/source.js").Source, lines: string, notes: string[] }} PastedTable */

/**
 * Whether it has columns or records, and not just an item to a line.
 * @param {string} text
 */
export function isTable(text) {
  const lines = text
    .trim()
    .split(/\s*\n\s*/)
    .map((line) => labelsIn(line).text);
  const [first] = lines;
  const isCode = /^(\||<table>|\{|\[\s*[[{(])|^[\w$ :[\]]{1,80}=\s*[[{]/.test(text.trimStart());
  const hasHeader = !/\d/.test(first) && /[,;]|\S {2,}\S/.test(first);
  const endsInTwoNumbers = (/** @type {string} */ line) =>
    /^\p{L}/u.test(line) &&
    /[,;] ?[\d.$€£]+(;|, |,(?=\d+\.|\d$))\s?[\d.,$€£]+$/.test(line.slice(-60));
  const hasTabs = 2 * lines.filter((line) => line.includes("\t")).length > lines.length;
  const hasColumns = hasTabs || hasHeader || lines.every(endsInTwoNumbers);
  return isCode || (lines.length > 1 && hasColumns);
}

/**
 * @param {import("../../api/client.js").Client} client
 * @param {PastedTable["source"]} source
 * @returns {Promise<PastedTable | undefined>} nothing if the user is asked about it, and closes the
 *   question
 */
export async function linesOfTable(client, source) {
  const contents = await readSource(client, source).catch(async (thrown) => {
    const { code, details, message } = faultOf(thrown);
    const cause = details?.brief ?? message;
    if (!details?.tables?.length) throw new Error(cause);
    const doubt = code === "unclear-columns" ? cause : undefined;
    return (await checkReading(client, [source], doubt)) ? readSource(client, source) : undefined;
  });
  if (!contents) return undefined;
  const draft = draftOf(contents.instance);
  const { items } = withUnitsNamed(draft, await unitsIn(client, draft));
  const notes = ownWarnings(contents).map(({ brief }) => brief);
  if (draft.bins.length > 0) notes.push("The table has bins too, which this form leaves out.");
  return { source, lines: items.map(lineOf).join("\n"), notes };
}

/**
 * The same table, once the user has said what its columns hold.
 * @param {import("../../api/client.js").Client} client
 * @param {PastedTable} table
 */
export const checkedTable = async (client, { source }) =>
  (await checkReading(client, [source])) ? linesOfTable(client, source) : undefined;
