/** A number of 0 or more: `4`, `2.5`, or text such as `"2.5"` and `"1/3"`. Arithmetic is exact. */
export type Quantity = number | string;

export interface Bin {
  /** The load that covers the bin. More than 0. */
  demand: Quantity;
  /** What it pays when covered. Default 1. */
  revenue?: Quantity;
  /** How many there are, or `"unlimited"`. Default 1. */
  count?: Quantity;
  name?: string;
}

export interface Item {
  size: Quantity;
  /** How many there are. Default 1. */
  count?: Quantity;
  name?: string;
}

export interface Instance {
  version?: number;
  title?: string;
  bins: readonly Bin[];
  items: readonly (Item | Quantity)[];
}

export interface CoveredBin {
  /** An index into the instance's bins. It repeats once per covered copy. */
  bin: number;
  /** Indices into the instance's items, from the bottom of the stack up, one per copy. */
  items: number[];
  load: number;
}

export type Proof = "pouring" | "knapsack" | "bin-completion" | "column-generation" | "enumeration";

export interface Solution {
  algorithm: string;
  revenue: number;
  /** No solution of the instance earns more. */
  upperBound: number;
  /** True only when `upperBound` equals `revenue`. */
  provenOptimal: boolean;
  /** If it is proved optimal: by what. */
  provedBy?: Proof;
  /** For `heuristic`: the id of the part that won. */
  winner?: string;
  /** Present when the time limit or the work budget ended the run. */
  stopped?: true;
  bins: CoveredBin[];
  unusedItems: number[];
  warnings: string[];
}

/** The best solution and bound so far. */
export interface Progress extends Solution {
  elapsedMs: number;
}

export type AlgorithmId =
  | "branch-and-bound"
  | "heuristic"
  | "fair"
  | "revenue"
  | "efficiency"
  | "matching"
  | "hellwig"
  | "hungarian"
  | "exact"
  | "next-fit"
  | "next-fit-decreasing"
  | "two-thirds"
  | "three-quarters";

export interface SolveOptions {
  /** Default `"branch-and-bound"`. */
  algorithm?: AlgorithmId | (string & {});
  /** After this long, `solve` resolves with the best so far. Default 10,000; may be `Infinity`. */
  timeLimitMs?: number;
  /** Like the time limit, but in units of work, so the result is the same on every machine. */
  workBudget?: number;
  /** Seeds every random choice. Default 0. */
  seed?: number;
  /** Which smaller items a greedy algorithm stacks first. Default `"smallest"`. */
  fill?: "smallest" | "largest";
  /** The queue that `fair` starts with. Without it, a coin drawn from `seed` decides. */
  first?: "revenue" | "efficiency";
  /** Aborting rejects the call with an `AbortError`. */
  signal?: AbortSignal;
  /** Called when a search has a better solution or bound. */
  onProgress?: (progress: Progress) => void;
}

/** Where every item is. A solution is one too. */
export interface Picture {
  /** What the covered bins pay. */
  revenue: number;
  /** The bins that hold items. One whose load is below its demand has `short`. */
  bins: (CoveredBin & { short?: true })[];
  unusedItems: number[];
}

export interface ListPanel {
  kind: "list";
  title: string;
  entries: { label: string; value: string; mark: "plain" | "current" | "won" | "lost" }[];
}

export interface GraphPanel {
  kind: "graph";
  title: string;
  items: string[];
  bins: string[];
  edges: [item: number, bin: number, matched: boolean][];
}

/** A part of what an algorithm is reasoning about. */
export type Panel = ListPanel | GraphPanel;

/** One thing that an algorithm did, and the whole picture after it. */
export interface Step extends Picture {
  /** An index into the pseudocode. */
  line: number;
  /** What happened and why, with the actual numbers. */
  text: string;
  /** The bin that the step is about. */
  bin?: number;
  /** Whether a greedy algorithm covered that bin here, or left it uncovered. */
  decides: boolean;
  /** How many steps were left out just before this one. */
  leftOutBefore: number;
  panels: Panel[];
}

export interface Trace {
  pseudocode: string[];
  /** At most 1,000. The last one shows the solution. */
  steps: Step[];
  /** How many steps were left out in all. */
  leftOut: number;
  solution: Solution;
}

/** Whole numbers from `low` to `high`, both included, or one fixed number. */
export type Range = readonly [low: number, high: number] | number;

export interface GenerateOptions {
  /** The number of bins. Default `[6, 8]`. */
  bins?: Range;
  /** The number of items. Default `[7, 10]`. */
  items?: Range;
  /** Default `[1, 10]`. */
  demand?: Range;
  /** Default `[1, 100]`. */
  revenue?: Range;
  /** Default `[1, 8]`. */
  size?: Range;
  /** Default `"generalized"`. With `"identical"`, every bin is like the first. */
  kind?: "generalized" | "revenue-equals-demand" | "identical";
  /** Without it, a fresh one is drawn. The instance's title names it. */
  seed?: number;
}

export interface GeneratedInstance extends Instance {
  title: string;
  bins: { demand: number; revenue: number }[];
  items: number[];
}

export interface ExperimentOptions
  extends Omit<GenerateOptions, "seed">,
    Pick<SolveOptions, "fill" | "first" | "signal"> {
  /** How many instances, up to 1,000,000. Default 1,000. */
  instances?: number;
  /** Default `["heuristic", "hellwig", "branch-and-bound"]`. */
  algorithms?: readonly (
    | AlgorithmId
    | "heuristic-largest"
    | "heuristic-hungarian"
    | (string & {})
  )[];
  /** Seeds the whole experiment. Default 0. */
  seed?: number;
  /** What `branch-and-bound` may spend on one instance. Default 20,000,000. */
  workBudget?: number;
  /** Default one for each core. No more than 4 are used, and the revenues do not depend on it. */
  workers?: number;
  /** `result` holds the first `done` instances, and keeps them if the run is aborted. */
  onProgress?: (progress: { done: number; total: number; result: ExperimentResult }) => void;
}

/** Each list has one entry for each instance. */
export interface ExperimentResult {
  algorithms: string[];
  revenues: Record<string, number[]>;
  /** Each algorithm's time in all. */
  milliseconds: Record<string, number>;
  /** The milliseconds of each run. A browser's clock is coarse, so average them. */
  times: Record<string, number[]>;
  /** The optimum where an algorithm proved it, and otherwise null. */
  optima: (number | null)[];
  /** With its seed, `generate` draws an instance again, and `solve` repeats a run. */
  seeds: number[];
  /** How many bins and items each instance has. */
  bins: number[];
  items: number[];
}

/** A file's content. */
export type Source = string | ArrayBufferLike | ArrayBufferView | Blob;

/** What a column of a table holds. A `"kind"` column says "bin" or "item" in each row. */
export type Role =
  | "ignore"
  | "bin-name"
  | "demand"
  | "revenue"
  | "bin-count"
  | "item-name"
  | "size"
  | "item-count"
  | "kind";

export interface ParseOptions {
  /** The file's name. The format is told from the content. */
  name?: string;
  /** One of a file's several problems or sheets, by its name or its number from 1. */
  pick?: string | number;
  /** Settles what `1,500` means in a table. */
  decimal?: "." | ",";
  /** The encoding of bytes, such as `"windows-1250"`. Without it, it is detected. */
  encoding?: string;
  /** What each column holds, from the left, in the place of a header. */
  columns?: readonly Role[];
  signal?: AbortSignal;
}

/** The first rows of a table, and what each column was taken for. */
export interface Preview {
  rows: string[][];
  columns: Role[];
}

export interface Parsed {
  instance: Instance;
  /** What was skipped or guessed. */
  warnings: string[];
  format: "json" | "csv" | "tsv" | "xlsx" | "bpplib" | "or-library";
  /** Set if a table has only one of the two lists. The other is then empty. */
  only?: "bins" | "items";
  /** The unit of the demands and sizes, if a table gives one. */
  unit?: string;
  /** The problems or sheets to `pick` from, if the file holds several instances. */
  choices: string[];
  /** If the file is one table. */
  preview?: Preview;
}

export type ErrorCode =
  | "invalid-file"
  | "unclear-columns"
  | "unclear-number"
  | "invalid-instance"
  | "invalid-option"
  | "too-large"
  | "not-applicable"
  | "aborted"
  | "load-failed"
  | "internal";

/** One thing wrong with an instance. It has a place unless it concerns the whole. */
export interface Problem {
  list?: "bins" | "items";
  index?: number;
  field?: "demand" | "revenue" | "size" | "count" | "name";
  cause: string;
}

/** What a call rejects with. */
export interface BincoverError extends Error {
  code: ErrorCode;
  /** For `"invalid-instance"`: every problem found. */
  problems: Problem[];
  /** From `parse`, where the option `columns` might help. */
  preview?: Preview;
}

/** Runs an algorithm on an instance, in a worker. */
export function solve(instance: Instance, options?: SolveOptions): Promise<Solution>;

/** Like `solve`, with the steps that the algorithm took. */
export function trace(instance: Instance, options?: SolveOptions): Promise<Trace>;

/** Reads an instance from JSON, CSV, TSV, xlsx, BPPLIB or OR-Library. */
export function parse(source: Source, options?: ParseOptions): Promise<Parsed>;

/** Draws a random instance. The same options and seed give the same instance everywhere. */
export function generate(options?: GenerateOptions): Promise<GeneratedInstance>;

/** Draws many random instances, and runs several algorithms on each. */
export function experiment(options?: ExperimentOptions): Promise<ExperimentResult>;
