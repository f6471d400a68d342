// Node runs a test's `after` hooks in the order of their adding, and skips the rest when one throws.
// A server would then stop under a page that is still loading, and the page would log an error.

const stacks = new WeakMap();

/** Runs `undo` when the test ends, before whatever was set up earlier is undone. */
export function atEnd(t, undo) {
  if (!stacks.has(t)) {
    stacks.set(t, []);
    t.after(() => unwind(stacks.get(t)));
  }
  stacks.get(t).push(undo);
}

async function unwind(stack) {
  if (stack.length === 0) return;
  try {
    await stack.pop()();
  } finally {
    await unwind(stack);
  }
}
