import { spawnSync } from "node:child_process";

/** Runs the command to its end. */
export const bincover = (args, input) =>
  spawnSync(process.execPath, ["www/cli/main.js", ...args], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
