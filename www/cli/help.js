import {
  ALGORITHMS,
  DEFAULT_ALGORITHM,
  DEFAULT_CONTENDERS,
  DEFAULT_OPEN_BINS,
  VARIANTS,
} from "../api/algorithms.js";
import { ROLES } from "../api/calls/options.js";
import { DEFAULT_TIME_LIMIT_MS } from "../api/calls/solving.js";
import { DEFAULT_PORT } from "./serve.js";

export function help() {
  const indent = `\n${" ".repeat(24)}`;
  const wrap = (/** @type {string} */ text) => text.match(/\S.{0,55}(?=\s|$)/g)?.join(indent);
  return `bincover: generalized bin covering

Usage:
  bincover [serve] [--port N]       Serve the playground on this machine
  bincover solve FILE... [options]  Solve files or folders; - is standard input
  bincover check INSTANCE SOLUTION [--certificate FILE] [--format text|json]
                                    Check anyone's solution, and a proof
  bincover bench FILE... [options]  A CSV row for each problem, with its bound
  bincover experiment [options]     Rerun the paper's tables, or make your own
  bincover mark ASSIGNMENT RECORD... [--format text|csv|json]
                                    Mark records, or a zip or a folder of them
  bincover export FOLDER            Copy out the site and <bin-covering>
  bincover --help | --version

Options of serve:
  --port N              Default ${DEFAULT_PORT}. If it is busy, the next free one.

Options of solve:
  --algorithm ID        Default ${DEFAULT_ALGORITHM}.
  --code FILE           Your own algorithm: JavaScript that defines
                        cover(bins, items, put), or place(item, open) to be
                        online. It runs in a sandbox.
  --time-limit SECONDS  Then print the best so far. Default ${DEFAULT_TIME_LIMIT_MS / 1000}.
  --format FORMAT       The solution: text (the default), json, csv or svg.
                        The steps, to print: handout. The model: lp.
                        The instance: instance-json or instance-csv.
                        A page with the solver, for offline use: html.
  --output FOLDER       Write a file for each result there.
  --fill smallest|largest
                        Which smaller items a greedy algorithm stacks first.
  --first revenue|efficiency
                        The queue that fair starts with.
  --open-bins N         How many bins harmonic, least-overfill and place may
                        have open. Default ${DEFAULT_OPEN_BINS}.
  --seed N              Seeds every random choice. Default 0.
  --workers N           How many search at once. Default 1.
  --minimize-load       Go on until the least load that earns the optimum is
                        proved. By default that gets a brief attempt.
  --no-minimize-load    Make no such attempt.
  --cover BIN           Insist on a bin, by its name, letter or number from 1.
                        Repeat it for more bins, or for more copies.
  --place ITEM=BIN      Pin an item, by its name or number, in a bin. BIN#2 is
                        that bin's second copy. Repeat it for more items.
  --shortfall           Also find the smallest extra item that would earn more.
  --certificate FILE    Also write a proof of the bound, which anyone can check.

  A file is JSON, a table, a workbook, a typed list or a published benchmark.
  A file of bins next to a file of items is one instance. For items alone:
  --demand D            Unlimited bins that each demand D, such as 50, "2.4 m"
                        or 50%.
  --revenue R           What each of them pays. Default 1.
  --max-items N         Each holds at most N items.
  --max-load L          Its load is at most L.
  --joint-loss L        It loses L at each joint between two items.
  --accepts GROUP,GROUP It takes only items of these groups.
  --same-group          Its items all have the same group.
  --group COLUMN        The column of the items' groups.
  --apart COLUMN        Items with the same text in it are kept apart.

  Where a file leaves a doubt:
  --size COLUMN         The column of the sizes, by its heading or its number
                        from 1. The file is then a list of items.
  --count COLUMN        The column that says how many there are of each.
  --label COLUMN        The column of their names.
  --pick NAME|N         Which of its problems or sheets to read.
  --decimal point|comma What 1,500 means.
  --encoding NAME       Such as windows-1250.
  --columns ROLE,ROLE   ${wrap(`What each column holds: ${ROLES.join(", ")}.`)}
  --keep ROW,ROW        Read these rows, even if they look like totals.
  --skip ROW,ROW        Leave these rows out.

Options of bench:
  --jobs N              How many run at once. Default one for each core, up to 4.
  --output FILE         Write the rows there. Those that it has are not run again.
  --certificates FOLDER Write a checked certificate for each problem there.
  --time-limit, --seed  As for solve.

Options of experiment:
  --instances N         For the paper, at most N of each class. For your own,
                        default 1000.
  --seed N              Default 0.
  --workers N           Default one for each core, up to 4.
  --format text|csv|json
  Any of these makes the experiment your own. A range is written 5-10.
  --bins, --items, --demand, --revenue, --size RANGE
                        Default 6-8, 7-10, 1-10, 1-100 and 1-8.
  --kind generalized|revenue-equals-demand|identical
  --algorithms ID,ID    Default ${DEFAULT_CONTENDERS.join(",")}.
                        Also ${VARIANTS.map(({ id }) => id).join(" and ")}.
  --code, --fill, --first, --open-bins
                        As for solve.

Options of mark:
  --seed N              Draws the instances on which programs are marked.
                        Without it, a fresh one is drawn and printed.

Algorithms:
${ALGORITHMS.map(({ id, rule }) => `  ${id.padEnd(22)}${wrap(rule)}`).join("\n")}

An instance:
  {"bins": [{"demand": 10, "revenue": 25}], "items": [4, 2.5, "7/2"]}`;
}
