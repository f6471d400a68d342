// The two standard integer programs for bin covering, for the peer to solve.

/**
 * @typedef {object} Numbers an instance of whole numbers, with equal sizes grouped
 * @property {{ demand: number, revenue: number, count: number }[]} bins
 * @property {{ size: number, count: number }[]} items largest first
 * @property {number} totalSize
 * @property {number} [earning] With this, the gain is the load negated, and the bins must pay this much.
 *
 * @typedef {object} Program maximize the gain of integer variables from 0 to `upper`
 * @property {{ gain: number, upper: number }[]} variables
 * @property {{ terms: [variable: number, coefficient: number][], most: number }[]} rows
 */

const MAX_ARCS = 400_000;
const MAX_VARIABLES = 2_000_000;

/** @type {Record<string, (numbers: Numbers) => Program | undefined>} undefined if it is too large */
export const MODELS = { assign, flow };

/**
 * A yes or no for each bin, and a count for each bin and size.
 * @param {Numbers} numbers
 */
function assign({ bins, items, totalSize, earning }) {
  if (bins.reduce((sum, { count }) => sum + count, 0) * items.length > MAX_VARIABLES)
    return undefined;
  /** @type {Program} */
  const { variables, rows } = {
    variables: [],
    rows: items.map(({ count }) => ({ terms: [], most: count })),
  };
  /** @type {Program["rows"][number]} */
  const allDemands = { terms: [], most: totalSize };
  /** @type {Program["rows"][number]} */
  const allRevenues = { terms: [], most: -(earning ?? 0) };
  for (const { demand, revenue } of bins.flatMap((bin) => Array(bin.count).fill(bin))) {
    const covered = variables.push({ gain: earning ? 0 : revenue, upper: 1 }) - 1;
    allRevenues.terms.push([covered, -revenue]);
    /** @type {Program["rows"][number]} */
    const reached = { terms: [[covered, demand]], most: 0 };
    items.forEach(({ size, count }, item) => {
      const copies = variables.push({ gain: earning ? -size : 0, upper: count }) - 1;
      reached.terms.push([copies, -Math.min(size, demand)]);
      rows[item].terms.push([copies, 1]);
    });
    rows.push(reached);
    allDemands.terms.push([covered, demand]);
  }
  return { variables, rows: [...rows, allDemands, ...(earning ? [allRevenues] : [])] };
}

/**
 * Arc flow. Nodes are loads. Item arcs lead up, largest size first; loss arcs lead down to the
 * next load; and each bin is an arc from its demand back to 0.
 * @param {Numbers} numbers
 */
function flow({ bins, items }) {
  const top = Math.max(...bins.map(({ demand }) => demand));
  const paths = bins.reduce((sum, { count }) => sum + count, 0);
  /** @type {Program} */
  const { variables, rows } = { variables: [], rows: [] };
  /** @type {Map<number, [number, number][]>} what leaves each load, less what arrives */
  const balances = new Map([[0, []]]);
  /** @type {(from: number, to: number, gain: number, upper: number) => number} */
  const addArc = (from, to, gain, upper) => {
    const arc = variables.push({ gain, upper }) - 1;
    for (const [load, sign] of [
      [from, 1],
      [to, -1],
    ]) {
      if (!balances.has(load)) balances.set(load, []);
      balances.get(load)?.push([arc, sign]);
    }
    return arc;
  };

  for (const { size, count } of items) {
    const tails = new Set();
    for (const start of balances.keys()) {
      for (let copy = 0; copy < count && start + copy * size < top; copy += 1)
        tails.add(start + copy * size);
    }
    if (variables.length + tails.size > MAX_ARCS) return undefined;
    rows.push({
      terms: [...tails].map((tail) => [addArc(tail, Math.min(top, tail + size), 0, count), 1]),
      most: count,
    });
  }
  for (const { demand, revenue, count } of bins) addArc(demand, 0, revenue, count);
  const loads = [...balances.keys()].sort((a, b) => a - b).slice(1);
  for (let index = 1; index < loads.length; index += 1)
    addArc(loads[index], loads[index - 1], 0, paths);
  for (const load of loads) rows.push({ terms: balances.get(load) ?? [], most: 0 });
  return { variables, rows };
}

/**
 * The gain of a peer's answer, rounded to whole numbers. It is undefined if that breaks a row.
 * @param {Program} program
 * @param {ArrayLike<number>} values
 */
export function checkedGain({ variables, rows }, values) {
  const whole = Array.from(values, Math.round);
  const valid =
    variables.every(({ upper }, variable) => whole[variable] >= 0 && whole[variable] <= upper) &&
    rows.every(
      ({ terms, most }) =>
        terms.reduce((sum, [variable, times]) => sum + times * whole[variable], 0) <= most,
    );
  return valid
    ? variables.reduce((sum, { gain }, variable) => sum + gain * whole[variable], 0)
    : undefined;
}
