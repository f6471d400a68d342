// What a user's code finds around it. This function is sent into the sandbox as text, so it may use
// nothing from outside itself. The code can tamper with all of it, which is why Rust checks each move.

/** @param {typeof import("./limits.js").OUTPUT} most */
export function guest(most) {
  const { parse, stringify } = JSON;
  /** A trace keeps fewer moves than this, and finding a move's line is slow. */
  const MOVES_WITH_LINES = 1000;

  /** @type {object[]} */
  const bins = [];
  /** @type {object[]} */
  const items = [];
  /** @type {Map<unknown, { index: number, demand: any, load: any }>} exact, and out of the code's reach */
  const ofBin = new Map();
  /** @type {Map<unknown, { index: number, size: any, bin: unknown }>} */
  const ofItem = new Map();
  let scale = 1;
  let isTraced = false;
  let moves = "";
  let moveCount = 0;
  /** @type {[movesBefore: number, text: string][]} */
  const logs = [];
  let logged = 0;

  /** @param {unknown} stack */
  const lineIn = (stack) => Number(/(?:\(|at )code:(\d+)/.exec(String(stack))?.[1] ?? 0);

  /**
   * A full stack ends at whichever call comes next, so the culprit is the caller before that.
   * @param {Error} error
   */
  const lineOf = ({ message, stack = "" }) =>
    lineIn(message === "stack overflow" ? stack.replace(/code:\d+/, "") : stack);

  /** @param {string} message is in plain words already */
  const misuse = (message) => Object.assign(new Error(message), { name: "Misuse" });

  /** @type {(value: any, depth: number) => string} */
  function shown(value, depth) {
    if (typeof value === "function") return "a function";
    if (typeof value !== "object" || value === null) return String(value);
    if (depth === 0) return "…";
    const isList = Symbol.iterator in value;
    const parts = [];
    for (const entry of isList ? value : Object.keys(value)) {
      parts.push(isList ? shown(entry, depth - 1) : `${entry}: ${shown(value[entry], depth - 1)}`);
      if (parts.length > 30) break;
    }
    if (parts.length > 30) parts[30] = "…";
    return isList ? `[${parts.join(", ")}]` : `{ ${parts.join(", ")} }`;
  }

  /** @param {unknown[]} values */
  function log(...values) {
    const text = values.map((value) => shown(value, 2)).join(" ");
    logged += text.length;
    if (logs.length >= most.lines || logged > most.characters)
      throw misuse("The code prints too much. A loop here may never end.");
    logs.push([moveCount, text.length > 300 ? `${text.slice(0, 300)}…` : text]);
  }

  /** @type {(bin: any, change: any) => void} */
  function load(bin, change) {
    const exact = ofBin.get(bin);
    if (!exact) return;
    exact.load += change;
    bin.load = Number(exact.load) / scale;
    bin.lack = Math.max(0, Number(exact.demand - exact.load)) / scale;
    bin.covered = exact.load >= exact.demand;
  }

  /** @type {(item: any, bin: any) => void} */
  function put(item, bin) {
    const exact = ofItem.get(item);
    const target = ofBin.get(bin);
    if (ofBin.has(item))
      throw misuse(
        "put got a bin for its item. The orders are cover(bins, items, put) and put(item, bin).",
      );
    if ([item, bin].some((one) => typeof one === "string" && /^\d+$/.test(one)))
      throw misuse("put got a place in a list. Write for (… of …), and not for (… in …).");
    if (!exact) throw misuse(`put needs one of the items, and got ${shown(item, 1)}.`);
    if (!target && bin !== null)
      throw misuse(`put needs one of the bins or null, and got ${shown(bin, 1)}.`);
    if (target && exact.bin)
      throw misuse("This item is in a bin already. Take it out first, with put(item, null).");
    if (moveCount >= most.moves)
      throw misuse("The code makes too many moves. A loop here may never end.");

    if (target) load(bin, exact.size);
    else load(exact.bin, -exact.size);
    exact.bin = bin;
    item.placed = bin !== null;
    const line = isTraced && moveCount < MOVES_WITH_LINES ? lineIn(new Error().stack) : 0;
    moves += `${exact.index} ${target ? target.index + 1 : 0} ${Math.max(0, line - 1)} `;
    moveCount += 1;
  }

  /**
   * Mulberry32, by Tommy Ettinger.
   * @param {number} seed
   */
  function randomFrom(seed) {
    let state = seed ^ Math.imul(Math.floor(seed / 2 ** 32), 0x9e3779b1);
    return () => {
      state = (state + 0x6d2b79f5) | 0;
      let bits = Math.imul(state ^ (state >>> 15), state | 1);
      bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
      return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
    };
  }

  /** @type {(...args: unknown[]) => any} the code's `cover` or `place` */
  let algorithm = () => {};
  /** @type {any[]} the open bins, by their lanes */
  const lanes = [];
  /** @type {any[]} the same, in the order that the code is given them */
  const open = [];
  let returnLine = 0;

  /** @param {import("../../../pkg/types.js").Turn[1][number]} news */
  function follow([lane, state]) {
    const old = lanes[lane];
    const [isNew, demand, revenue, load, lack] = state ?? [true];
    if (!isNew) return void Object.assign(old, { load, lack });
    const bin = state ? { demand, revenue, load, lack, covered: false } : undefined;
    lanes[lane] = bin;
    if (old) Object.assign(old, { lack: 0, covered: true });
    // Among bins that are all alike, the new one takes the covered one's place. Else it joins the end.
    const place = open.indexOf(old);
    if (bin && old && open.every((one) => one.demand === demand && one.revenue === revenue))
      open[place] = bin;
    else {
      if (old) open.splice(place, 1);
      if (bin) open.push(bin);
    }
  }

  Object.assign(globalThis, {
    console: { log, info: log, warn: log, error: log, debug: log, table: log },
    /** @param {number} line `returns.js` puts a call of this in each `return` of `place` */
    __returns(line) {
      returnLine = line;
    },
  });

  return {
    /** @param {string} json the seed, and whether lines are wanted */
    begin(json) {
      const [seed, wantsLines] = parse(json);
      isTraced = wantsLines;
      Math.random = randomFrom(seed);
    },

    /**
     * @param {unknown[]} defined what the code calls `cover` and `place`
     * @returns {string} the name of the one that it runs
     */
    adopt([cover, place]) {
      const name = cover ? "cover" : "place";
      algorithm = /** @type {any} */ (cover || place);
      if (!algorithm)
        throw misuse(
          "The code must define a function cover(bins, items, put), or place(item, open).",
        );
      if (/Async|Generator/.test(Object(algorithm)[Symbol.toStringTag]))
        throw misuse(`${name} must be a plain function, with no async and no *.`);
      return name;
    },

    /** @param {string} json the instance */
    cover(json) {
      /** @type {import("../../../pkg/types.js").CodeInput} */
      const input = parse(json);
      scale = input.scale;
      const isSafe =
        input.items.reduce((sum, [, units]) => sum + Number(units), 0) < 2 ** 53 &&
        input.bins.every(([, units]) => Number(units) < 2 ** 53);
      const exactly = isSafe ? Number : BigInt;
      for (const [demand, units, revenue] of input.bins) {
        const bin = { demand, revenue, load: 0, lack: demand, covered: false };
        ofBin.set(bin, { index: bins.length, demand: exactly(units), load: exactly(0) });
        bins.push(bin);
      }
      for (const [size, units] of input.items) {
        const item = { size, placed: false };
        ofItem.set(item, { index: items.length, size: exactly(units), bin: null });
        items.push(item);
      }
      algorithm(bins, items, put);
      return moves;
    },

    /** @param {string} json the next item. The later ones are not in the sandbox at all. */
    place(json) {
      /** @type {import("../../../pkg/types.js").Turn} */
      const [size, changes] = parse(json);
      changes.forEach(follow);
      moveCount += 1;
      returnLine = 0;
      const chosen = algorithm({ size, placed: false }, [...open]);
      const lane = chosen ? lanes.indexOf(chosen) : -1;
      if (typeof chosen === "number")
        throw misuse(`place returned the number ${chosen}. Return the bin itself, as in open[0].`);
      if (chosen && lane < 0)
        throw misuse(
          chosen.covered
            ? "place returned a bin that is covered, and so is no longer open."
            : `place must return one of the open bins or nothing, and returned ${shown(chosen, 1)}.`,
        );
      return `${lane + 1} ${returnLine} `;
    },

    logs: () => stringify(logs),

    /** @param {any} thrown */
    explain: (thrown) =>
      thrown instanceof Error
        ? stringify({
            name: thrown.name,
            message: thrown.message,
            line: lineOf(thrown),
            column: Number(/code:\d+:(\d+)/.exec(String(thrown.stack))?.[1]),
          })
        : stringify({ message: shown(thrown, 1) }),
  };
}
