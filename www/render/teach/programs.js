// Programs to start from, and a program's score in words. Their lines fit a narrow editor.

/** @import { Score } from "../../api/internal.js" */

export const PROGRAMS = {
  inOrder: {
    title: "In order",
    code: `function cover(bins, items, put) {
  // Fill each bin in turn, until it is covered.
  for (const bin of bins) {
    for (const item of items) {
      if (!item.placed && !bin.covered) {
        put(item, bin);
      }
    }
  }
}
`,
  },
  bestPayFirst: {
    title: "Best pay first",
    code: `function cover(bins, items, put) {
  bins.sort((a, b) => b.revenue - a.revenue);
  for (const bin of bins) {
    for (const item of items) {
      if (!item.placed && !bin.covered) {
        put(item, bin);
      }
    }
  }
}
`,
  },
  takingBack: {
    title: "Take back what falls short",
    code: `function cover(bins, items, put) {
  // Most pay for each unit of demand goes first.
  const rate = (bin) => bin.revenue / bin.demand;
  bins.sort((a, b) => rate(b) - rate(a));
  for (const bin of bins) {
    const stack = [];
    for (const item of items) {
      if (item.placed || bin.covered) continue;
      put(item, bin);
      stack.push(item);
    }
    if (bin.covered) continue;
    console.log("It still lacks", bin.lack);
    for (const item of stack) put(item, null);
  }
}
`,
  },
  efficiency: {
    title: "Efficiency",
    code: `function cover(bins, items, put) {
  // Most pay for each unit of demand goes first.
  bins.sort((a, b) =>
    b.revenue * a.demand - a.revenue * b.demand
    || b.revenue - a.revenue);
  items.sort((a, b) => a.size - b.size);

  for (const bin of bins) {
    const left = items.filter((x) => !x.placed);
    const small =
      left.filter((x) => x.size < bin.demand);
    const large = left[small.length];
    let total = 0;
    for (const item of small) total += item.size;

    if (large?.size === bin.demand) {
      put(large, bin);
    } else if (total >= bin.demand) {
      for (const item of small) {
        if (!bin.covered) put(item, bin);
      }
    } else if (large) {
      put(large, bin);
    }
  }
}
`,
  },
  online: {
    title: "Online: one item at a time",
    code: `function place(item, open) {
  // Finish a bin if that wastes little.
  for (const bin of open) {
    const waste = item.size - bin.lack;
    if (waste >= 0 && waste <= bin.demand / 10) {
      return bin;
    }
  }
  // Else add to one that stays short.
  for (const bin of open) {
    if (item.size < bin.lack) return bin;
  }
  // Else waste as little as possible.
  open.sort((a, b) => b.lack - a.lack);
  return open[0];
}
`,
  },
};

export const FIRST_PROGRAM = PROGRAMS.inOrder.code;

/** @param {string | undefined} code */
export const isOwnWork = (code) =>
  Boolean(code?.trim()) && Object.values(PROGRAMS).every((program) => program.code !== code);

/** The seed of the instances on which the page scores a program. */
export const PRACTICE_SEED = 0;

/**
 * It is rounded down, so that a share that is shown has been reached.
 * @param {Pick<Score, "revenue" | "optimum">} score
 */
export const percentOf = ({ revenue, optimum }) =>
  optimum === 0 ? 100 : Math.floor((1000 * revenue) / optimum) / 10;

/** @param {number} percent */
export const percentText = (percent) => `${percent.toFixed(1)}\u00a0%`;

/** @param {Score} score */
export const failuresText = ({ failures: { count, first } }) =>
  first
    ? `It fails on ${count.toLocaleString("en")} of them, and earns nothing there. ${first.message}`
    : "";
