/* tslint:disable */
/* eslint-disable */
/**
 * A field of a bin or an item.
 */
export type Field = "demand" | "revenue" | "size" | "count" | "name";

/**
 * A part of an algorithm's state.
 */
export type Panel = { kind: "list"; title: string; entries: Entry[] } | { kind: "graph"; title: string; items: string[]; bins: string[]; edges: [number, number, boolean][] };

/**
 * A reason why no solution earns more than some bound.
 */
export type Proof = "pouring" | "knapsack" | "bin-completion" | "column-generation" | "enumeration";

/**
 * A solution in the user's units, ready for any serde format.
 */
export interface Solution extends Picture {
    algorithm: string;
    /**
     * No solution of the instance earns more.
     */
    upperBound: number;
    /**
     * True only when the upper bound equals the revenue.
     */
    provenOptimal: boolean;
    /**
     * If it is proved optimal: by what.
     */
    provedBy?: Proof;
    /**
     * Present when it is proved that no solution with this revenue has a smaller total load.
     */
    leastLoad?: boolean;
    /**
     * For `branch-and-bound`, unless `minimizeLoad` is false: no solution that earns as much has a
     * smaller total load.
     */
    loadBound?: number;
    /**
     * For `heuristic`: the id of the part that won.
     */
    winner?: string;
    /**
     * Present when the time limit or the work budget ended the run.
     */
    stopped?: true;
    warnings: string[];
}

/**
 * A solution, with its revenue and its bound in the exact units of a `Summary`.
 */
export interface Solved {
    json: Json<Solution>;
    revenue: bigint;
    bound: bigint;
    /**
     * The total size of its items, and what no solution that earns as much is below.
     */
    load: bigint;
    loadBound: bigint | undefined;
    /**
     * Whether it was stopped before it had proved its revenue.
     */
    cutShort: boolean;
}

/**
 * Advice on a game.
 */
export interface Hint {
    /**
     * Whether placing more items can still give the optimum. `None` if the search could not tell.
     */
    reachable: boolean | null;
    /**
     * The advice, in words.
     */
    text: string;
    /**
     * A move that keeps the optimum in reach.
     */
    play: Move | null;
    /**
     * The index of a move to take back.
     */
    takeBack: number | null;
}

/**
 * An algorithm's pseudocode, its recorded steps and its solution.
 */
export interface Trace {
    pseudocode: string[];
    /**
     * At most 1,000. The last one shows the solution.
     */
    steps: Step[];
    /**
     * How many steps were left out in all.
     */
    leftOut: number;
    solution: Solution;
}

/**
 * An algorithm, under the name that an experiment knows it by.
 */
export interface Contender {
    /**
     * Its name in options and results.
     */
    id: string;
    /**
     * Its name on screen.
     */
    name: string;
    algorithm: Algorithm;
    /**
     * Whether it stacks the largest items first, whatever the options say.
     */
    largest: boolean;
}

/**
 * An instance in whole units, which JavaScript adds and compares exactly as `bigint`s.
 */
export interface Summary {
    bins: BinSummary[];
    items: ItemSummary[];
    /**
     * How many units make a size of 1.
     */
    sizeScale: bigint;
    /**
     * How many units make a revenue of 1.
     */
    revenueScale: bigint;
    sizeStyle: Style;
    revenueStyle: Style;
    totalSize: bigint;
    /**
     * Infinite with unlimited supply.
     */
    binCount: number;
    /**
     * How many partitions `exact` would try.
     */
    partitions: number;
    warnings: Warning[];
    /**
     * Present if the instance has rules.
     */
    rules?: RulesSummary;
}

/**
 * An instance, and what the two algorithms earn on it.
 */
export interface Counterexample {
    /**
     * Each bin's `(demand, revenue)`.
     */
    bins: [number, number][];
    /**
     * Whether there is one kind of bin, in unlimited supply. It is, if either algorithm is classical.
     */
    unlimited: boolean;
    /**
     * Each item's size.
     */
    sizes: number[];
    /**
     * What the algorithm earns.
     */
    revenue: number;
    /**
     * What its rival earns.
     */
    rivalRevenue: number;
}

/**
 * How an entry stands.
 */
export type Mark = "plain" | "current" | "won" | "lost";

/**
 * How long an algorithm takes, so that a page can run the quick ones first.
 */
export type Pace = "quick" | "search" | "slow";

/**
 * How one of several runs ended.
 */
export type Attempt = Solved | Failure;

/**
 * How the user writes their numbers.
 */
export interface Style {
    unit: string;
    unitFirst: boolean;
    /**
     * The fewest decimal places.
     */
    places: number;
    /**
     * Whether a half is 1/2, and not 0.5.
     */
    fractions: boolean;
    /**
     * Whether 3/2 is 1 1/2.
     */
    mixed: boolean;
}

/**
 * One copy of a bin, with its items.
 */
export interface CoveredBin {
    /**
     * An index into the instance's bins. It repeats once for each copy.
     */
    bin: number;
    /**
     * Indices into the instance's items, from the bottom of the stack up, one for each copy.
     */
    items: number[];
    /**
     * The size of its items together, less what it loses at their joints.
     */
    load: number;
    /**
     * Only a stack that falls short says so.
     */
    short?: true;
}

/**
 * One copy of an item, put in one copy of a bin.
 */
export interface Move {
    /**
     * An index into the items.
     */
    item: number;
    /**
     * An index into the bins.
     */
    bin: number;
    /**
     * Tells the copies of that bin apart. Any numbers will do.
     */
    copy: number;
}

/**
 * One of the six kinds of rule.
 */
export type Rule = "maxItems" | "maxLoad" | "jointLoss" | "accepts" | "sameGroup" | "apart";

/**
 * One of the two lists of an instance.
 */
export type List = "bins" | "items";

/**
 * One row of [`ALGORITHMS`].
 */
export interface Algorithm extends Abilities {
    /**
     * Its name in options and links.
     */
    id: string;
    /**
     * Its name on screen.
     */
    name: string;
    /**
     * Its rule, in a sentence.
     */
    rule: string;
    /**
     * Its rule, line by line. Steps point into this, and the last line returns the result.
     */
    pseudocode: string[];
    /**
     * The [`Options`] that change its result.
     */
    options: ('fill' | 'first' | 'seed' | 'minimizeLoad' | 'openBins')[];
    /**
     * How long it takes.
     */
    pace: Pace;
    /**
     * The id of the algorithm that runs this one as a part.
     */
    partOf: string | undefined;
    /**
     * Whether it was made for the classical problem, in which revenue plays no part.
     */
    classical: boolean;
}

/**
 * One thing in a list.
 */
export interface Entry {
    label: string;
    value: string;
    mark: Mark;
}

/**
 * One thing that an algorithm did, and the whole picture after it.
 */
export interface Step extends Picture {
    /**
     * An index into the pseudocode.
     */
    line: number;
    /**
     * What happened and why, with the actual numbers.
     */
    text: string;
    /**
     * The bin that the step is about.
     */
    bin?: number;
    /**
     * Whether a greedy algorithm covered that bin here, or left it uncovered.
     */
    decides: boolean;
    /**
     * How many steps were left out just before this one.
     */
    leftOutBefore: number;
    panels: Panel[];
    /**
     * For the page's own drawings. It is no part of the interface.
     */
    sketch?: unknown;
}

/**
 * One thing wrong with an instance. It has a place unless it concerns the whole.
 */
export interface Problem {
    list?: List;
    index?: number;
    /**
     * The key that is at fault.
     */
    field?: Field | Rule;
    cause: string;
}

/**
 * Something that was skipped, rounded or guessed.
 */
export interface Warning {
    code: WarningCode;
    /**
     * As the API and the command give it.
     */
    message: string;
    /**
     * Without indices into JSON or advice on options and flags, as the page gives it.
     */
    brief: string;
}

/**
 * The mark for a guess.
 */
export interface Verdict {
    /**
     * The rule that the guess broke. `None` if it is right.
     */
    broke?: string;
    /**
     * The same without this instance's names and numbers, so that mistakes can be counted.
     */
    rule?: string;
}

/**
 * What a function throws.
 */
export interface Failure {
    code: 'invalid-file' | 'unclear-columns' | 'unclear-number' | 'invalid-instance' | 'invalid-option' | 'too-large' | 'not-applicable' | 'infeasible' | 'out-of-time' | 'code-failed' | 'internal';
    message: string;
    problems: Problem[];
    /**
     * Whether the light module has failed where the lab may not.
     */
    needsLab: boolean;
    /**
     * The option that is at fault.
     */
    option?: string;
    /**
     * The message without its advice on options and flags.
     */
    brief?: string;
}

/**
 * What one line holds.
 */
export interface TypedLine {
    entries: [size: string, count: string, name: string][];
    /**
     * The names of its totals and charges, which are no items.
     */
    leftOut: string[];
    /**
     * Why it cannot be read, or "".
     */
    fault: string;
}

/**
 * What the page may ask of an algorithm, so that a new one needs no change there. Defaults and
 * lessons choose algorithms by id, and so does what only `branch-and-bound` can do, such as pins.
 */
export interface Abilities {
    /**
     * Run to its end, it proves the optimum.
     */
    proves: boolean;
    /**
     * It takes an instance with the user's own rules.
     */
    obeysRules: boolean;
    /**
     * Of those, it obeys `maxItems` and `maxLoad`.
     */
    obeysLimits: boolean;
    /**
     * How to start it, if it takes the items one by one. The page hears only whether it does.
     */
    online: boolean;
    /**
     * Each of its moves decides the next bin of a queue, by rules that `teach::judge` can mark.
     */
    predictable: boolean;
    /**
     * It puts one item in a bin, and never more.
     */
    oneItemPerBin: boolean;
    /**
     * It tries every partition of the items, so their number says how long it will take.
     */
    triesPartitions: boolean;
    /**
     * Its steps show two panels, for which a figure keeps room.
     */
    twoPanels: boolean;
    /**
     * Its pseudocode with the largest items stacked first, if that reads otherwise.
     */
    largestFirst: string[] | undefined;
}

/**
 * Where every item is, in the user's units. A solution has the same keys.
 */
export interface Picture {
    /**
     * What the covered bins pay.
     */
    revenue: number;
    /**
     * The bins that hold items.
     */
    bins: CoveredBin[];
    unusedItems: number[];
}

/**
 * Which bin a student thinks comes next, and what goes in it.
 */
export interface Guess {
    /**
     * The index of the step in the algorithm's recorded trace.
     */
    step: number;
    /**
     * An index into the bins.
     */
    bin: number;
    /**
     * Indices into the items, in any order. None, if the bin stays uncovered.
     */
    items: number[];
}

/** Text that `JSON.parse` turns into a `T`. */
export type Json<T> = string & { readonly parsed?: T };

export interface BinRulesSummary {
    maxLoad?: bigint;
    jointLoss?: bigint;
    /**
     * Each rule that it has, in plain words.
     */
    phrases: [Rule, string][];
    /**
     * The same as a sentence with a space before it, or "".
     */
    sentence: string;
}

export interface BinSummary {
    demand: bigint;
    revenue: bigint;
    /**
     * Infinite with unlimited supply.
     */
    count: number;
    name?: string;
}

export interface DrawOptions {
    bins?: [number, number] | undefined;
    items?: [number, number] | undefined;
    demand?: [number, number] | undefined;
    revenue?: [number, number] | undefined;
    size?: [number, number] | undefined;
    kind?: string | undefined;
    seed?: number | undefined;
}

export interface DrawnBin {
    demand: number;
    revenue: number;
}

export interface DrawnInstance {
    version: number;
    title: string;
    bins: DrawnBin[];
    items: number[];
}

export interface ItemSummary {
    size: bigint;
    count: number;
    name?: string;
}

export interface LabelsSummary {
    /**
     * Its group and what it is kept apart by, in words, or "".
     */
    words: string;
    /**
     * What stands before its size in a drawing, or "".
     */
    mark: string;
    /**
     * Items with the same mark have the same number here.
     */
    tone?: number;
}

export interface RulesSummary {
    /**
     * For each bin.
     */
    bins: BinRulesSummary[];
    /**
     * For each item.
     */
    items: LabelsSummary[];
    /**
     * For under a drawing: the rules, and the key to the marks.
     */
    caption: string;
    /**
     * Whether any item has a mark.
     */
    hasMarks: boolean;
    /**
     * A sentence on a rule that is obeyed, and that may not say what was meant.
     */
    doubt?: string;
}

export interface RunOptions {
    algorithm?: string | undefined;
    timeLimitMs?: number | undefined;
    workBudget?: number | undefined;
    seed?: number | undefined;
    fill?: string | undefined;
    first?: string | undefined;
    minimizeLoad?: boolean | undefined;
    openBins?: number | undefined;
    withoutLab?: boolean | undefined;
}

export type WarningCode = "skipped" | "guessed" | "rounded" | "converted" | "missing-list" | "encoding-guessed" | "decimal-point-assumed" | "more";


/**
 * Validates an instance, and gives its numbers.
 */
export function describe(instance: string): Summary;

/**
 * Draws a random instance. Its title holds the seed, so that a fresh one can be drawn again.
 */
export function generate(options: DrawOptions): DrawnInstance;

/**
 * Advice after some moves.
 */
export function hint(instance: string, moves: Move[], without_lab: boolean): Json<Hint>;

/**
 * The picture after some moves.
 */
export function play(instance: string, moves: Move[]): Json<Picture>;

/**
 * Runs one algorithm.
 */
export function solve(instance: string, options: RunOptions, on_progress?: (best: Solved, ms: number) => void): Solved;

/**
 * Runs several quick algorithms to their ends, on one reading of the instance.
 */
export function solveEach(instance: string, options: RunOptions, ids: string[]): Attempt[];

/**
 * Splits a typed list such as `4, 6×3, Milk 3.49`. A count or a name that is not given is empty.
 * A `plain` list is an attribute, which has no names or mixed numbers.
 */
export function splitSizes(text: string, plain: boolean, without_lab: boolean): Json<TypedLine>;

/**
 * Like [`solve`], with the steps.
 */
export function trace(instance: string, options: RunOptions, on_progress?: (best: Solved, ms: number) => void): Json<Trace>;

/**
 * A simple reason why nothing earns more than `revenue` units, if there is one.
 */
export function why(instance: string, revenue: bigint): string | undefined;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly describe: (a: number, b: number) => [number, number, number];
    readonly generate: (a: any) => [number, number, number];
    readonly hint: (a: number, b: number, c: number, d: number, e: number) => [number, number, number, number];
    readonly play: (a: number, b: number, c: number, d: number) => [number, number, number, number];
    readonly solve: (a: number, b: number, c: any, d: number) => [number, number, number];
    readonly solveEach: (a: number, b: number, c: any, d: number, e: number) => [number, number, number, number];
    readonly splitSizes: (a: number, b: number, c: number, d: number) => [number, number, number, number];
    readonly trace: (a: number, b: number, c: any, d: number) => [number, number, number, number];
    readonly why: (a: number, b: number, c: bigint) => [number, number, number, number];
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
