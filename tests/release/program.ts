// A program written against the types of release 0.1.0. It must compile unchanged in every later
// release. It is never run.

import type {
  AlgorithmId,
  Bin,
  BincoverError,
  CoveredBin,
  ErrorCode,
  ExperimentOptions,
  ExperimentResult,
  GeneratedInstance,
  GenerateOptions,
  GraphPanel,
  Instance,
  Item,
  ListPanel,
  Panel,
  Parsed,
  ParseOptions,
  Picture,
  Preview,
  Problem,
  Progress,
  Proof,
  Quantity,
  Range,
  Role,
  Solution,
  SolveOptions,
  Source,
  Step,
  Trace,
} from "bincover";
import { experiment, generate, parse, solve, trace } from "bincover";
import type { BinCoveringElement } from "bincover/element";

const third: Quantity = "1/3";
const bin: Bin = { demand: 1, revenue: third, count: "unlimited", name: "A" };
const item: Item = { size: third, count: 2, name: "a" };
const instance: Instance = { version: 1, title: "T", bins: [bin], items: [item, 4, "2"] as const };
export const ids: AlgorithmId[] = [
  "branch-and-bound",
  "heuristic",
  "fair",
  "revenue",
  "efficiency",
  "matching",
  "hellwig",
  "hungarian",
  "exact",
  "next-fit",
  "next-fit-decreasing",
  "two-thirds",
  "three-quarters",
];
const options: SolveOptions = {
  algorithm: ids[0],
  timeLimitMs: 1,
  workBudget: 1,
  seed: 1,
  fill: "largest",
  first: "revenue",
  signal: AbortSignal.abort(),
  onProgress: (best: Progress) => best.elapsedMs + best.revenue,
};

const solution: Solution = await solve(instance, options);
const cover: CoveredBin = solution.bins[0];
export const numbers: number[] = [
  solution.revenue,
  solution.upperBound,
  cover.bin,
  cover.load,
  ...cover.items,
  ...solution.unusedItems,
];
export const flags: [boolean, true | undefined] = [solution.provenOptimal, solution.stopped];
export const texts: (string | undefined)[] = [
  solution.algorithm,
  solution.winner,
  ...solution.warnings,
];
export const proofs: (Proof | undefined)[] = [
  solution.provedBy,
  "pouring",
  "knapsack",
  "bin-completion",
  "column-generation",
  "enumeration",
];
export const mock: Solution = {
  algorithm: "mine",
  revenue: 1,
  upperBound: 1,
  provenOptimal: true,
  bins: [{ bin: 0, items: [0], load: 1 }],
  unusedItems: [],
  warnings: [],
};

const run: Trace = await trace(instance, { algorithm: String(ids[1]) });
const step: Step = run.steps[0];
export const pictures: Picture[] = [step, run.solution];
export const about: [
  string[],
  number,
  number,
  string,
  number | undefined,
  boolean,
  number,
  true | undefined,
] = [
  run.pseudocode,
  run.leftOut,
  step.line,
  step.text,
  step.bin,
  step.decides,
  step.leftOutBefore,
  step.bins[0].short,
];
const listed = ({ title, entries: [{ label, value, mark }] }: ListPanel) =>
  title + label + value + (mark === "won");
const drawn = ({ items, bins, edges: [[from, to, matched]] }: GraphPanel) =>
  matched ? items[from] + bins[to] : "";
export const panels: string[] = step.panels.map((panel: Panel) =>
  panel.kind === "list" ? listed(panel) : panel.kind === "graph" ? drawn(panel) : "",
);

const range: Range = [1, 2] as const;
const ranges: GenerateOptions = {
  bins: 2,
  items: range,
  demand: range,
  revenue: range,
  size: range,
  kind: "identical",
  seed: 1,
};
const random: GeneratedInstance = await generate(ranges);
export const total: number = random.items[0] + random.bins[0].demand + random.title.length;
const series: ExperimentOptions = {
  ...ranges,
  instances: 1,
  algorithms: ["heuristic-largest", "fair"] as const,
  workers: 1,
  workBudget: 1,
  fill: "smallest",
  onProgress: ({ done, total, result }) => done + total + result.seeds.length,
};
const result: ExperimentResult = await experiment(series);
export const columns: (number | null)[][] = [
  result.revenues.fair,
  result.times.fair,
  result.optima,
  result.bins,
  result.items,
  [result.milliseconds[result.algorithms[0]]],
];

export const sources: Source[] = ["", new Uint8Array(), new ArrayBuffer(0), new Blob()];
const roles: readonly Role[] = [
  "ignore",
  "bin-name",
  "demand",
  "revenue",
  "bin-count",
  "item-name",
  "size",
  "item-count",
  "kind",
];
const hints: ParseOptions = { name: "a", pick: 1, decimal: ",", encoding: "gbk", columns: roles };
const parsed: Parsed = await parse(sources[0], hints);
export const read: [
  Instance,
  string[],
  boolean,
  "bins" | "items" | undefined,
  string | undefined,
  string[],
  Preview | undefined,
] = [
  parsed.instance,
  parsed.warnings,
  parsed.format === "or-library",
  parsed.only,
  parsed.unit,
  parsed.choices,
  parsed.preview,
];

export const codes: ErrorCode[] = [
  "invalid-file",
  "unclear-columns",
  "unclear-number",
  "invalid-instance",
  "invalid-option",
  "too-large",
  "not-applicable",
  "aborted",
  "load-failed",
  "internal",
];
export const problems: Problem[] = [
  { cause: "" },
  { list: "bins", index: 0, field: "count", cause: "" },
];
export const explain = ({
  code,
  message,
  problems,
  preview,
}: BincoverError): [ErrorCode, string, Problem[], string[][] | undefined] => [
  code,
  message,
  problems,
  preview?.rows,
];

const figure: BinCoveringElement = document.createElement("bin-covering");
figure.instance = instance;
[figure.bins, figure.items, figure.src, figure.playground] = ["1:1", "1", "a.csv", null];
[figure.mode, figure.algorithm, figure.rival, figure.theme] = ["steps", "fair", "exact", "dark"];
[figure.step, figure.seed, figure.fill, figure.first] = [1, "2", "largest", "efficiency"];
figure.addEventListener("solve", ({ detail }) => detail.revenue.toFixed());
figure.addEventListener("click", ({ clientX }) => clientX.toFixed());
