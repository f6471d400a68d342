// Whatever a user does, in whatever order and in any number of tabs, the instance is what they made it.
// For a long run, set RUNS.

import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { draftOf } from "../../www/state/draft.js";
import { watchedClient } from "../support/client.js";
import { newTab } from "../support/storage.js";
import { ACTIONS, MM, Tab } from "../support/user.js";

const { client } = watchedClient();

const START = {
  sizeFormat: "0 cm",
  bins: [{ name: "Group", demand: "2.4 m", count: "unlimited" }],
  items: ["a", "b"].map((name) => ({ name, size: 50 })),
};
const MODEL = {
  unit: "cm",
  bins: { Group: 2400 },
  items: { a: 500, b: 500 },
  pins: [],
  touched: [],
};

const rounded = (pairs) => pairs.map(([name, amount]) => [name, amount.toPrecision(9)]).sort();

async function check(tab) {
  const { model, draft } = tab;
  const { bins, items, sizeScale, sizeStyle } = await tab.summary();
  const amountOf = (units) => (Number(units) / Number(sizeScale)) * MM[sizeStyle.unit];
  const pins = draft.pins?.place.map(({ item, bin }) => [items[item].name, bins[bin].name]);
  assert.deepEqual(
    {
      hasUnit: Boolean(sizeStyle.unit),
      bins: rounded(bins.map(({ name, demand }) => [name, amountOf(demand)])),
      items: rounded(items.map(({ name, size }) => [name, amountOf(size)])),
      pins: pins ?? [],
    },
    {
      hasUnit: Boolean(model.unit),
      bins: rounded(Object.entries(model.bins)),
      items: rounded(Object.entries(model.items)),
      pins: model.pins,
    },
  );
  if (model.played) assert.equal(tab.workspace.view.moves?.length, 1);
}

const step = fc.record({
  action: fc.constantFrom(...Object.keys(ACTIONS), "correct", "another tab"),
  tab: fc.nat(2),
  choices: fc.tuple(fc.nat(400), fc.nat(400), fc.nat(400)),
});

test("the instance is what its user made it", () =>
  fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 40, size: "max" }), async (steps) => {
      const tabs = [new Tab(client, newTab(), MODEL)];
      tabs[0].workspace.load(draftOf(START));
      for (const { action, tab: choice, choices } of steps) {
        const tab = tabs[choice % tabs.length];
        if (action === "another tab") {
          // A new tab starts with the work that was last looked at.
          tab.workspace.look({});
          const model = { ...tab.model, reading: undefined };
          tabs.push(new Tab(client, newTab(tab.storages.localStorage), model));
        } else {
          await ACTIONS[action](tab, choices);
        }
        await check(action === "another tab" ? tabs.at(-1) : tab);
      }
    }),
    { seed: 2016, numRuns: Number(process.env.RUNS ?? 150) },
  ));
