// The files that the page's Download menu and the command's --format both make.

import { DEFAULT_ALGORITHM } from "../api/client.js";
import { formatsOf } from "../text/numbers.js";
import { handout } from "./handout.js";
import { offlinePage } from "./offline.js";
import { drawingSvg } from "./svg.js";

/** @import { Client } from "../api/client.js" */
/** @import { Instance, Solution, SolveOptions } from "../api/index.js" */

/**
 * @typedef {object} Subject
 * @property {Client} client
 * @property {Instance} instance
 * @property {SolveOptions} options
 * @property {() => Promise<Solution>} solve is called only by the formats that need a solution
 * @property {number} [step] the step to draw, in the place of the solution
 * @property {string} [file] labels the result, where it is one of several
 *
 * @typedef {{ suffix: string, write: (subject: Subject) => Promise<string> }} Format
 */

/** @satisfies {Record<string, Format>} */
export const FORMATS = {
  json: {
    suffix: ".solution.json",
    write: async ({ solve, file }) => `${JSON.stringify({ file, ...(await solve()) })}\n`,
  },
  csv: {
    suffix: ".solution.csv",
    write: async ({ client, instance, solve, file }) =>
      client.writeSolution(instance, await solve(), file),
  },
  svg: { suffix: ".svg", write: svg },
  html: { suffix: ".html", write: async (subject) => offlinePage(subject, await svg(subject)) },
  handout: {
    suffix: ".steps.html",
    write: async (subject) => {
      const { client, instance, options } = subject;
      const trace = await client.trace(instance, options);
      return handout(
        instance.title,
        await client.describe(instance),
        await algorithmOf(subject),
        trace,
      );
    },
  },
  lp: { suffix: ".lp", write: ({ client, instance }) => client.writeInstance(instance, "lp") },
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
async function algorithmOf({ client, options: { algorithm = DEFAULT_ALGORITHM } }) {
  return (await client.algorithms()).filter(({ id }) => id === algorithm)[0];
}

/** @param {Subject} subject */
async function svg(subject) {
  const { client, instance, options, step: index } = subject;
  const [summary, { name }] = [await client.describe(instance), await algorithmOf(subject)];
  const { revenue } = formatsOf(summary);
  const title = instance.title ? [String(instance.title)] : [];
  const steps = index === undefined ? [] : (await client.trace(instance, options)).steps;
  if (index !== undefined && index < steps.length - 1) {
    const heading = [
      ...title,
      `${name} at step ${index + 1} of ${steps.length}, with ${revenue(steps[index].revenue)} earned`,
    ];
    return drawingSvg(summary, steps[index], { heading, flagged: steps[index].bin, steady: true });
  }
  const solution = await subject.solve();
  const verdict = solution.provenOptimal
    ? "which is optimal"
    : `and the optimum is at most ${revenue(solution.upperBound)}`;
  return drawingSvg(summary, solution, {
    heading: [...title, `${name} earns ${revenue(solution.revenue)}, ${verdict}`],
  });
}
