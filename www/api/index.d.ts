// The public interface. What the solver gives back is generated from the Rust, into pkg/types.d.ts.

import type {
  AlgorithmId,
  Arrival,
  Failure,
  Panel,
  Preview,
  Problem,
  Reading,
  Role,
  Solution,
  Trace,
} from "../../pkg/types.js";

export type {
  AlgorithmId,
  Arrival,
  CoveredBin,
  Panel,
  Picture,
  Preview,
  Problem,
  Proof,
  Role,
  Solution,
  Step,
  Trace,
} from "../../pkg/types.js";

/** A number of 0 or more: `4`, `2.5`, or text such as `"1/3"` and `"$4.20"`. Arithmetic is exact. */
export type Quantity = number | string;

export interface Bin {
  /** The load that covers the bin. More than 0. */
  demand: Quantity;
  /** What it pays when covered. Default 1. */
  revenue?: Quantity;
  /** How many there are, or `"unlimited"`. Default 1. */
  count?: Quantity;
  name?: string;
  /** A covered bin holds at most this many items. */
  maxItems?: Quantity;
  /** Its load is at most this. */
  maxLoad?: Quantity;
  /** Its load is less by this for each item after the first. It holds no item this small. */
  jointLoss?: Quantity;
  /** Each of its items has a `group` in this list. */
  accepts?: readonly string[];
  /** Its items all have the same `group`. Having none counts as one group. */
  sameGroup?: boolean;
}

export interface Item {
  size: Quantity;
  /** How many there are. Default 1. */
  count?: Quantity;
  name?: string;
  /** What a bin's `accepts` and `sameGroup` look at. */
  group?: string;
  /** No two items in a bin have the same text here, not even two copies of this one. */
  apart?: string;
}

export interface Instance {
  /** Under version 1, rules are ignored. */
  version?: number;
  title?: string;
  /** How sizes and demands are shown, as a sample such as `"$0.00"` or `"0 cm"`. */
  sizeFormat?: string;
  /** The same for revenues. */
  revenueFormat?: string;
  /** Whether its text may be written as in a table, such as `"2,5"`, and in units that differ. */
  typed?: boolean;
  bins: readonly Bin[];
  items: readonly (Item | Quantity)[];
}

/** The best solution and bound so far. */
export interface Progress extends Solution {
  elapsedMs: number;
}

export interface SolveOptions {
  /** Default `"branch-and-bound"`. */
  algorithm?: AlgorithmId | (string & {});
  /**
   * Your own algorithm: JavaScript that defines `cover(bins, items, put)`, or `place(item, open)` to
   * be online. It runs in a sandbox, and its id is `"code"`.
   */
  code?: string;
  /** After this long, `solve` resolves with the best so far. Default 10,000; may be `Infinity`. */
  timeLimitMs?: number;
  /** Like the time limit, but in units of work, so the result is the same on every machine. */
  workBudget?: number;
  /**
   * How many workers search at once, and at most one to a core. They share their best solution and
   * bound. Default 1, which is the only number whose result a seed and a `workBudget` fix.
   */
  workers?: number;
  /** Seeds every random choice. Default 0. */
  seed?: number;
  /** Which smaller items a greedy algorithm stacks first. Default `"smallest"`. */
  fill?: "smallest" | "largest";
  /** The queue that `fair` starts with. Without it, a coin drawn from `seed` decides. */
  first?: "revenue" | "efficiency";
  /** How many bins `harmonic`, `least-overfill` and `place` may have open, up to 1,000. Default 8. */
  openBins?: number;
  /**
   * Once `branch-and-bound` has proved the revenue, it looks for the least load that earns it.
   * With `true` it goes on until that is proved or the time is up, and with `false` it does not
   * look. The default is a brief attempt, which always settles 12 items.
   */
  minimizeLoad?: boolean;
  /** These bins must be covered. An index repeats once for each copy. */
  cover?: readonly number[];
  /** These items must go in these bins, which must be covered. */
  place?: readonly Placement[];
  /** Aborting rejects the call with an `AbortError`. */
  signal?: AbortSignal;
  /** Called when a search has a better solution or bound. */
  onProgress?: (progress: Progress) => void;
}

/** One copy of an item in one copy of a bin. All three count from 0. */
export interface Placement {
  item: number;
  bin: number;
  /** Default 0. */
  copy?: number;
}

export type ShortfallOptions = Omit<SolveOptions, "onProgress" | "code">;

export type CertifyOptions = Omit<SolveOptions, "code">;

/** A proof that no solution earns more than `bound`. It is plain JSON data. */
export interface Certificate {
  version: 1;
  /** An exact number, such as `"34.5"` or `"104/3"`. */
  bound: string;
  steps: unknown[];
}

/** One thing wrong with a solution. */
export interface SolutionFault {
  code:
    | "malformed"
    | "unknown-bin"
    | "unknown-item"
    | "bin-overused"
    | "item-overused"
    | "not-covered"
    | "rule-broken";
  message: string;
  /** An index into the solution's `bins`, unless the fault is of the whole. */
  index?: number;
  /** Indices into the instance. */
  bin?: number;
  item?: number;
  /** The key of the rule that is broken. */
  rule?: string;
}

export interface Checked {
  valid: boolean;
  /** What the entries without a fault pay. */
  revenue: number;
  faults: SolutionFault[];
}

export interface StreamOptions extends Pick<SolveOptions, "openBins"> {
  /** Default `"least-overfill"`. */
  algorithm?: "next-fit" | "harmonic" | "sum-of-squares" | "least-overfill" | (string & {});
}

/** An online algorithm at work. It keeps only its open bins. */
export interface Stream {
  /** What was rounded or ignored in the bins, such as a rule that is misspelt. */
  readonly warnings: string[];
  /**
   * Places an item at once. It gives null if the item is thrown away. If the size cannot be read, it
   * throws, and the stream goes on without that item.
   */
  push(size: Quantity): Arrival | null;
  /** Frees its memory. */
  close(): void;
}

/** The smallest single extra item that raises the optimum. */
export interface Shortfall {
  size: number;
  /** The size as text that loses nothing, such as `"1/3"`. Add this to the instance. */
  exactSize?: string;
  /** The optimum with that item. */
  revenue: number;
  /** False if the time ran out first. A smaller item might then do, or this one earn more. */
  proved: boolean;
}

export type ListPanel = Extract<Panel, { kind: "list" }>;
/** Each edge is an index into `items`, one into `bins`, and whether it is matched. */
export type GraphPanel = Extract<Panel, { kind: "graph" }>;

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
    Pick<SolveOptions, "code" | "fill" | "first" | "openBins" | "signal"> {
  /** How many instances, up to 1,000,000. Default 1,000. */
  instances?: number;
  /** Default `["heuristic", "hellwig", "branch-and-bound"]`. With `code`, `"code"` joins them. */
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

export interface ParseOptions {
  /** The file's name. The format is told from the content. */
  name?: string;
  /** One of a file's several problems or sheets, by its name or its number from 1. */
  pick?: string | number;
  /** Settles what `1,500` means in a table. */
  decimal?: "." | ",";
  /** The encoding of bytes, such as `"windows-1250"`. Without it, it is detected. */
  encoding?: string;
  /**
   * The column of the sizes, by its heading or its number from 1. The file is then a list of items,
   * and its other columns are ignored.
   */
  size?: string | number;
  /** The column of the items' counts. */
  count?: string | number;
  /** The column of the items' names. */
  label?: string | number;
  /** The same for the items' groups. */
  group?: string | number;
  /** The same for the text by which items are kept apart. */
  apart?: string | number;
  /** What each column holds, from the left, in the place of a header. */
  columns?: readonly Role[];
  /** The numbers of rows to read, even if they look like totals. */
  keep?: readonly number[];
  /** The numbers of rows to leave out. */
  skip?: readonly number[];
  signal?: AbortSignal;
}

export interface Parsed extends Omit<Reading, "json" | "warnings" | "tables" | "origins"> {
  instance: Instance;
  /** What was skipped or guessed. */
  warnings: string[];
}

export type ErrorCode = Failure["code"] | "aborted" | "load-failed" | "invalid-certificate";

/** What a call rejects with. */
export interface BincoverError extends Error {
  code: ErrorCode;
  /** For `"invalid-instance"`: every problem found. */
  problems: Problem[];
  /** From `parse`, where the option `columns` might help. */
  preview?: Preview;
  /** For `"code-failed"`: the line of the code, from 1, where that is known. */
  line?: number;
}

/** Runs an algorithm on an instance, in a worker. */
export function solve(instance: Instance, options?: SolveOptions): Promise<Solution>;

/** Like `solve`, with the steps that the algorithm took. */
export function trace(instance: Instance, options?: SolveOptions): Promise<Trace>;

/** Starts an online algorithm on some bins, for items that are yet to come. */
export function stream(
  instance: Omit<Instance, "items"> & { items?: readonly never[] },
  options?: StreamOptions,
): Promise<Stream>;

/** What one more item it would take to earn more. It is null if no item would. */
export function shortfall(
  instance: Instance,
  options?: ShortfallOptions,
): Promise<Required<Shortfall> | null>;

/**
 * Like `solve`, with a certificate of the solution's `upperBound`. That is null if the optimum was
 * proved, but the time ran out before the proof was written down. It takes no rules and no pins.
 */
export function certify(
  instance: Instance,
  options?: CertifyOptions,
): Promise<{ solution: Solution; certificate: Certificate | null }>;

/** Gives the bound that a certificate proves, or rejects with `"invalid-certificate"`. */
export function verify(instance: Instance, certificate: unknown): Promise<{ upperBound: number }>;

/** Checks a solution from anywhere. It reads only each entry's `bin` and `items`. */
export function check(
  instance: Instance,
  solution: { bins: readonly { bin: number; items: readonly number[] }[] },
): Promise<Checked>;

/** Reads an instance from JSON, a table, a workbook, a typed list or a published benchmark. */
export function parse(source: Source, options?: ParseOptions): Promise<Parsed>;

/** Draws a random instance. The same options and seed give the same instance everywhere. */
export function generate(options?: GenerateOptions): Promise<GeneratedInstance>;

/** Draws many random instances, and runs several algorithms on each. */
export function experiment(options?: ExperimentOptions): Promise<ExperimentResult>;
