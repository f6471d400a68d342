// Types that the page and the command share with the API. They are not public.

import type * as lab from "../../pkg/lab.js";
import type * as wasm from "../../pkg/types.js";
import type * as files from "../../pkg/workbook.js";
import type { BincoverError, ErrorCode, Instance, SolveOptions } from "./index.js";

export type {
  Adversary,
  Algorithm,
  Appraisal,
  Contender,
  Counterexample,
  DrawOptions,
  Guess,
  Hint,
  Json,
  Lack,
  Move,
  PinOptions,
  Poured,
  Searched,
  Solved,
  Style,
  TableAccount,
  TableEdit,
  Trap,
  Warning,
} from "../../pkg/types.js";

export type RunOptions = wasm.RunOptions & Pick<SolveOptions, "code">;

/** How a user's code did on a series of instances. `generate` draws each again from its seed. */
export interface Score {
  /** Its revenue on all of them, and the sum of their optima. */
  revenue: number;
  optimum: number;
  /** The one on which it reached the least share, unless it was optimal on all. */
  worst?: { seed: number; revenue: number; optimum: number };
  /** Those on which it failed, and so earned nothing. */
  failures: {
    count: number;
    first?: Pick<Failure, "message" | "brief" | "line"> & { seed: number };
  };
}

/** The options that change what an algorithm does. */
export type Settings = Pick<SolveOptions, wasm.Algorithm["options"][number]>;

/** What the user insists on. */
export type Pins = Required<Pick<SolveOptions, "cover" | "place">>;

/** The drawing adds the pieces of split items, each with the size that it was cut from, and water. */
export interface Summary extends wasm.Summary {
  items: (wasm.ItemSummary & {
    whole?: bigint;
    primes?: string;
    cutFrom?: number;
    isWater?: boolean;
  })[];
}

/** A solution, with its revenue, its load and their bounds in the exact units of a `Summary`. */
export type Answer = Pick<wasm.Solved, "revenue" | "bound" | "load" | "loadBound" | "cutShort"> & {
  solution: wasm.Solution;
};

/** What a file held. */
export type Contents = Omit<wasm.Reading, "json"> & { instance: Instance };

/** What the page or the command knows about a file, beyond the options of `parse`. */
export interface Told {
  /** What the user has changed in the reading of each table. */
  edits?: wasm.TableEdit[];
  /** Whether the demand is given apart, so that the file is a list of items. */
  hasDemand?: boolean;
  /** Whether `12%` is 12 of the unit %, and not 0.12. */
  keepsPercent?: boolean;
  /** What stands between the cells of a text. */
  separator?: string;
  /** Whether every number is a size. */
  isGrid?: boolean;
}

/** What the wasm throws, or the same from JavaScript. */
export type Failure = Partial<Omit<wasm.Failure, "code">> & {
  code: ErrorCode;
  message: string;
  line?: number;
  /** The last lines that a user's code printed before it failed. */
  logs?: string[];
};

export type Fault = BincoverError & { details?: Omit<Failure, keyof BincoverError> };

/** The functions of `src/wasm/`, the sandbox's `score`, and `start`, which a worker answers once it can run. */
type Functions = Omit<typeof lab & typeof files, "default" | "initSync" | "OpenStream"> & {
  start(): void;
  score(code: string, seed: number): Score;
};
export type CallName = keyof Functions;
export type Arguments<Name extends CallName> = Parameters<Functions[Name]>;
export type Result<Name extends CallName> = ReturnType<Functions[Name]>;

export interface Listeners<Name extends CallName> {
  signal?: AbortSignal;
  /** Whether the call may take long. By default, those that report progress do. */
  long?: boolean;
  /** Whether the worker ends after this call, to free its memory. */
  last?: boolean;
  /** Calls with the same hold go to the same worker. */
  hold?: import("./workers/pool.js").Hold;
  /** The worker passes the function a listener that calls this one. */
  onProgress?: Extract<Arguments<Name>[number], (...progress: never) => void>;
}

export interface Call {
  name: CallName;
  args: unknown[];
  wantsProgress?: boolean;
}

export type ModuleName = "light" | "lab" | "files" | "workbook" | "sandbox";
export type WorkerName = "worker" | "sandboxWorker";

export type Request =
  { module: WebAssembly.Module | WebAssembly.Module[]; name: ModuleName } | Call;

export type Reply =
  | { progress: unknown[] }
  | { result: unknown }
  | { failure: Failure; fatal?: boolean }
  /** Unless the worker is heard from again in time, it is to be ended with this failure. */
  | { deadline: { ms: number; failure: Failure } };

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
  readBundle?(name: string): Promise<string>;
  spawn(
    onReply: (reply: Reply) => void,
    onError: (cause: string) => void,
    script: WorkerName,
  ): Thread;
}
