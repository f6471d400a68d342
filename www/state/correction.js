// A file is read again, in another way, after the user has edited what it gave. This is a three-way
// merge: the new reading, with each field and row that the user changed since the old one.

import { ancestorOf, succeeding } from "./lineage.js";
import { keepingPins } from "./pins.js";
import { needConverting, unitsIn, withUnitsNamed } from "./units.js";

/** @import { Client } from "../api/client.js" */
/** @import { Draft } from "./draft.js" */

/** @typedef {Record<string, string>} Row */

/** @param {Row[]} rows */
const byAncestor = (rows) => new Map(rows.map((row) => [ancestorOf(row), row]));

/**
 * @param {Client} client
 * @param {Draft} base what the old reading gave
 * @param {Draft} edited what the user has made of that
 * @param {Draft} fresh what the new reading gives. Its rows must succeed those of the old one.
 * @returns {Promise<{ draft: Draft, lostEdits: number }>} with the number of edited rows that are no longer read
 */
export async function corrected(client, base, edited, fresh) {
  const own = await inOwnUnit(client, base, edited, fresh);
  const bins = mergedRows(base.bins, own.bins, fresh.bins);
  const items = mergedRows(base.items, own.items, fresh.items);
  /** @param {"title" | "sizeFormat" | "revenueFormat"} key */
  const merged = (key) => (edited[key] === base[key] ? fresh[key] : edited[key]);
  const draft = {
    title: merged("title"),
    sizeFormat: merged("sizeFormat"),
    revenueFormat: merged("revenueFormat"),
    pins: edited.pins,
    bins: bins.rows,
    items: items.rows,
  };
  return { draft: keepingPins(edited, draft), lostEdits: bins.lostEdits + items.lostEdits };
}

/**
 * If the new reading has another unit, what the user typed stays in the old one.
 * @type {(client: Client, base: Draft, edited: Draft, fresh: Draft) => Promise<Draft>}
 */
async function inOwnUnit(client, base, edited, fresh) {
  if (fresh.sizeFormat === base.sizeFormat || edited.sizeFormat !== base.sizeFormat) return edited;
  const old = await unitsIn(client, edited);
  if (!(await needConverting(client, old.bare, (await unitsIn(client, fresh)).bare))) return edited;
  const read = byAncestor([...base.bins, ...base.items]);
  return withUnitsNamed(
    edited,
    old,
    (row, field) => read.get(ancestorOf(row))?.[field] !== /** @type {Row} */ (row)[field],
  );
}

/**
 * @type {<Entry extends Row>(base: Entry[], edited: Entry[], fresh: Entry[]) => { rows: Entry[],
 *   lostEdits: number }}
 */
function mergedRows(base, edited, fresh) {
  if (edited === base) return { rows: fresh, lostEdits: 0 };
  if (fresh === base) return { rows: edited, lostEdits: 0 };
  const [inBase, inEdited, inFresh] = [base, edited, fresh].map(byAncestor);
  /** @param {Row} row one of the user's, which the old reading gave */
  const changesIn = (row) =>
    Object.entries(row).filter(([field, text]) => text !== inBase.get(ancestorOf(row))?.[field]);

  const read = fresh.flatMap((row) => {
    const own = inEdited.get(ancestorOf(row));
    if (own) return [succeeding({ ...row, ...Object.fromEntries(changesIn(own)) }, row)];
    const wasRemoved = inBase.has(ancestorOf(row));
    return wasRemoved ? [] : [row];
  });
  const unread = edited.filter((row) => !inFresh.has(ancestorOf(row)));
  const added = unread.filter((row) => !inBase.has(ancestorOf(row)));
  const lost = unread.filter((row) => inBase.has(ancestorOf(row)) && changesIn(row).length > 0);
  return { rows: read.concat(added), lostEdits: lost.length };
}
