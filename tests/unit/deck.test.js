import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { deckFile, readDeckFile } from "../../www/app/deck/deck-file.js";
import { LESSON_PLAN } from "../../www/app/deck/lesson-plan.js";
import { decodeDeck, encodeDeck, readDeck, storedDeck } from "../../www/state/deck-format.js";
import { OwnDeck } from "../../www/state/own-deck.js";
import { newTab } from "../support/storage.js";

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");
const plain = (value) => JSON.parse(JSON.stringify(value));
const words = (title) => ({ kind: "text", title, text: "" });

test("version 1 of the deck opens whole, as JSON and as a link", async () => {
  const stored = JSON.parse(fixture("deck-v1.json"));
  const deck = readDeck(stored);
  assert.deepEqual(plain(storedDeck(deck)), stored);
  assert.deepEqual(await decodeDeck(fixture("deck-link-v1.txt")), deck);
  assert.deepEqual(
    [...new Set(deck.slides.map(({ kind }) => kind))],
    ["text", "lesson", "scene", "experiment"],
  );
  assert.equal(deck.slides.at(-1).table.figures[0].ours.high, Infinity);
});

test("a deck survives its link, and its file however that is saved", async () => {
  const deck = { ...LESSON_PLAN, title: "</script><!-- 週 é" };
  assert.deepEqual(plain(await decodeDeck(await encodeDeck(deck))), plain(deck));
  const text = deckFile(deck, "run()");
  assert.equal(text.split("</script>").length, 3);
  const savings = [
    text,
    `\ufeff${text.replaceAll("\n", "\r\n")}`,
    Buffer.from(`\ufeff${text}`, "utf16le"),
  ];
  for (const saved of savings)
    assert.deepEqual(plain(await readDeckFile(new File([saved], "a.html"))), plain(deck));
  await assert.rejects(
    readDeckFile(new File([text.slice(0, 900)], "a.html")),
    /a\.html is cut off/,
  );
  await assert.rejects(readDeckFile(new File(["<p>"], "a.html")), /a\.html holds no deck/);
});

test("a deck with any value replaced is read, or refused in words for the user", () => {
  const text = fixture("deck-v1.json");
  const paths = [];
  (function walk(value, path) {
    if (path.length > 0) paths.push(path);
    if (value && typeof value === "object")
      for (const key of Object.keys(value).slice(0, 12)) walk(value[key], [...path, key]);
  })(JSON.parse(text), []);
  for (const path of paths)
    for (const junk of [null, -1, "x", [], {}, true, 1e99]) {
      const data = JSON.parse(text);
      path.slice(0, -1).reduce((value, key) => value[key], data)[path.at(-1)] = junk;
      try {
        readDeck(plain(storedDeck(readDeck(data))));
      } catch ({ message }) {
        assert.match(message, /^Slide \d+ of this deck is damaged|not a deck|newer bincover/);
      }
    }
  const long = { version: 1, slides: Array(201).fill(words("")) };
  assert.throws(() => readDeck(long), /up to 200 slides/);
});

test("two tabs add to one deck, and a removal can be undone", () => {
  const browser = newTab();
  const one = new OwnDeck(browser);
  const other = new OwnDeck(browser);
  const titles = () =>
    one
      .read()
      .slides.map(({ title }) => title)
      .join("");
  one.add([words("a"), words("b")]);
  other.add([words("c")]);
  one.move(2, 1);
  one.move(0, -1);
  assert.equal(titles(), "acb");
  one.remove(0);
  one.remove();
  assert.equal(titles(), "");
  one.undo();
  one.undo();
  assert.equal(titles(), "acb");
});

test("a stored deck of a newer version is set aside, and not written over", () => {
  const browser = newTab();
  browser.localStorage.setItem("bincover.deck", '{"version":3}');
  const own = new OwnDeck(browser);
  own.read();
  assert.match(own.fault, /set aside.*newer bincover/);
  own.add([words("a")]);
  assert.equal(browser.localStorage.getItem("bincover.deck.unread"), '{"version":3}');
});
