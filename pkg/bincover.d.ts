/* tslint:disable */
/* eslint-disable */

/**
 * The algorithm table.
 */
export function algorithms(): any;

/**
 * Who can take part.
 */
export function contenders(): any;

/**
 * Validates an instance, and gives its numbers and totals.
 */
export function describe(instance: string): any;

/**
 * Draws a random instance. Its title holds the seed, so that a fresh one can be drawn again.
 */
export function generate(options: any): any;

/**
 * Advice after some moves.
 */
export function hint(instance: string, moves: any): string;

/**
 * Looks for where an algorithm falls furthest behind `rival`. Gives the worst case, or null.
 * `on_progress` receives the worst so far, and the number of instances tried.
 */
export function hunt(options: any, rival: string, seed: number, tries: number, on_progress?: Function | null): string;

/**
 * Marks a prediction.
 */
export function judge(instance: string, options: any, guess: any): string;

/**
 * The picture after some moves.
 */
export function play(instance: string, moves: any): string;

/**
 * Runs one algorithm. `on_progress` receives a solution and the milliseconds so far.
 */
export function solve(instance: string, options: any, on_progress?: Function | null): string;

/**
 * Like [`solve`], with the steps.
 */
export function trace(instance: string, options: any, on_progress?: Function | null): string;

/**
 * Runs `count` trials from number `first` on. With a count of 0, it only checks the request.
 *
 * Each trial gives its seed, its numbers of bins and of items, its optimum or else NaN, and then
 * each contender's revenue and milliseconds.
 */
export function trials(options: any, ids: string[], first: number, count: number): Float64Array;

/**
 * A simple reason why nothing earns more than `revenue`, if there is one.
 */
export function why(instance: string, revenue: number): string | undefined;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly algorithms: () => any;
    readonly contenders: () => any;
    readonly describe: (a: number, b: number) => [number, number, number];
    readonly generate: (a: any) => [number, number, number];
    readonly hint: (a: number, b: number, c: any) => [number, number, number, number];
    readonly hunt: (a: any, b: number, c: number, d: number, e: number, f: number) => [number, number, number, number];
    readonly judge: (a: number, b: number, c: any, d: any) => [number, number, number, number];
    readonly play: (a: number, b: number, c: any) => [number, number, number, number];
    readonly solve: (a: number, b: number, c: any, d: number) => [number, number, number, number];
    readonly trace: (a: number, b: number, c: any, d: number) => [number, number, number, number];
    readonly trials: (a: any, b: number, c: number, d: number, e: number) => [number, number, number, number];
    readonly why: (a: number, b: number, c: number) => [number, number, number, number];
    readonly __wbindgen_malloc: (a: number, b: number) => number;
    readonly __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
    readonly __wbindgen_free: (a: number, b: number, c: number) => void;
    readonly __wbindgen_exn_store: (a: number) => void;
    readonly __externref_table_alloc: () => number;
    readonly __wbindgen_externrefs: WebAssembly.Table;
    readonly __externref_table_dealloc: (a: number) => void;
    readonly __externref_drop_slice: (a: number, b: number) => void;
    readonly __wbindgen_start: () => void;
}

export type SyncInitInput = BufferSource | WebAssembly.Module;

/**
 * Instantiates the given `module`, which can either be bytes or
 * a precompiled `WebAssembly.Module`.
 *
 * @param {{ module: SyncInitInput }} module - Passing `SyncInitInput` directly is deprecated.
 *
 * @returns {InitOutput}
 */
export function initSync(module: { module: SyncInitInput } | SyncInitInput): InitOutput;

/**
 * If `module_or_path` is {RequestInfo} or {URL}, makes a request and
 * for everything else, calls `WebAssembly.instantiate` directly.
 *
 * @param {{ module_or_path: InitInput | Promise<InitInput> }} module_or_path - Passing `InitInput` directly is deprecated.
 *
 * @returns {Promise<InitOutput>}
 */
export default function __wbg_init (module_or_path: { module_or_path: InitInput | Promise<InitInput> } | InitInput | Promise<InitInput>): Promise<InitOutput>;
