// The edit that dragging a bin's demand line makes.

import { instanceFrom } from "./draft.js";
import { withField } from "./edits.js";
import { amountsIn, unitsIn } from "./units.js";

/**
 * Gives a bin another demand, written the way its user wrote the one before.
 * @param {import("../api/client.js").Client} client
 * @param {import("./workspace.js").Workspace} workspace
 * @param {number} bin
 * @param {string} amount a plain decimal
 * @param {string} unit that of the drawing, which need not be that of the field
 */
export async function moveDemand(client, workspace, bin, amount, unit) {
  const { draft } = workspace;
  const row = draft.bins[bin];
  let demand = amount;
  if (instanceFrom(draft).typed) {
    const { bare, isBare } = await unitsIn(client, draft);
    demand = await client.retype(
      row.demand,
      amount,
      unit,
      amountsIn(draft).some(isBare) ? bare : "",
    );
  }
  // If the user has typed in that row in the meantime, that is the later word.
  const index = workspace.draft.bins.indexOf(row);
  if (index >= 0) workspace.edit(withField(workspace.draft, "bins", index, "demand", demand));
}
