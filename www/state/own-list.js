// The form for someone who has an amount to reach and a list of prices. It is another view of the draft
// that it made, so it keeps only what was typed and not yet sent.

import { DEFAULT_ALGORITHM } from "../api/algorithms.js";
import { faultOf } from "../api/errors.js";
import { inPlainWords } from "../render/text/names.js";
import { instanceFrom } from "./draft.js";
import { labelsIn, withLabels } from "./labelled-lines.js";
import { packDraft } from "./packing.js";
import { rulesIn } from "./rules.js";
import { readLines } from "./typed-items.js";

/** @import { Client } from "../api/client.js" */
/** @import { Draft, ItemRow } from "./draft.js" */

/** @typedef {typeof BLANK} Form Its `rules` are those of a bin, in JSON. */

/** A phone may reload the page while its user is away, copying prices. */
const KEY = "bincover.own-numbers";
const GROUP = "Group";
const BLANK = { demand: "", sizes: "", revenue: "", count: "", rules: "{}" };
const FIELDS = /** @type {(keyof Form)[]} */ (Object.keys(BLANK));
/** A longer list comes from a file, and the form starts afresh beside it. */
const MAX_LINES = 5000;
/** @type {Record<string, string>} */
const WORDS = { demand: "amount", revenue: "worth", count: "number", size: "entry" };

/**
 * The cause of a problem, in the words of the forms.
 * @param {string} cause
 */
export const inOwnWords = (cause) =>
  inPlainWords(cause)
    .replace(/^The (\w+) /, (_, word) => `The ${WORDS[word] ?? word} `)
    .replace(" the demand ", " the amount ");

/** How a person's own list is first looked at. */
export const AS_A_LIST = { mode: "result", algorithm: DEFAULT_ALGORITHM, list: true };

/** @type {(demand: string, revenue: string, count?: string) => import("./draft.js").BinRow} */
export const groupsOf = (demand, revenue, count = "∞") => ({ name: GROUP, demand, revenue, count });

/**
 * Whether its bins came from the question of what each group must reach.
 * @param {Draft} draft
 */
export const isGroups = ({ bins }) => bins[0]?.name === GROUP;

/**
 * Whether the form can show it. Items that wait for their demand are such a list too.
 * @param {Draft} draft
 */
export const isOwnList = (draft) =>
  (isGroups(draft) || draft.bins.length === 0) && draft.items.length <= MAX_LINES;

export class OwnList {
  #stored;
  /** @type {Partial<Form>} */
  #typed;
  /** @type {Partial<Form>} what the draft had in those fields when they were typed in */
  #over;

  /** @param {import("./stored.js").Stored} stored */
  constructor(stored) {
    const { over, ...typed } = stored.get(KEY) ?? {};
    this.#stored = stored;
    this.#typed = typed;
    this.#over = over ?? {};
  }

  /**
   * @param {Draft} draft
   * @returns {Form} Where the editor has changed a field since it was typed in, the editor is right.
   */
  shownFor(draft) {
    const form = formOf(draft);
    const overtaken = this.overtakenIn(draft);
    for (const field of FIELDS)
      if (!overtaken.includes(field)) form[field] = String(this.#typed[field] ?? form[field]);
    return form;
  }

  /** @param {Draft} draft */
  overtakenIn(draft) {
    const form = formOf(draft);
    /** @param {keyof Form} field */
    const isOvertaken = (field) =>
      field in this.#typed && ![this.#typed[field], this.#over[field]].includes(form[field]);
    return isOwnList(draft) ? FIELDS.filter(isOvertaken) : [];
  }

  /** @type {(draft: Draft, field: keyof Form, text: string) => void} */
  type(draft, field, text) {
    this.#keep({ ...this.#typed, [field]: text }, { ...this.#over, [field]: formOf(draft)[field] });
  }

  /**
   * Shows what was typed after all.
   * @param {Draft} draft
   */
  bringBack(draft) {
    this.#keep(this.#typed, formOf(draft));
  }

  /** What was typed is in the draft now. */
  forget() {
    this.#keep({}, {});
  }

  /** @type {(typed: Partial<Form>, over: Partial<Form>) => void} */
  #keep(typed, over) {
    this.#typed = typed;
    this.#over = over;
    this.#stored.set(KEY, { ...typed, over });
  }
}

/** @type {(draft: Draft) => Form} */
function formOf(draft) {
  if (!isOwnList(draft)) return { ...BLANK };
  const [{ demand, revenue, count } = groupsOf("", "")] = draft.bins;
  const sizes = draft.items.map(lineOf).join("\n");
  return {
    demand,
    revenue,
    count: count === "∞" ? "" : count || "1",
    sizes,
    rules: JSON.stringify(rulesIn(draft.bins[0] ?? {})),
  };
}

/**
 * @param {Pick<Form, "rules">} form
 * @returns {import("./draft.js").BinRules}
 */
export function rulesOfForm({ rules }) {
  try {
    return rulesIn(JSON.parse(rules));
  } catch {
    return {};
  }
}

/** @param {ItemRow} item */
export function lineOf({ name, size, count, group, apart }) {
  const isWords = /^[\p{L}\p{M} ]*$/u.test(name) && !/\bx\b/i.test(name);
  const label = isWords ? name : `"${name.replaceAll('"', '""')}"`;
  const text = `${label} ${size}${count && ` x${count}`}`.replace(/\s+/g, " ").trim();
  return withLabels(text, { group, apart });
}

/**
 * Throws an error in the words of the form.
 * @param {Client} client
 * @param {Form} form
 * @param {Draft} shown If the form made it, all that the form does not change in it stays.
 * @returns {Promise<{ draft: Draft, leftOut: string[] }>} with the names of the lines that are totals
 */
export async function draftFrom(client, form, shown) {
  if (!form.demand.trim()) throw new Error("Say what amount each group must reach.");
  /** @type {Draft} */
  const base = isOwnList(shown) ? shown : { bins: [], items: [] };
  const { items, leftOut } = await itemsIn(client, form.sizes, base.items);
  if (items.length === 0) throw new Error("Give your prices or lengths.");

  const { demand, revenue } = form;
  const isSameCount = base.bins.length > 0 && form.count === formOf(base).count;
  const count = isSameCount ? base.bins[0].count : form.count.trim() || "∞";
  const bins = [
    { ...groupsOf(demand, revenue, count), ...rulesOfForm(form) },
    ...base.bins.slice(1),
  ];
  const draft = { ...base, bins, items };
  await client.describe(instanceFrom(draft)).catch((thrown) => {
    const { problems, message } = faultOf(thrown);
    const cause = problems[0]?.cause ?? message;
    throw new Error(inOwnWords(cause));
  });
  return { draft, leftOut };
}

/**
 * Shows the form's draft with its list. It is an edit, if the form made the one before it too.
 * @type {(workspace: import("./workspace.js").Workspace, draft: Draft) => void}
 */
export function showOwnList(workspace, draft) {
  const view = AS_A_LIST;
  if (!isOwnList(workspace.draft)) return workspace.load(draft, { slot: { edited: true }, view });
  if (packDraft(draft) !== packDraft(workspace.draft)) workspace.edit(draft);
  workspace.look(view);
}

/**
 * A line that the form wrote stands for its row, and is not read again.
 * @type {(client: Client, text: string, rows: ItemRow[]) => Promise<{ items: ItemRow[], leftOut: string[] }>}
 */
async function itemsIn(client, text, rows) {
  /** @type {Map<string, ItemRow[]>} */
  const written = new Map();
  for (const row of rows) written.set(lineOf(row), [...(written.get(lineOf(row)) ?? []), row]);
  const texts = text.split("\n");
  /** @type {string[]} */
  const leftOut = [];
  const lines = await readLines(client, texts.map(labelsIn));
  const items = lines.flatMap((line, index) => {
    const row = written.get(texts[index].trim())?.shift();
    if (row) return row;
    if (line.fault) throw new Error(`Line ${index + 1}: ${line.fault}`);
    leftOut.push(...line.leftOut);
    return line.rows.map((typed) => ({ ...typed, ...line.labels }));
  });
  return { items, leftOut };
}
