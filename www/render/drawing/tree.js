// The search tree of a trace, as it stands after a step. It grows from left to right. A node's first
// child is on its row, and each later child starts a new one.

import { sketchOf } from "./sketch.js";

/** @import { Step } from "../../api/index.js" */

/**
 * @typedef {object} TreeNode
 * @property {TreeNode} [parent]
 * @property {number} depth
 * @property {number} row
 * @property {string} decision
 * @property {string} bound nothing below it earns more
 * @property {number} revenue of the bins covered on the way to it
 * @property {string} [cut] why the search went no further
 * @property {string} [best] its revenue, if that was the best so far
 */

/**
 * @param {Step[]} steps
 * @returns {TreeNode[]} in the order of the search, so the last is where it is now
 */
export function treeOf(steps) {
  /** @type {TreeNode[]} */
  const nodes = [];
  /** @type {TreeNode[]} */
  const path = [];
  for (const step of steps) {
    const { node, cut, best } = sketchOf(step);
    const last = nodes.at(-1);
    if (last && cut) last.cut = cut;
    // Another method may have found it, outside the tree.
    if (last && best && last.depth > 0 && last.revenue === step.revenue) last.best = best;
    if (!node) continue;
    const [depth, decision, bound] = node;
    if (last && depth === 0) {
      nodes[0].bound = bound;
      continue;
    }
    const parent = path[depth - 1];
    const row = last ? last.row + Number(parent !== last) : 0;
    path[depth] = { parent, depth, row, decision, bound, revenue: step.revenue };
    nodes.push(path[depth]);
  }
  return nodes;
}

/**
 * The last rows of a tree, and the columns that end at its last node. The nodes that lead to the
 * first of those rows move down to it, so every path can be read from its start.
 * @param {TreeNode[]} nodes
 * @param {number} rows
 * @param {number} columns
 * @returns {Map<TreeNode, { row: number, column: number }>}
 */
export function placesOf(nodes, rows, columns) {
  const { row = 0, depth = 0 } = nodes.at(-1) ?? {};
  const top = Math.max(0, row + 1 - rows);
  const left = Math.max(0, depth + 1 - columns);
  const shown = nodes.filter((node) => node.row >= top);
  while (shown[0]?.parent) shown.unshift(shown[0].parent);
  return new Map(
    shown.map((node) => [node, { row: Math.max(0, node.row - top), column: node.depth - left }]),
  );
}
