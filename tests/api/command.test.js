import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { generate } from "bincover";
import { startServer } from "../../scripts/lib/server.js";
import { ALGORITHMS } from "../../www/api/algorithms.js";
import { bincover } from "../support/command.js";
import { scratch } from "../support/folders.js";
import { HARD, WASTEFUL } from "../support/instances.js";

test("solve prints the covered bins", () => {
  const { status, stdout } = bincover([
    "solve",
    "examples/orders.json",
    "--algorithm",
    "efficiency",
  ]);
  assert.equal(status, 0);
  assert.match(stdout, /^Revenue 180, the optimum is at most \d+\nefficiency covers 4 of 6 bins/);
  assert.match(stdout, /\nB: holds 17, needs 12 \(5 over\), earns 55\n {2}4 \+ 6 \+ 7\n/);
  assert.match(stdout, /Left over: 1 item, 8 in all\n {2}8\n\nNot covered: A, F\n/);
});

test("solve takes a number of workers, and still ends by itself", () => {
  const { status, stdout } = bincover(["solve", "-", "--workers", "2"], JSON.stringify(WASTEFUL));
  assert.deepEqual([status, /^Revenue 33, /.test(stdout)], [0, true]);
  for (const workers of ["0", "65"]) {
    const { stderr } = bincover(["solve", "-", "--workers", workers], "{}");
    assert.match(stderr, /--workers must be a whole number from 1 to 64/);
  }
});

test("a file gives the same result however it is encoded", () => {
  const json = '{\r\n"bins": [{"demand": 2, "name": "Käse €"}], "items": [2]}\r\n';
  const clean = bincover(["solve", "-"], json).stdout;
  assert.match(clean, /Käse €/);
  const utf16 = (text) => Buffer.from(text, "utf16le");
  const windows1252 = Buffer.from(json.replace("€", "\x80"), "latin1");
  for (const bytes of [
    `\ufeff${json}`,
    utf16(json),
    utf16(`\ufeff${json}`),
    utf16(`\ufeff${json}`).swap16(),
    windows1252,
  ]) {
    assert.equal(bincover(["solve", "-"], bytes).stdout, clean);
  }
});

test("warnings go to standard error, and leave the JSON clean", () => {
  const { status, stdout, stderr } = bincover(
    ["solve", "-", "--format", "json"],
    '{"bins":[],"items":[],"colour":1}',
  );
  assert.deepEqual([status, JSON.parse(stdout).revenue], [0, 0]);
  assert.match(stderr, /warning: .*"colour"/);
});

test("a bad file is named with its place and cause", () => {
  for (const [input, message] of [
    ["", /standard input: The file is empty/],
    ['{"bins": [],\n "items": [1, 2,]}', /line 2, column 17\. Remove the comma/],
    ['{"bins": [] "items": []}', /line 1, column 13/],
    ['{"bins": [{"name": "a', /ends too early/],
    [
      '{"bins": [{"demand": 0}], "items": []}',
      /Bin 1 \(bins\[0\]\): The demand must be more than 0/,
    ],
  ]) {
    const { status, stdout, stderr } = bincover(["solve", "-"], input);
    assert.deepEqual([status, stdout], [1, ""]);
    assert.match(stderr, message);
  }
});

test("one bad file does not stop the rest", () => {
  const { status, stdout, stderr } = bincover([
    "solve",
    "absent.json",
    "examples/orders.json",
    "--format=json",
  ]);
  assert.deepEqual(
    [status, JSON.parse(stdout).file, stderr],
    [1, "examples/orders.json", "absent.json: There is no such file.\n"],
  );
});

test("a name cannot steer the terminal", () => {
  const { stdout } = bincover(
    ["solve", "-"],
    '{"bins":[{"demand":1,"name":"\\u001b[2J"}],"items":[1]}',
  );
  assert.ok(stdout.includes("\\x1b[2J") && !stdout.includes("\x1b"));
});

test("a wrong command line exits with 2 and says why", () => {
  const file = "examples/orders.json";
  for (const [args, message] of [
    [["solve"], /Name a file/],
    [["solve", file, "--format", "xml"], /--format must be/],
    [["solve", file, "--time-limit", "soon"], /--time-limit must be/],
    [["solve", file, "--algorithm", "best"], /no algorithm "best"/],
    [["solve", file, "--port", "1"], /not an option of "bincover solve"/],
    [["--port", "70000"], /--port must be/],
    [["--fast"], /--fast/],
    [[file], /no command/],
  ]) {
    const { status, stderr } = bincover(args);
    assert.equal(status, 2, args.join(" "));
    assert.match(stderr, message);
  }
});

test("the help names every algorithm", () => {
  const { stdout } = bincover(["--help"]);
  for (const { id } of ALGORITHMS) assert.match(stdout, new RegExp(`\n  ${id} `));
});

test("the package and the crate have the version that is printed", () => {
  assert.equal(
    bincover(["--version"]).stdout.trim(),
    /^version = "(.+)"/m.exec(readFileSync("Cargo.toml", "utf8"))[1],
  );
});

test("the server stays on loopback, serves only the app, and moves past a busy port", async (t) => {
  const first = await startServer();
  t.after(first.stop);
  const { hostname, port } = new URL(first.url);
  assert.equal(hostname, "127.0.0.1");
  const request = (path) =>
    new Promise((resolve) =>
      get({ hostname, port, path }, (response) => resolve(response.resume())),
    );

  assert.equal((await request("/bincover_bg.wasm")).headers["content-type"], "application/wasm");
  for (const path of [
    "/package.json",
    "/../package.json",
    "/%2e%2e/package.json",
    "/..%2fCargo.toml",
    "/.git/HEAD",
    "/%",
    "/%00",
  ]) {
    assert.equal((await request(path)).statusCode, 404, path);
  }
  const second = await startServer(Number(port));
  t.after(second.stop);
  assert.ok(Number(new URL(second.url).port) > Number(port));
});

test("many identical covers are one row, and the proof is named", () => {
  const { stdout } = bincover(
    ["solve", "-"],
    '{"bins":[{"demand":2,"count":"unlimited"}],"items":[{"size":1,"count":200000}]}',
  );
  assert.match(
    stdout,
    /proved optimal by the pouring bound.*\nA ×100,000: each holds 2, needs 2, earns 1\n {2}1 ×2\n/s,
  );
});

test("the least load can be asked for or skipped, but not both", () => {
  const run = (...flags) =>
    bincover(
      ["solve", "-", "--format=json", ...flags],
      '{"bins":[{"demand":10}],"items":[25,6,4]}',
    );
  assert.equal(JSON.parse(run("--minimize-load").stdout).leastLoad, true);
  assert.equal(JSON.parse(run("--no-minimize-load").stdout).leastLoad, undefined);
  assert.equal(run("--minimize-load", "--no-minimize-load").status, 2);
});

test("solve takes a folder or a pattern, and makes one table of files with and without units", () => {
  const folder = scratch();
  const write = (name, demand) =>
    writeFileSync(
      join(folder, name),
      JSON.stringify({ bins: [{ demand }], items: [{ size: 5, name: "a\nb" }] }),
    );
  write("2.json", 4);
  write("10.json", "4 cm");
  writeFileSync(join(folder, "README.md"), "Two instances");
  for (const operand of [folder, join(folder, "*.json")]) {
    const { status, stdout } = bincover(["solve", operand, "--format", "csv"]);
    const rows = stdout.replaceAll("a\nb", "").trim().split("\n");
    assert.equal(status, 0);
    assert.match(rows[0], /,revenue,unit,revenue unit$/);
    assert.match(rows[1], /2\.json,.*,4,5,1,,$/);
    assert.match(rows[2], /10\.json,.*,4,5,1,cm,$/);
  }
  assert.match(bincover(["solve", scratch()]).stderr, /This folder is empty/);
});

test("Ctrl+C prints the best so far, and leaves the other files alone", {
  skip: process.platform === "win32",
}, async () => {
  const file = join(scratch(), "hard.json");
  writeFileSync(file, JSON.stringify({ ...(await generate(HARD)), colour: "red" }));
  const flags = ["--time-limit", "3600", "--format", "json", "--shortfall"];
  const command = spawn(process.execPath, ["www/cli/main.js", "solve", file, file, ...flags]);
  // The warning comes just before the search begins.
  await once(command.stderr, "data");
  command.kill("SIGINT");
  const [output, [status]] = await Promise.all([text(command.stdout), once(command, "exit")]);
  const { revenue, upperBound, stopped } = JSON.parse(output);
  assert.deepEqual([status, stopped, revenue > 0 && revenue < upperBound], [130, true, true]);
});

test("a full disk is told in one line", { skip: !existsSync("/dev/full") }, () => {
  const { status, stderr } = spawnSync(
    process.execPath,
    ["www/cli/main.js", "solve", "examples/orders.json"],
    {
      stdio: ["ignore", openSync("/dev/full", "w"), "pipe"],
      encoding: "utf8",
    },
  );
  assert.deepEqual(
    [status, stderr],
    [1, "bincover: Could not write the output. The disk is full.\n"],
  );
});
