// Generated from the Rust by `npm run build:pkg`. Do not edit it.

export type AlgorithmId = "branch-and-bound" | "heuristic" | "fair" | "revenue" | "efficiency" | "matching" | "hellwig" | "hungarian" | "exact" | "next-fit" | "next-fit-decreasing" | "two-thirds" | "three-quarters" | "harmonic" | "sum-of-squares" | "least-overfill";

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
 * A certificate, and its bound in the units of a `Summary` and as a float.
 */
export interface Certified {
    json: string;
    bound: bigint;
    upperBound: number;
}

/**
 * Indices are wider than the wasm's own, so that a huge one is refused like any other bad one.
 */
export interface PinOptions {
    cover: number[];
    /**
     * An item, a bin and a copy.
     */
    place: [number, number, number][];
}

/**
 * Its second move, and the reasoning.
 */
export interface Trap {
    /**
     * For each i from 1 to K, what would come of it.
     */
    cases: TrapCase[];
    /**
     * An index into those.
     */
    chosen: number;
}

/**
 * Large items that each lack the same.
 */
export interface TrapCase {
    /**
     * i.
     */
    lack: number;
    size: number;
    /**
     * L/i, which is also the optimum.
     */
    count: number;
    /**
     * b(i).
     */
    ready: number;
    /**
     * The most bins that the algorithm can then cover.
     */
    most: number;
}

/**
 * See [`Pouring`].
 */
export interface Poured {
    fills: [number, bigint][];
    earned: bigint;
    step: bigint;
    /**
     * What was earned, rounded down to a multiple of the step.
     */
    bound: bigint;
}

/**
 * Several searches of one instance can share the methods out, in two sides of about equal work.
 */
export type Side = "lead" | "helper";

/**
 * Sizes, demands and revenues are in the instance's units. With sizes as prices, so are the costs.
 */
export interface Appraisal {
    /**
     * One for each size, the largest first.
     */
    items: PricedItems[];
    /**
     * One for each demand, the smallest first.
     */
    bins: PricedBins[];
    /**
     * The price of all the items that are left.
     */
    budget: bigint;
    /**
     * No solution in the case earns more. There is none if the case has no solution at all.
     */
    bound: bigint | undefined;
}

/**
 * The adversary's first move.
 */
export interface Adversary {
    /**
     * K, the most small items that a large one may need.
     */
    depth: number;
    /**
     * L, the number of small items.
     */
    small: number;
    /**
     * D.
     */
    demand: number;
}

/**
 * The smallest extra item that raises the optimum. The last three are in the units of a `Summary`.
 */
export interface Lack {
    size: number;
    /**
     * As a decimal if that is exact, and otherwise as a fraction.
     */
    exactSize: string;
    revenue: number;
    proved: boolean;
    sizeUnits: bigint;
    revenueUnits: bigint;
    gainUnits: bigint;
}

/**
 * What the code is given. Each length comes as a float, and then exactly, in units as text.
 */
export interface CodeInput {
    /**
     * How many units make a size of 1.
     */
    scale: number;
    /**
     * Each with its revenue last.
     */
    bins: [number, string, number][];
    items: [number, string][];
}

/**
 * Where an item of a stream went.
 */
export interface Arrival {
    /**
     * An index into the instance's bins.
     */
    bin: number;
    /**
     * Which of that bin's copies, from 0, in the order that they opened.
     */
    copy: number;
    /**
     * The place on the line at which it stands, from 0. Once it is covered, another bin gets that.
     */
    lane: number;
    /**
     * Its load, with this item.
     */
    load: number;
    /**
     * Whether this item has covered it, and so closed it.
     */
    covered: boolean;
}

/** An item's size, and the lanes that have changed. One that is now empty has no bin. */
export type Turn = [size: number, lanes: [lane: number, bin: [isNew: boolean, demand: number, revenue: number, load: number, lack: number] | null][]];

/** Runs the code. Bins and lanes count from 1, with 0 for none, and lines from 0. */
export interface Program {
    /** Starts afresh, and says whether the code is online. */
    begin(seed: number): boolean;
    /** Each move is an item, a bin and a line. */
    cover(copies: Json<CodeInput>): Uint32Array;
    /** A lane and a line. */
    place(turn: Json<Turn>): Uint32Array;
}

export interface PricedBins {
    /**
     * It is rounded up to a load that the sizes could make.
     */
    demand: bigint;
    /**
     * Its bins in the instance and their usable copies, the best-paying first.
     */
    origins: [number, number][];
    settled: number;
    least: number;
    most: number;
    /**
     * No allowed cover costs less. There is none if no more of these bins can be covered.
     */
    cost: bigint | undefined;
    /**
     * A cover at that cost, as ranks of sizes, unless the search for it gave up.
     */
    cover: number[];
    /**
     * How many are in the best set of bins that the budget affords, with the settled ones.
     */
    chosen: number;
    /**
     * The same for a cheap set that pays more than that, if the bins could pay more at all.
     */
    richer: number | undefined;
}

export interface PricedItems {
    size: bigint;
    /**
     * How many are in no settled bin.
     */
    count: number;
    price: bigint;
}

export interface Searched {
    best: Solved;
    /**
     * Whether it paused. If not, it has ended, or reached a limit of its options.
     */
    paused: boolean;
    /**
     * What the other searches should hear, if it was stopped.
     */
    news: string | undefined;
}

export interface Stretch {
    /**
     * Which search it belongs to.
     */
    id: number;
    /**
     * It pauses at its first chance after this long.
     */
    pauseMs: number;
    /**
     * What the other searches have found.
     */
    news: string[];
    side?: Side;
    /**
     * Covers from elsewhere, as a list of `[bin, items]`. Any that have a fault are left out.
     */
    suggested?: string;
}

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

