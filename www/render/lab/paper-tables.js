// The paper's Tables 1 to 4 with our figures beside its own, and three tables that it lacks.

import { HEURISTIC_PARTS, nameOf } from "../../api/algorithms.js";
import { agree, alphasOf, bandsTo, duel, mean, share, shareOf } from "./statistics.js";
import { textsOf } from "./table.js";

/** @import { Plan } from "../../api/calls/paper.js" */
/** @import { Estimate } from "./statistics.js" */
/** @import { Figure, Table } from "./table.js" */

/** @typedef {Plan["classes"][number]} Runs */

const groups = "bins × items";
/** With fewer instances, the intervals are so wide that almost anything would be in line. */
const FEWEST_JUDGED = 200;

/**
 * @param {Plan} plan
 * @returns {{ repeated: Table[], further: Table[] }}
 */
export function paperTables({ classes }) {
  const small = classes.filter(({ printed }) => printed.alpha);
  const large = classes.filter(({ printed }) => !printed.alpha);
  return {
    repeated: [
      ratios(small, "heuristic"),
      ratios(small, "hellwig"),
      duels(small, 2, "small", "As printed, the paper’s third class adds up to 98.11 %."),
      duels(
        large,
        3,
        "large",
        "A difference may come from the value ranges, or from either side’s reading of Hellwig.",
      ),
      times(large),
    ],
    further: [largeRatios(large), parts(classes), readings(classes)],
  };
}

/** @type {(runs: Runs, measure: string, ours: Estimate | undefined, paper?: number) => Figure} */
function percent({ label, printed }, measure, ours, paper) {
  const theirs =
    paper === undefined ? undefined : share((paper * printed.instances) / 100, printed.instances);
  return {
    group: label,
    measure,
    unit: "%",
    ours,
    paper,
    agrees: ours && theirs && ours.sample >= FEWEST_JUDGED ? agree(ours, theirs) : undefined,
  };
}

/** @param {Figure[]} figures */
function agreement(figures) {
  const judged = figures.filter(({ agrees }) => agrees !== undefined);
  if (judged.length === 0)
    return figures.some(({ ours }) => ours)
      ? `Under ${FEWEST_JUDGED} instances of a class are too few to compare with the paper.`
      : "";
  const gap = (/** @type {Figure} */ { ours, paper = 0 }) => Math.abs((ours?.value ?? 0) - paper);
  const differing = judged.filter(({ agrees }) => !agrees).sort((a, b) => gap(b) - gap(a));
  const count = `${judged.length - differing.length} of ${judged.length} figures are in line with the paper.`;
  if (differing.length === 0) return count;
  const { measure, group } = differing[0];
  const { ours, paper } = textsOf(differing[0]);
  return `${count} The widest gap is “${measure}” at ${group}: ${ours} against ${paper}.`;
}

/** @type {(classes: Runs[], id: string) => Table} */
function ratios(classes, id) {
  const figures = classes.flatMap((runs) => {
    const alphas = alphasOf(runs.main.result, id);
    return bandsTo([1.5, 2, 2.5, 3])
      .map(({ label, holds }, band) =>
        percent(runs, label, shareOf(alphas, holds), runs.printed.alpha?.[id][band]),
      )
      .filter(({ paper, ours }) => paper !== undefined || ours?.value);
  });
  const sum = classes[0].printed.alpha?.[id].reduce((total, part) => total + part).toFixed(2);
  return {
    id: `table-1-${id}`,
    title: `Table 1: α of ${nameOf(id)}`,
    groups,
    finding: agreement(figures),
    note: `α is optimum ÷ revenue. As printed, the paper’s first class adds up to ${sum} %.`,
    figures,
  };
}

/** @type {(classes: Runs[], number: number, size: string, note: string) => Table} */
function duels(classes, number, size, note) {
  const figures = classes.flatMap((runs) => {
    const { heuristic, hellwig } = runs.main.result.revenues;
    const measures = ["Heuristic more", "Equal", "Hellwig more"];
    return duel(heuristic, hellwig).map((ours, index) =>
      percent(runs, measures[index], ours, runs.printed.more[index]),
    );
  });
  const title = `Table ${number}: who earns more on ${size} instances`;
  return { id: `table-${number}`, title, groups, finding: agreement(figures), note, figures };
}

/** @type {(classes: Runs[]) => Table} */
function times(classes) {
  const figures = classes.flatMap(({ label, printed, main, hungarian }) => {
    /** @type {(measure: string, ms: number[], paper?: number) => Figure} */
    const seconds = (measure, ms, paper) => ({
      group: label,
      measure,
      unit: "s",
      ours: mean(ms, printed.instances / 1000),
      paper,
    });
    return [
      seconds("Heuristic, as shipped", main.result.times.heuristic),
      seconds(
        "Heuristic, with Hungarian",
        hungarian.result.times["heuristic-hungarian"],
        printed.seconds?.heuristic,
      ),
      seconds("Hellwig", main.result.times.hellwig, printed.seconds?.hellwig),
    ];
  });
  /** @type {(row: number, value: (figure: Figure) => number | undefined) => number} */
  const total = (row, value) =>
    figures.reduce(
      (sum, figure, index) => sum + (index % 3 === row ? (value(figure) ?? Number.NaN) : 0),
      0,
    );
  const [shipped, full, hellwig] = [0, 1, 2].map((row) => total(row, ({ ours }) => ours?.value));
  const printed = total(1, ({ paper }) => paper) / total(2, ({ paper }) => paper);
  return {
    id: "table-4",
    title: "Table 4: the time for 10,000 instances",
    groups,
    finding: Number.isFinite((shipped + full) / hellwig)
      ? `In the paper, Heuristic takes ${printed.toFixed(2)} times as long as Hellwig. Here it takes ${(shipped / hellwig).toFixed(2)} times as long as shipped, and ${(full / hellwig).toFixed(1)} times with the Hungarian step.`
      : "",
    note: "The paper’s times are from its own machine and code. Its Heuristic matches with the Hungarian algorithm; ours gets the same revenue by sorting, and so does our Hellwig. The Hungarian row is scaled up from a sample.",
    figures,
  };
}

/**
 * The least and the most of one measure, over the classes.
 * @param {Figure[]} figures
 * @param {string} measure
 */
function span(figures, measure) {
  const values = figures.flatMap((figure) =>
    figure.measure === measure && figure.ours ? [figure.ours.value] : [],
  );
  const least = Math.floor(Math.min(...values));
  const most = Math.ceil(Math.max(...values));
  return least === most ? `${least} %` : `${least}–${most} %`;
}

/** @type {(id: string, title: string, note: string, figures: Figure[], finding: string) => Table} */
const further = (id, title, note, figures, finding) => ({
  id,
  title,
  groups,
  finding: figures.some(({ ours }) => ours) ? finding : "",
  note,
  figures,
});

/** @type {(classes: Runs[]) => Table} */
function largeRatios(classes) {
  const figures = classes.flatMap((runs) => {
    const { result } = runs.sample;
    const each = ["heuristic", "hellwig"].flatMap((id) => {
      const alphas = alphasOf(result, id);
      /** @type {Figure} */
      const average = {
        group: runs.label,
        measure: `${nameOf(id)}, mean α`,
        unit: "",
        ours: mean(alphas),
      };
      return [
        percent(
          runs,
          `${nameOf(id)} optimal`,
          shareOf(alphas, (value) => value === 1),
        ),
        average,
      ];
    });
    return [
      percent(
        runs,
        "Optimum proved",
        shareOf(result.optima, (optimum) => optimum !== null),
      ),
      ...each,
    ];
  });
  return further(
    "large-alpha",
    "α on the large classes",
    "The paper could not compute these optima. Only instances whose optimum was proved count towards α.",
    figures,
    `The optimum was proved for ${span(figures, "Optimum proved")} of each sample. Heuristic reaches it on ${span(figures, "Heuristic optimal")}, and Hellwig on ${span(figures, "Hellwig optimal")}.`,
  );
}

/** @type {(classes: Runs[]) => Table} */
function parts(classes) {
  const figures = classes.flatMap((runs) => {
    const { revenues } = runs.sample.result;
    const best = revenues.heuristic;
    const winners = best.map((most, index) =>
      HEURISTIC_PARTS.filter((id) => revenues[id][index] === most),
    );
    return [
      ...HEURISTIC_PARTS.map((id) =>
        percent(
          runs,
          nameOf(id),
          shareOf(winners, (ids) => ids.length === 1 && ids[0] === id),
        ),
      ),
      percent(
        runs,
        "A tie",
        shareOf(winners, (ids) => ids.length > 1),
      ),
    ];
  });
  return further(
    "parts",
    "Which part of Heuristic wins",
    "A part wins if it earns more than each of the other three.",
    figures,
    `${HEURISTIC_PARTS.map((id) => `${nameOf(id)} wins ${span(figures, nameOf(id))}`).join(", ")}.`,
  );
}

/** @type {(classes: Runs[]) => Table} */
function readings(classes) {
  const measures = ["Smallest first earns more", "Equal", "Largest first earns more"];
  const figures = classes.flatMap((runs) => {
    const { revenues } = runs.sample.result;
    return duel(revenues.heuristic, revenues["heuristic-largest"]).map((ours, index) =>
      percent(runs, measures[index], ours),
    );
  });
  return further(
    "readings",
    "The two readings of Figure 2",
    "The paper’s Figure 2 covers a bin with several smaller items. Its pseudocode takes the smallest first, as the tables above do, but its text takes the largest first.",
    figures,
    `With smallest first, Heuristic earns more on ${span(figures, measures[0])} of a class. With largest first, on ${span(figures, measures[2])}.`,
  );
}
