// A program written against the types that the second release, 7190eb2, added. It must compile
// unchanged in every later release. It is never run.

import type {
  ErrorCode,
  Instance,
  ParseOptions,
  Placement,
  Shortfall,
  ShortfallOptions,
  SolveOptions,
} from "bincover";
import { parse, shortfall, solve } from "bincover";
import type { BinCoveringAttributes, BinCoveringElement } from "bincover/element";

const instance: Instance = {
  typed: true,
  sizeFormat: "0 cm",
  revenueFormat: "$0.00",
  bins: [{ demand: "2.4 m" }],
  items: ["2,5"],
};
const place: Placement[] = [
  { item: 0, bin: 0 },
  { item: 0, bin: 0, copy: 1 },
];
const asked: ShortfallOptions = { cover: [0], place, timeLimitMs: 1 };
const options: SolveOptions = { ...asked, workers: 2, minimizeLoad: true };
const hints: ParseOptions = { keep: [1], skip: [2], columns: ["size", "unit"] };
const none: Shortfall = { size: 0, revenue: 0, proved: false };

export const lack: Shortfall = (await shortfall(instance, asked)) ?? none;
export const leastLoad: boolean | undefined = (await solve(instance, options)).leastLoad;
export const isVariable: boolean = (await parse("", hints)).format === "variable-sized";
export const codes: ErrorCode[] = ["infeasible", "out-of-time"];
export const theme: BinCoveringElement["theme"] = "auto";
export const attributes: BinCoveringAttributes = { instance, mode: "steps" };
