// Programs for the sandbox.

/** A program whose `cover` has this body, from line 2 on. */
export const covering = (body) => `function cover(bins, items, put) {\n${body}\n}\n`;

/** What a program gives to `console.log`. */
export async function printed(client, code, instance, options) {
  const { steps } = await client.trace(instance, { ...options, code });
  return steps.flatMap(({ panels }) => panels[0]?.entries.map(({ value }) => value) ?? []);
}

/** It finishes each bin with the smallest item that covers it, and else adds the largest. */
export const BEST_FIT = `function cover(bins, items, put) {
  bins.sort((a, b) => b.revenue / b.demand - a.revenue / a.demand);
  items.sort((a, b) => a.size - b.size);
  for (const bin of bins) {
    const stack = [];
    while (!bin.covered) {
      const left = items.filter((item) => !item.placed);
      const item = left.find((item) => item.size >= bin.lack) ?? left.at(-1);
      if (!item) break;
      put(item, bin);
      stack.push(item);
    }
    if (!bin.covered) for (const item of stack) put(item, null);
  }
}
`;
