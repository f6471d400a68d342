// A user who works on the page's state, beside a plain model of what the instance should then be.
//
// The model has each row by its name, with its amount in millimetres, or as its digits where the
// instance has no unit. Each action changes the page, and gives the model that must follow.

import { moveDemand } from "../../www/state/demand-line.js";
import { instanceFrom } from "../../www/state/draft.js";
import { withField, withoutBin, withRows } from "../../www/state/edits.js";
import { Importer } from "../../www/state/importer.js";
import { draftFrom, OwnList, showOwnList } from "../../www/state/own-list.js";
import { NO_PINS, replacing, withPins } from "../../www/state/pins.js";
import { Stored } from "../../www/state/stored.js";
import { Workspace } from "../../www/state/workspace.js";

export const MM = { "": 1, mm: 1, cm: 10, m: 1000, in: 25.4, ft: 304.8 };
const AMOUNT = { bins: "demand", items: "size" };
const MOVES = [{ item: 0, bin: 0, copy: 0 }];

/** Ways to type the number `n`, each with its amount and its unit. */
const TYPED = [
  (n) => [`${n}`, n],
  (n) => [`${n},5`, n + 0.5],
  (n) => [`${n} 1/2`, n + 0.5],
  (n) => [`${n}.4 m`, n + 0.4, "m"],
  (n) => [`${n} ft`, n, "ft"],
  (n) => [`${n}' 4"`, 12 * n + 4, "in"],
  (n) => [`1,${n + 100}.00 cm`, 1100 + n, "cm"],
];

const pick = (list, choice) => list[choice % list.length];
const without = (rows, name) =>
  Object.fromEntries(Object.entries(rows).filter(([n]) => n !== name));
const scaled = (rows, factor) =>
  Object.fromEntries(Object.entries(rows).map(([name, amount]) => [name, amount * factor]));

let names = 0;
const newName = () => `${pick(["Nuts, salted", "Cola 330", "Tea", 'Pipe 1"'], names)} ${++names}`;

export class Tab {
  /** What Undo and Redo must bring back. */
  past = [];
  future = [];

  constructor(client, storages, model) {
    Object.assign(this, { client, storages, model });
    this.open();
  }

  open() {
    this.workspace = new Workspace(this.storages, () => {});
    this.form = new OwnList(new Stored(this.storages, "sessionStorage"));
    this.importer = new Importer(this.client, this.workspace, {
      slow() {},
      imported: (_, told) => (this.told = told),
      refused(_, { error }) {
        throw error;
      },
    });
  }

  get draft() {
    return this.workspace.draft;
  }

  summary() {
    return this.client.describe(instanceFrom(this.draft));
  }

  /** A step that can be undone. */
  become(changes) {
    this.past.push(this.model);
    this.future = [];
    const model = { ...this.model, played: false, ...changes };
    const stays = ([item, bin]) => item in model.items && bin in model.bins;
    this.model = { ...model, pins: model.pins.filter(stays) };
  }

  /** The same, for a change by hand to one row. Without an amount, the row is removed. */
  change(list, name, amount) {
    const { [list]: rows, touched } = this.model;
    this.become({
      [list]: amount === undefined ? without(rows, name) : { ...rows, [name]: amount },
      touched: [...touched, name],
    });
  }
}

/** With no format, a bare number takes its unit from the first field that names one. */
const listToEdit = (tab, choice) =>
  tab.draft.sizeFormat ? pick(["bins", "items"], choice) : "items";

function fileOf(choices, unit, otherUnit) {
  const rows = choices.map((choice) => ({ name: newName(), sizes: [choice + 100, choice + 7] }));
  const headings = [unit, otherUnit].map((one) => (one ? ` (${one})` : ""));
  const lines = rows.map(({ name, sizes }) => [`"${name.replaceAll('"', '""')}"`, ...sizes].join());
  const content = [`name,length${headings[0]},width${headings[1]}`, ...lines].join("\n");
  return { rows, units: [unit, otherUnit], content };
}

const itemsOf = ({ rows, units }, column, unit) =>
  Object.fromEntries(
    rows.map(({ name, sizes }) => [name, sizes[column] * MM[units[column] || unit]]),
  );

/** Every row that is not skipped is ticked, because one may be the sum of others by chance. */
const editsFor = (column, skip) => [
  {
    columns: ["item-name", ...(column ? ["ignore", "size"] : ["size", "ignore"])],
    keep: [1, 2, 3, 4],
    skip,
  },
];

async function take(tab, [a, b, c], adds) {
  const before = tab.model;
  const units = pick(
    [
      ["cm", "mm"],
      ["m", "cm"],
      ["in", "ft"],
      ["", ""],
    ],
    a,
  );
  const file = fileOf([a, b, b, c], ...units);
  const sources = [{ content: file.content, adds, keepsBins: true, edits: editsFor(0, []) }];
  await tab.importer.take(sources);

  // A number may change its meaning only in a way that the user is told of.
  const { code, to } = tab.told.unitChange ?? {};
  const kept = adds ? before.unit : "";
  const unit = code === "assumed" ? to : kept || units[0];
  const factor = code === "dropped" ? 1 / MM[before.unit] : before.unit ? 1 : MM[unit];
  tab.become({
    unit,
    bins: scaled(before.bins, factor),
    items: { ...(adds && scaled(before.items, factor)), ...itemsOf(file, 0, unit) },
    touched: [],
    reading: { sources, file, adds, column: 0, skip: [], unit, hadUnit: Boolean(before.unit) },
  });
}

export const ACTIONS = {
  type(tab, [a, b, c]) {
    const list = listToEdit(tab, a);
    if (tab.draft[list].length === 0) return;
    const index = b % tab.draft[list].length;
    const ways = tab.draft.sizeFormat ? TYPED : TYPED.slice(0, 3);
    const [text, amount, unit = tab.model.unit] = pick(ways, c)(1 + (a % 50));
    if (!tab.draft.sizeFormat && /[a-z"]/.test(tab.draft[list][index][AMOUNT[list]])) return;
    tab.workspace.edit(withField(tab.draft, list, index, AMOUNT[list], text));
    tab.change(list, tab.draft[list][index].name, amount * MM[unit]);
  },

  add(tab, [a, b]) {
    const list = pick(["bins", "items"], a);
    const name = newName();
    const amount = 1 + b;
    const blank = list === "bins" ? { revenue: "", count: "" } : { count: "" };
    const row = { name, ...blank, [AMOUNT[list]]: `${amount}` };
    tab.workspace.edit(withRows(tab.draft, list, [...tab.draft[list], row]));
    tab.change(list, name, amount * MM[tab.model.unit]);
  },

  remove(tab, [a, b]) {
    const list = listToEdit(tab, a);
    const rows = tab.draft[list];
    if (rows.length < 3) return;
    const index = 1 + (b % (rows.length - 1));
    const left = list === "bins" ? withoutBin(rows, index) : rows.toSpliced(index, 1);
    tab.workspace.edit(withRows(tab.draft, list, left));
    tab.change(list, rows[index].name);
  },

  async drag(tab, [a, b]) {
    const bin = a % tab.draft.bins.length;
    const { unit } = (await tab.summary()).sizeStyle;
    await moveDemand(tab.client, tab.workspace, bin, `${1 + b}`, unit);
    tab.change("bins", tab.draft.bins[bin].name, (1 + b) * MM[unit]);
  },

  pin(tab, [a, b]) {
    const { bins, items, pins = NO_PINS } = tab.draft;
    if (items.length === 0) return;
    const item = a % items.length;
    const bin = b % bins.length;
    tab.workspace.edit(withPins(tab.draft, replacing(pins, -1, { item, bin, copy: 0 })));
    const { played, pins: earlier } = tab.model;
    tab.become({ played, pins: [...earlier, [items[item].name, bins[bin].name]] });
  },

  play(tab) {
    tab.workspace.look({ moves: MOVES });
    tab.model = { ...tab.model, played: true };
  },

  paste: (tab, choices) => take(tab, choices, true),

  open: (tab, choices) => take(tab, choices, false),

  /** In Check the reading, a row is ticked or unticked, or another column becomes the size. */
  async correct(tab, [a, b]) {
    const { reading: old, items, touched, unit } = tab.model;
    if (!old) return;
    const row = 1 + (a % 3);
    const reading = { ...old };
    if (b % 3 === 0 && old.hadUnit && old.file.units[0]) reading.column = 1 - old.column;
    else if (old.skip.includes(row)) reading.skip = old.skip.filter((other) => other !== row);
    else reading.skip = [...old.skip, row];
    const { sources, file, column, skip } = reading;
    sources[0].edits = editsFor(column, skip);
    await tab.importer.take(sources);

    const read = itemsOf(file, column, reading.unit);
    const next = { ...items };
    const isRead = (index) => !skip.includes(index + 1);
    const stillTouched = touched.filter((name) =>
      file.rows.every((one, index) => one.name !== name || isRead(index)),
    );
    for (const [index, { name }] of file.rows.entries()) {
      if (!isRead(index)) delete next[name];
      else if (!stillTouched.includes(name)) next[name] = read[name];
    }
    const format = reading.adds ? unit : file.units[column] || unit;
    tab.become({ items: next, touched: stillTouched, reading, unit: format });
  },

  /** Types a line in Use my own numbers, and leaves without sending it. */
  scribble(tab) {
    const { sizes } = tab.form.shownFor(tab.draft);
    if (!sizes.includes("Scribble")) tab.form.type(tab.draft, "sizes", `${sizes}\nScribble 3`);
  },

  async submit(tab, [a]) {
    const name = newName();
    const lines = tab.form.shownFor(tab.draft).sizes.split("\n");
    const typed = [`"${name.replaceAll('"', '""')}" ${1 + a}`, "Total 99"];
    const sizes = [...lines.filter((line) => !line.includes("Scribble")), ...typed];
    tab.form.type(tab.draft, "sizes", sizes.join("\n"));
    const { draft } = await draftFrom(tab.client, tab.form.shownFor(tab.draft), tab.draft);
    tab.form.forget();
    showOwnList(tab.workspace, draft);
    tab.change("items", name, (1 + a) * MM[tab.model.unit]);
  },

  undo: (tab) => travel(tab, -1, tab.past, tab.future),

  redo: (tab) => travel(tab, 1, tab.future, tab.past),

  reload(tab, [a]) {
    // A phone may end a page without a word.
    if (a % 2) tab.workspace.leave();
    tab.open();
    Object.assign(tab, { past: [], future: [], model: { ...tab.model, reading: undefined } });
  },
};

function travel(tab, direction, from, to) {
  if (from.length === 0) return;
  tab.workspace.travel(direction);
  to.push(tab.model);
  tab.model = from.pop();
}
