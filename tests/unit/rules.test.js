// Rules in the page's state: drafts, what is stored, the form's lines, and "Why not?".

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { attributesOf } from "../../www/export/tag.js";
import { Autosave } from "../../www/state/autosave.js";
import { decodeDeck, readDeck, storedDeck } from "../../www/state/deck-format.js";
import { draftOf, instanceFrom } from "../../www/state/draft.js";
import { withField } from "../../www/state/edits.js";
import { withHalf } from "../../www/state/halves.js";
import { labelsIn, withLabels } from "../../www/state/labelled-lines.js";
import { decodeScene, encodeScene } from "../../www/state/link.js";
import { obstacleTo } from "../../www/state/obstacle.js";
import { draftFrom, groupsOf, lineOf, OwnList } from "../../www/state/own-list.js";
import { viewOf } from "../../www/state/packing.js";
import { Stored } from "../../www/state/stored.js";
import { typedItems } from "../../www/state/typed-items.js";
import { watchedClient } from "../support/client.js";
import { ruledInstance, seededBelow } from "../support/rules.js";
import { FakeStorage, newTab } from "../support/storage.js";

const { client } = watchedClient();
const fixture = (name) => readFileSync(`tests/fixtures/${name}`, "utf8").trim();
const FILLETS = draftOf(JSON.parse(fixture("instance-v2.json")));
const written = (instance) => client.writeInstance(instance, "json");

test("the fixture of each version 2 format opens whole", async () => {
  const stored = Object.assign(new FakeStorage(), JSON.parse(fixture("autosave-v2.json")));
  const drafts = [
    (await decodeScene(fixture("link-v2.txt"))).draft,
    new Autosave(newTab(stored), assert.fail).restore().draft,
    readDeck(JSON.parse(fixture("deck-v2.json"))).slides[0].draft,
    (await decodeDeck(fixture("deck-link-v2.txt"))).slides[0].draft,
  ];
  for (const draft of drafts)
    assert.equal((await written(instanceFrom(draft))).trim(), fixture("instance-v2.json"));
});

test("any rules survive a draft, a link, the autosave, a deck and a tag, as version 2", async () => {
  for (let seed = 1; seed <= 150; seed += 1) {
    const instance = ruledInstance(seed);
    const expected = await written(instance);
    const { version } = JSON.parse(expected);
    const draft = draftOf(instance);
    const view = viewOf({});
    const link = await encodeScene({ ...view, draft });
    const tab = newTab();
    new Autosave(tab, assert.fail).save({ draft, slot: {} }, view);
    const deck = storedDeck({ title: "", slides: [{ kind: "scene", draft, view }] });
    const entries = Object.values(tab.localStorage).map((text) => JSON.parse(text).version);
    assert.deepEqual([Number(link[0]), deck.version, ...entries], Array(4).fill(version));

    for (const back of [
      (await decodeScene(link)).draft,
      new Autosave(tab, assert.fail).restore().draft,
      readDeck(deck).slides[0].draft,
    ])
      assert.equal(await written(instanceFrom(back)), expected, `seed ${seed}`);
    const tag = Object.fromEntries(attributesOf(instanceFrom(draft), {}, "figure"));
    if (version === 2) assert.equal(await written(JSON.parse(tag.instance)), expected);
  }
});

test("a rule that is not filled in, or that version 1 ignores, is none", async () => {
  const plain = draftOf({ bins: [{ demand: 5 }], items: [6] });
  const waiting = withField(plain, "bins", 0, "maxLoad", "");
  const ignored = draftOf({ version: 1, bins: [{ demand: 5, maxLoad: 5 }], items: [6] });
  for (const draft of [waiting, ignored])
    assert.deepEqual(instanceFrom(draft), instanceFrom(plain));
});

test("a rule keeps its unit when the items come in another", async () => {
  const bins = [{ demand: 240, maxLoad: 250, jointLoss: 1.5 }];
  const before = draftOf({ sizeFormat: "0 cm", bins, items: [100] });
  const read = draftOf({ sizeFormat: "0 mm", bins: [], items: [1215, 1200] });
  const { draft } = await withHalf(client, before, read, { only: "items", adds: false });
  const { rules, sizeStyle } = await client.describe(instanceFrom(draft));
  assert.deepEqual(
    [rules.bins[0].maxLoad, rules.bins[0].jointLoss, sizeStyle.unit],
    [2500n, 15n, "mm"],
  );
});

test("any labels come back from a line, and brackets without a size are no label", () => {
  const below = seededBelow(7);
  const parts = ["a", "[", "]", "\\", "apart:", "group:", "2", " ", "é", "n", "\n", "\t"];
  const text = () =>
    Array.from({ length: below(4) }, () => parts[below(parts.length)])
      .join("")
      .trim();
  for (let round = 0; round < 2000; round += 1) {
    const labels = { group: text(), apart: text() };
    const { group = "", apart = "", text: rest } = labelsIn(withLabels("Milk 3.49", labels));
    assert.deepEqual([rest, { group, apart }], ["Milk 3.49", labels]);
  }
  for (const line of ["[4, 5]", "sizes = [4, 5]", "Milk [2l] 3.49"])
    assert.deepEqual(labelsIn(line), { text: line });
});

test("on one line, a label goes to the item that it follows", async () => {
  const typed = async (text) => (await typedItems(client, text)).items.map(lineOf);
  for (const [text, lines] of [
    ["4, 5 [a, b], 6×2 [apart: c]; 7", ["4", "5 [a, b]", "6 x2 [apart: c]", "7"]],
    ["3,49 [a]; 2,50 [b] [apart: c]", ["3.49 [a]", "2.50 [b] [apart: c]"]],
    ["Milk 3.49 [a], Total 3.49", ["Milk 3.49 [a]"]],
    ["4 [a\\], b]", ["4 [a\\], b]"]],
    ["[4, 5]", ["4", "5"]],
  ])
    assert.deepEqual(await typed(text), lines, text);
  const { items } = await typedItems(client, "3.49 [groceries]");
  assert.deepEqual(items, [{ size: "3.49", count: "", name: "", group: "groceries" }]);
});

test("the form gives back the rules and labels that it shows, and takes typed ones", async () => {
  const { maxLoad, accepts } = FILLETS.bins[0];
  const shown = { ...FILLETS, bins: [{ ...groupsOf("1000", ""), maxLoad, accepts }] };
  const form = new OwnList(new Stored(newTab())).shownFor(shown);
  assert.deepEqual((await draftFrom(client, form, shown)).draft, shown);

  const typed = { ...form, rules: '{"maxItems":"2"}', sizes: "Ann 600 [red] [apart: x]\n500 x2" };
  const { bins, items } = instanceFrom((await draftFrom(client, typed, shown)).draft);
  assert.deepEqual(JSON.parse(JSON.stringify([bins, items])), [
    [{ name: "Group", demand: "1000", count: "∞", maxItems: "2" }],
    [
      { name: "Ann", size: "600", group: "red", apart: "x" },
      { size: "500", count: "2" },
    ],
  ]);
  await assert.rejects(draftFrom(client, { ...form, rules: '{"maxLoad":"9"}' }, shown), {
    message: "The upper limit 9 is below the amount 1000.",
  });
});

test("the rule that is named is the one whose dropping earns most", async () => {
  const blamed = async (bins, items, cost) => {
    const instance = { bins, items };
    const board = { instance, summary: await client.describe(instance), settings: {} };
    const trial = { bin: 0, pins: { cover: [0], place: [] }, freePins: {}, cost };
    const { kind, phrase, answer } = await obstacleTo(client, board, trial, undefined);
    return [phrase ?? kind, answer?.revenue];
  };
  const tagged = [6, 6].map((size) => ({ size, apart: "x" }));
  assert.deepEqual(await blamed([{ demand: 10, maxItems: 5, maxLoad: 11 }], [6, 6]), [
    "no more than 11",
    1n,
  ]);
  assert.deepEqual(await blamed([{ demand: 10, maxItems: 5 }], tagged), ["apart", 1n]);
  assert.deepEqual(await blamed([{ demand: 10, maxItems: 1, maxLoad: 11 }], [6, 6]), ["own", 1n]);
  assert.deepEqual(await blamed([{ demand: 20, maxItems: 5 }], [6, 6]), ["none", undefined]);
  const rivals = [
    { demand: 10, maxLoad: 10 },
    { demand: 10, revenue: 5, maxItems: 1 },
  ];
  assert.deepEqual(await blamed(rivals, [10, 6, 6], 4n), ["no more than 10", 6n]);
  // Dropping the last bin's rule earns more, and the first bin costs just as much as before.
  const unrelated = [
    { demand: 10, revenue: 1, accepts: ["a"] },
    { demand: 10, revenue: 5, accepts: ["a"] },
    { demand: 2, revenue: 9, maxItems: 1, accepts: ["b"] },
  ];
  const items = [
    { size: 10, group: "a" },
    { size: 1, count: 2, group: "b" },
  ];
  assert.deepEqual(await blamed(unrelated, items, 4n), ["none", undefined]);
});

test("a rule that may not say what was meant is doubted", async () => {
  const doubt = async (rules, ...groups) => {
    const items = groups.map((group) => ({ size: 1, group }));
    return (await client.describe({ bins: [{ demand: 1, ...rules }], items })).rules.doubt;
  };
  assert.match(await doubt({ sameGroup: true }, undefined), /no item has one/);
  assert.match(await doubt({ sameGroup: true }, "Acme", "ACME"), /“ACME” and “Acme” count as two/);
  assert.match(await doubt({ accepts: ["cod"] }, "hake"), /No item has a group that bin A takes/);
  assert.match(await doubt({ maxLoad: 1100 }, "cod"), /same unit/);
  assert.equal(await doubt({ maxLoad: 2, accepts: ["cod", "eel"] }, "cod", "hake"), undefined);
});
