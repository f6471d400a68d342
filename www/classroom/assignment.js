// The assignment format, version 1, as a file and in a link.

import { ALGORITHMS, findAlgorithm } from "../api/algorithms.js";
import { unpack } from "../export/packed.js";

/** @import { Instance } from "../api/index.js" */
/** @import { Algorithm } from "../api/internal.js" */

/**
 * @typedef {{ kind: keyof typeof KINDS, algorithm?: string, ratio?: number, share?: number, instance?: Instance }} Task
 * @typedef {{ version: 1, title: string, tasks: Task[] }} Assignment
 */

export const MAX_TASKS = 20;

/** @satisfies {Record<string, { label: string, takes?: (algorithm: Algorithm) => boolean }>} */
export const KINDS = {
  predict: { label: "Predict an algorithm", takes: ({ predictable }) => predictable },
  solve: { label: "Find the optimum by hand", takes: undefined },
  beat: { label: "Make an algorithm fall short", takes: ({ pace }) => pace === "quick" },
  prices: { label: "Find prices that prove it", takes: undefined },
  code: { label: "Write an algorithm", takes: undefined },
};

/**
 * Keeps the keys that count, in one order. Throws an error that names the place and the cause.
 * @param {any} data
 * @returns {Assignment}
 */
export function assignmentOf(data) {
  const { version = 1, title, tasks, student } = data ?? {};
  if (student !== undefined) throw new Error("This is a student's record, not an assignment.");
  if (version !== 1)
    throw new Error(
      `This assignment has version ${version}, and this bincover reads only version 1.`,
    );
  if (!Array.isArray(tasks) || tasks.length === 0 || tasks.length > MAX_TASKS)
    throw new Error(`An assignment needs a list of 1 to ${MAX_TASKS} "tasks".`);
  return { version, title: String(title ?? "").trim() || "Homework", tasks: tasks.map(taskOf) };
}

/** @type {(data: any, index: number) => Task} */
function taskOf(data, index) {
  const { kind, algorithm, ratio, share, instance } = data ?? {};
  /** @param {string} cause */
  const fault = (cause) => new Error(`Task ${index + 1}: ${cause}`);
  if (!Object.hasOwn(KINDS, kind))
    throw fault(`The kind must be one of ${Object.keys(KINDS).join(", ")}.`);
  const { takes } = KINDS[/** @type {Task["kind"]} */ (kind)];
  const ids = ALGORITHMS.filter((one) => takes?.(one)).map(({ id }) => id);
  if (takes && !ids.includes(algorithm))
    throw fault(`The algorithm must be one of ${ids.join(", ")}.`);
  if (kind === "beat" && !(Number(ratio) > 1 && Number(ratio) <= 1000))
    throw fault("The ratio must be a number above 1 and at most 1000, such as 1.5.");
  if (kind === "code" && !(Number(share) >= 1 && Number(share) <= 100))
    throw fault("The share must be a per cent from 1 to 100, such as 90.");
  if (kind === "code") return { kind, share: Number(share) };
  return {
    kind,
    ...(takes && { algorithm }),
    ...(kind === "beat" && { ratio: Number(ratio) }),
    ...(instance != null && { instance }),
  };
}

/** @param {string} text JSON, or a link */
export async function readAssignment(text) {
  const [, packed] = /^[^{]*[#&]assignment=([^&]*)/.exec(text) ?? [];
  if (packed !== undefined) return assignmentOf(await unpack(packed, (data) => data));
  let data;
  try {
    data = JSON.parse(text);
  } catch (cause) {
    throw new Error("This is neither an assignment's link nor its JSON file.", { cause });
  }
  return assignmentOf(data);
}

/** @param {Task} task */
export function taskName({ kind, algorithm, ratio, share }) {
  const name = findAlgorithm(algorithm)?.name;
  return {
    predict: `Predict ${name}`,
    solve: "Find the optimum",
    beat: `Beat ${name} by ${ratio}`,
    prices: "Find prices that prove it",
    code: `Write an algorithm that reaches ${share} %`,
  }[kind];
}

/**
 * FNV-1a over JSON with sorted keys. It tells things apart, and is no protection against a forger.
 * Records hold these, so it must never change.
 * @param {unknown} value
 */
export function fingerprint(value) {
  /** @type {(key: string, part: unknown) => unknown} */
  const sorted = (_, part) =>
    part && typeof part === "object" && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part;
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(JSON.stringify(value, sorted)))
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(16).padStart(16, "0");
}
