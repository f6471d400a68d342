// Types that the page and the command share with the API. They are not public.

import type { ErrorCode, Problem } from "./index.js";

/** A row of the algorithm table in `src/algorithms/mod.rs`. */
export interface Algorithm {
  id: string;
  name: string;
  rule: string;
  pseudocode: string[];
  options: ("fill" | "first" | "seed")[];
  pace: "quick" | "search" | "slow";
  partOf?: string;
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

export interface Failure {
  code: ErrorCode;
  message: string;
  problems?: Problem[];
}

export interface Call {
  /** One of the functions in `src/wasm.rs`. */
  name: "algorithms" | "describe" | "solve" | "generate";
  args: unknown[];
  wantsProgress?: boolean;
}

export type Request = { module: WebAssembly.Module } | Call;

export type Reply =
  | { progress: [solution: string, elapsedMs: number] }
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
  compile(): Promise<WebAssembly.Module>;
  spawn(onReply: (reply: Reply) => void, onError: (cause: string) => void): Thread;
}
