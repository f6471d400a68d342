// Types that the page and the command share with the API. They are not public.

import type { ErrorCode, Preview, Problem } from "./index.js";

/** A row of the algorithm table in `src/algorithms/mod.rs`. */
export interface Algorithm {
  id: string;
  name: string;
  rule: string;
  pseudocode: string[];
  options: ("fill" | "first" | "seed")[];
  pace: "quick" | "search" | "slow";
  partOf?: string;
  classical: boolean;
}

/** An algorithm, or a variant of one, that can take part in an experiment. */
export interface Contender {
  id: string;
  name: string;
  algorithm: Algorithm;
  /** Whether it always stacks the largest items first. */
  largest: boolean;
}

/** An instance's numbers as the solver read them. Unlimited supply is a count of `Infinity`. */
export interface Summary {
  bins: { demand: number; revenue: number; count: number; name?: string }[];
  items: { size: number; count: number; name?: string }[];
  totalSize: number;
  totalDemand: number;
  binCount: number;
  sizeDenominator: number;
  revenueDenominator: number;
  /** How many partitions `exact` would try. */
  partitions: number;
  warnings: string[];
}

/** One copy of an item, put in one copy of a bin. Any numbers tell the copies apart. */
export interface Move {
  item: number;
  bin: number;
  copy: number;
}

export interface Hint {
  /** Null if the search could not tell. */
  reachable: boolean | null;
  text: string;
  play: Move | null;
  /** An index into the moves. */
  takeBack: number | null;
}

/** A prediction of the step with this index in the trace. */
export interface Guess {
  step: number;
  bin: number;
  items: number[];
}

export interface Counterexample {
  bins: [demand: number, revenue: number][];
  unlimited: boolean;
  sizes: number[];
  revenue: number;
  rivalRevenue: number;
}

export interface Failure {
  code: ErrorCode;
  message: string;
  problems?: Problem[];
  preview?: Preview;
}

export interface Call {
  /** One of the functions in `src/wasm/`, or `solveEach` in `answer.js`. */
  name:
    | "algorithms"
    | "describe"
    | "solve"
    | "solveEach"
    | "trace"
    | "generate"
    | "contenders"
    | "trials"
    | "read"
    | "writeInstance"
    | "writeSolution"
    | "play"
    | "hint"
    | "judge"
    | "why"
    | "hunt";
  args: unknown[];
  wantsProgress?: boolean;
}

export type ModuleName = "solver" | "files" | "workbook";

export type Request = { module: WebAssembly.Module; name: ModuleName } | Call;

export type Reply =
  | { progress: [json: string, amount: number] }
  | { result: unknown }
  | { failure: Failure; fatal?: boolean };

/** A worker, in Node or a browser. */
export interface Thread {
  post(request: Request): void;
  terminate(): void;
  /** Only a busy worker keeps Node alive. */
  setBusy(busy: boolean): void;
}

export interface Platform {
  cores(): number;
  compile(name: ModuleName): Promise<WebAssembly.Module>;
  /** The text of a file in `dist/`. */
  readBundle(name: string): Promise<string>;
  spawn(onReply: (reply: Reply) => void, onError: (cause: string) => void): Thread;
}
