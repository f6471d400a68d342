// The files that the page's Download menu and the command's --format both make.

import { algorithmOf } from "../api/algorithms.js";
import { amountsOf } from "../render/text/numbers.js";
import { revenueOf } from "../render/totals.js";
import { handout } from "./handout.js";
import { offlinePage } from "./offline.js";
import { drawingSvg } from "./svg.js";

/** @import { Client } from "../api/client.js" */
/** @import { Instance, SolveOptions } from "../api/index.js" */
/** @import { Answer } from "../api/internal.js" */

/**
 * @typedef {object} Subject
 * @property {Client} client
 * @property {Instance} instance
 * @property {SolveOptions} options
 * @property {() => Promise<Answer>} solve is called only by the formats that need a solution
 * @property {(warning: string) => void} [warn] hears of what to beware of in the file
 * @property {number} [step] the step to draw, in the place of the solution
 * @property {boolean} [untitled] whether a drawing goes without the lines above it
 * @property {string} [file] labels the result, where it is one of several
 *
 * @typedef {{ suffix: string, write: (subject: Subject) => Promise<string> }} Format
 */

/** The formats that show a solution and nothing else, and so can show one that obeys pins. */
export const PINNED_FORMATS = ["json", "csv", "svg"];

/** @satisfies {Record<string, Format>} */
export const FORMATS = {
  json: {
    suffix: ".solution.json",
    write: async ({ solve, file }) => `${JSON.stringify({ file, ...(await solve()).solution })}\n`,
  },
  csv: {
    suffix: ".solution.csv",
    write: async ({ client, instance, solve, file }) =>
      client.writeSolution(instance, (await solve()).solution, file),
  },
  svg: { suffix: ".svg", write: svg },
  html: { suffix: ".html", write: async (subject) => offlinePage(subject, await svg(subject)) },
  handout: {
    suffix: ".steps.html",
    write: async ({ client, instance, options }) => {
      const trace = await client.trace(instance, options);
      return handout(
        instance.title,
        await client.describe(instance),
        algorithmOf(options.algorithm),
        trace,
      );
    },
  },
  lp: {
    suffix: ".lp",
    async write({ client, instance, warn }) {
      const text = await client.writeInstance(instance, "lp");
      const warning = await client.lpWarning(instance);
      if (warning) warn?.(warning);
      return text;
    },
  },
  "instance-json": {
    suffix: ".instance.json",
    write: ({ client, instance }) => client.writeInstance(instance, "json"),
  },
  "instance-csv": {
    suffix: ".instance.csv",
    write: ({ client, instance }) => client.writeInstance(instance, "csv"),
  },
};

/** @param {Subject} subject */
async function svg(subject) {
  const { client, instance, options, step: index, untitled } = subject;
  const summary = await client.describe(instance);
  const { name } = algorithmOf(options.algorithm);
  const { revenue } = amountsOf(summary);
  const title = instance.title ? [String(instance.title)] : [];
  const steps = index === undefined ? [] : (await client.trace(instance, options)).steps;
  if (index !== undefined && index < steps.length - 1) {
    const heading = [
      ...title,
      `${name} at step ${index + 1} of ${steps.length}, with ${revenue(revenueOf(summary, steps[index]))} earned`,
    ];
    const flagged = steps[index].bin;
    return drawingSvg(summary, steps[index], { heading, untitled, flagged, steady: true });
  }
  const { solution, revenue: earned, bound } = await subject.solve();
  const verdict = solution.provenOptimal
    ? "which is optimal"
    : `and the optimum is at most ${revenue(bound)}`;
  const pinned = (options.cover?.length ?? 0) + (options.place?.length ?? 0) > 0;
  return drawingSvg(summary, solution, {
    untitled,
    heading: [
      ...title,
      `${pinned ? "With its pins, this" : name} earns ${revenue(earned)}, ${verdict}`,
    ],
  });
}
