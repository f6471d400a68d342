// A file with only bins or only items replaces that half of the draft, and leaves the other. Each half
// keeps its own unit, and where one has none to keep, the user is told.

import { checkUnits } from "../api/calls/pairs.js";
import { needConverting, unitsIn, withUnitsNamed } from "./units.js";

/** @import { Client } from "../api/client.js" */
/** @import { Draft } from "./draft.js" */

/**
 * @typedef {object} UnitChange
 * @property {"assumed" | "dropped" | "replaced"} code The file's numbers were given the unit `to`, or
 *   the half that stays lost the unit `from`, or has `to` in its place.
 * @property {string} from
 * @property {string} to
 */

/**
 * Rejects if items are added in a unit that the others cannot be converted to.
 * @param {Client} client
 * @param {Draft} before
 * @param {Draft} read
 * @param {{ only: "bins" | "items", adds: boolean }} how With `adds`, the items go after those before.
 * @returns {Promise<{ draft: Draft, unitChange?: UnitChange }>}
 */
export async function withHalf(client, before, read, { only, adds }) {
  const old = await unitsIn(client, before);
  const brought = await unitsIn(client, read);
  const clash =
    Boolean(old.bare && brought.bare && old.bare !== brought.bare) &&
    !(await needConverting(client, old.bare, brought.bare));
  if (clash && adds) await checkUnits(client, old.bare, brought.bare);

  // The format is that of the items, unless new bins start a problem of another kind.
  const keepsFormat = (adds || only === "bins") && !clash;
  /** @type {(kept: Draft, added: Draft) => Draft} */
  const joined = (kept, added) => ({
    title: before.stock ? undefined : before.title,
    sizeFormat: keepsFormat ? keptFormat(before, read, old.bare, brought.bare) : read.sizeFormat,
    revenueFormat: (only === "bins" ? read : before).revenueFormat,
    pins: adds ? before.pins : undefined,
    bins: (only === "bins" ? added : kept).bins,
    items: adds ? kept.items.concat(added.items) : (only === "items" ? added : kept).items,
  });
  const { bare } = await unitsIn(client, joined(before, read));
  const draft = joined(
    (await needConverting(client, old.bare, bare)) ? withUnitsNamed(before, old) : before,
    (await needConverting(client, brought.bare, bare)) ? withUnitsNamed(read, brought) : read,
  );

  const { bare: to } = await unitsIn(client, draft);
  const isOwn = !before.stock && before[only === "bins" ? "items" : "bins"].length > 0;
  const change = { from: old.bare, to };
  if (to && !brought.bare) return { draft, unitChange: { code: "assumed", ...change } };
  if (isOwn && old.bare && !to) return { draft, unitChange: { code: "dropped", ...change } };
  if (isOwn && clash) return { draft, unitChange: { code: "replaced", ...change } };
  return { draft };
}

/** @type {(before: Draft, read: Draft, old: string, brought: string) => string | undefined} */
function keptFormat(before, read, old, brought) {
  if (!old) return read.sizeFormat ?? before.sizeFormat;
  if (before.sizeFormat || !brought) return before.sizeFormat;
  return old === brought ? read.sizeFormat : `0 ${old}`;
}
