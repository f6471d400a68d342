// Seeded instances with rules.

/** @returns a function that draws a whole number below a count */
export function seededBelow(seed) {
  let state = seed * 7919;
  return (count) => {
    state = (state * 48271) % 2147483647;
    return state % count;
  };
}

const GROUPS = ["cod", 'hake, "smoked"', "=1+1", undefined];

/** Each bin has each rule by chance. Its lengths are multiplied by `unit`, with a little added. */
export function ruledInstance(seed, unit = 1) {
  const below = seededBelow(seed);
  const maybe = (value) => (below(3) === 0 ? value : undefined);
  const length = (units) => units * unit + (unit > 1 ? below(3) : 0);
  const bin = () => {
    const demand = length(8 + below(15));
    return {
      demand,
      revenue: 1 + below(9),
      count: 1 + below(2),
      maxItems: maybe(1 + below(4)),
      maxLoad: maybe(demand + length(below(4))),
      jointLoss: maybe(length(1 + below(3))),
      accepts: maybe(GROUPS.slice(below(3), 3)),
      sameGroup: maybe(true),
    };
  };
  const item = () => ({
    size: length(1 + below(13)),
    count: 1 + Number(below(4) === 0),
    group: GROUPS[below(4)],
    apart: seed % 2 === 0 ? maybe(`tag ${below(2)}`) : undefined,
  });
  return {
    bins: Array.from({ length: 1 + below(3) }, bin),
    items: Array.from({ length: 3 + below(6) }, item),
  };
}
