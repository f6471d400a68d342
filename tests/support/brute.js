// Small instances, and their optima by a search that shares nothing with the solver or the checker.

/** A seeded source of whole numbers below a limit. */
export function dice(seed) {
  let state = seed;
  return (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
}

/** Whole numbers, with copies, unlimited bins, and bins that pay nothing. */
export function smallInstance(below, mostItems = 8) {
  const top = [6, 12, 40][below(3)];
  const bins = Array.from({ length: 1 + below(4) }, () => ({
    demand: 1 + below(2 * top),
    revenue: below(10),
    count: [1, 1, 1, 2, 3, "unlimited"][below(6)],
  }));
  return { bins, items: Array.from({ length: 2 + below(mostItems - 1) }, () => below(top + 1)) };
}

/** The most that each set of the items earns, as the bins come one by one. */
export function optimumOf({ bins, items }) {
  const loadOf = (set) => items.reduce((sum, size, at) => sum + ((set >> at) & 1) * size, 0);
  const loads = Array.from({ length: 2 ** items.length }, (_, set) => loadOf(set));
  let best = loads.map(() => 0);
  for (const { demand, revenue, count = 1 } of bins) {
    const copies = count === "unlimited" ? items.length : Math.min(count, items.length);
    for (let copy = 0; copy < copies; copy += 1) {
      const before = best;
      best = before.map((earned, set) => {
        let most = earned;
        for (let part = set; part > 0; part = (part - 1) & set)
          if (loads[part] >= demand) most = Math.max(most, before[set ^ part] + revenue);
        return most;
      });
    }
  }
  return best.at(-1);
}
