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
 * How one table of a file was read.
 */
export interface TableAccount {
    /**
     * That of its sheet, or "".
     */
    name: string;
    /**
     * They are all `ignore` if the table was not read.
     */
    columns: Role[];
    /**
     * Whether it has no header, so that only its numbers gave the roles.
     */
    isBare: boolean;
    /**
     * What the cells of each column are.
     */
    contents: Content[];
    /**
     * For each column, the one that would hold its units.
     */
    units: (number | undefined)[];
    /**
     * What stood between the cells, if it is from a text.
     */
    separator?: string;
    rows: RowAccount[];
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
 * The start of a table, for the user to say what its columns hold.
 */
export interface Preview {
    /**
     * The first rows, all of one length.
     */
    rows: string[][];
    /**
     * The best guess for each column.
     */
    columns: Role[];
}

/**
 * What a column holds.
 */
export type Role = "ignore" | "demand" | "revenue" | "bin-count" | "bin-name" | "size" | "item-count" | "item-name" | "kind" | "unit" | "group" | "apart" | "max-items" | "max-load" | "joint-loss" | "accepts" | "same-group";

/**
 * What a file held.
 */
export interface Reading {
    /**
     * The instance.
     */
    json: string;
    format: 'json' | 'csv' | 'tsv' | 'xlsx' | 'xls' | 'ods' | 'html' | 'records' | 'bpplib' | 'or-library' | 'variable-sized';
    /**
     * Set if a table has only one of the two lists. The other is then empty.
     */
    only?: List;
    /**
     * The unit of the demands and sizes, if a table gives one.
     */
    unit?: string;
    /**
     * The problems or sheets to `pick` from, if the file holds several instances.
     */
    choices: string[];
    /**
     * If the file is one table.
     */
    preview?: Preview;
    warnings: Warning[];
    /**
     * For the page.
     */
    tables: TableAccount[];
    /**
     * If they were asked for: for each bin and each item of a table, a number for its row.
     */
    origins: [number[], number[]];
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
    /**
     * The start of a table, where naming its columns might help.
     */
    preview?: Preview;
    /**
     * The file's tables, for the page.
     */
    tables?: TableAccount[];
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
 * What the user changed in one table. The rows are given by their indices.
 */
export interface TableEdit {
    columns?: Role[] | undefined;
    keep?: number[];
    skip?: number[];
}

/**
 * What the user has said about a file. Only an ambiguous one needs any of it.
 */
export interface Hints {
    /**
     * The file's name. It never decides the format.
     */
    name?: string;
    /**
     * The name or the number of one of [`Import::choices`].
     */
    pick?: string | undefined;
    /**
     * The decimal mark of a table: `.` or `,`.
     */
    decimal?: string | undefined;
    /**
     * The label of a text encoding, such as `windows-1250`.
     */
    encoding?: string | undefined;
    /**
     * What each column of a table holds, in the place of its header.
     */
    columns?: Role[] | undefined;
    /**
     * The heading of the column of sizes, or its number from 1. The file is then a list of items,
     * and its other columns are ignored.
     */
    size?: string | undefined;
    /**
     * The same for the column of the items' counts.
     */
    count?: string | undefined;
    /**
     * The same for the column of the items' names.
     */
    label?: string | undefined;
    /**
     * The same for the column of the items' groups.
     */
    group?: string | undefined;
    /**
     * The same for the column by which items are kept apart.
     */
    apart?: string | undefined;
    /**
     * The numbers of rows to read, even if they look like totals.
     */
    keep?: number[];
    /**
     * The numbers of rows to leave out.
     */
    skip?: number[];
    /**
     * Whether the user gives the demand apart, so that the file is a list of items.
     */
    has_demand?: boolean;
    /**
     * Whether `12%` is 12 of the unit %, and not 0.12.
     */
    keeps_percent?: boolean;
    /**
     * What the user says stands between the cells of a text.
     */
    separator?: string | undefined;
    /**
     * Whether the user says that every number is a size.
     */
    is_grid?: boolean;
    /**
     * What the user changed on the page, for each table.
     */
    edits?: TableEdit[];
    /**
     * Whether the page asks. It gets the row of each bin and item, and tries a proposal itself.
     */
    is_for_page?: boolean;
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

export interface RowAccount {
    /**
     * Among the filled rows of its sheet. A jump means that some are not shown.
     */
    index: number;
    /**
     * As the file has it: "4", or "C" for a list that runs across.
     */
    label: string;
    cells: string[];
    place: 'above' | 'header' | 'rule' | 'body';
    /**
     * Why it was left out, or "".
     */
    leftOut: string;
    /**
     * Whether it is one of the few rows without which the file can be read.
     */
    isFaulty: boolean;
}

export type Content = "empty" | "text" | "numbers" | "whole-numbers";

export type WarningCode = "skipped" | "guessed" | "rounded" | "converted" | "missing-list" | "encoding-guessed" | "decimal-point-assumed" | "more";


/**
 * What a MIP solver may get wrong in the instance's LP file, if anything.
 */
export function lpWarning(instance: string): string | undefined;

/**
 * Reads a file.
 */
export function read(bytes: Uint8Array | number[], hints: Hints): Reading;

/**
 * The files in a zip archive.
 */
export function unzip(bytes: Uint8Array | number[]): [name: string, bytesOrCause: Uint8Array | string][];

/**
 * The instance as `json`, `csv` or `lp`.
 */
export function writeInstance(instance: string, format: 'json' | 'csv' | 'lp'): string;

/**
 * A solution as CSV. `covers` is JSON: for each, its bin and its items.
 */
export function writeSolution(instance: string, covers: string, file?: string | null): string;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly lpWarning: (a: number, b: number) => [number, number, number, number];
    readonly read: (a: number, b: number, c: any) => [number, number, number];
    readonly unzip: (a: number, b: number) => [number, number, number];
    readonly writeInstance: (a: number, b: number, c: number, d: number) => [number, number, number, number];
    readonly writeSolution: (a: number, b: number, c: number, d: number, e: number, f: number) => [number, number, number, number];
    readonly __wbindgen_malloc: (a: number, b: number) => number;
    readonly __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
    readonly __wbindgen_free: (a: number, b: number, c: number) => void;
    readonly __wbindgen_exn_store: (a: number) => void;
    readonly __externref_table_alloc: () => number;
    readonly __wbindgen_externrefs: WebAssembly.Table;
    readonly __externref_table_dealloc: (a: number) => void;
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
