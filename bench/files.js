// How reading scales with the size of a file, and what a refusal costs. Each reading has a process of
// its own, so that its peak memory can be told.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { strToU8, zipSync } from "fflate";

const RUNS = 3;

/** @param {string} file */
async function readOne(file) {
  const { createClient } = await import("../www/api/client.js");
  const { platform } = await import("../www/api/platform/node.js");
  const { readFiles } = await import("../www/cli/read-files.js");
  const start = performance.now();
  for await (const { parsed, error } of readFiles(createClient(platform), [file], {}, {})) {
    const ms = performance.now() - start;
    // A child's maxRSS starts at its parent's, and Linux has a truer figure.
    const peak =
      process.platform === "linux"
        ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))?.[1])
        : process.resourceUsage().maxRSS;
    console.log(
      JSON.stringify({
        ms,
        mb: peak / 1000,
        outcome: parsed?.instance.items.length ?? String(error),
      }),
    );
  }
}

/** @type {(count: number, line: (size: number, index: number) => string) => string} */
const lines = (count, line) =>
  Array.from({ length: count }, (_, index) => line(1 + ((index * 7919) % 99_991), index)).join("");

/** @param {string} rows */
function workbook(rows) {
  const types = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  /** @type {(type: string, target: string) => string} */
  const link = (type, target) =>
    `<Relationships><Relationship Id="a" Type="${types}/${type}" Target="${target}"/></Relationships>`;
  const parts = {
    "_rels/.rels": link("officeDocument", "xl/workbook.xml"),
    "xl/_rels/workbook.xml.rels": link("worksheet", "worksheets/1.xml"),
    "xl/workbook.xml": `<workbook xmlns:r="${types}"><sheets><sheet name="a" r:id="a"/></sheets></workbook>`,
    "xl/worksheets/1.xml": `<worksheet><sheetData><row><c t="inlineStr"><is><t>size</t></is></c></row>${rows}</sheetData></worksheet>`,
  };
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])),
    { level: 1 },
  );
}

/** @type {(size: number, repeats?: number) => string} */
const odsRow = (size, repeats) =>
  `<table:table-row${repeats ? ` table:number-rows-repeated="${repeats}"` : ""}><table:table-cell office:value-type="float" office:value="${size}"/></table:table-row>`;

/** @param {string} rows */
function openDocument(rows) {
  const content = `<office:document-content><office:body><office:spreadsheet><table:table table:name="a">${rows}</table:table></office:spreadsheet></office:body></office:document-content>`;
  const mimetype = strToU8("application/vnd.oasis.opendocument.spreadsheet");
  return zipSync({ mimetype, "content.xml": strToU8(content) }, { level: 1 });
}

/** @type {Record<string, (items: number) => string | Uint8Array>} */
const FORMATS = {
  JSON: (items) =>
    `{"bins": [], "items": [${lines(items, (size) => `{"size": ${size}},`).slice(0, -1)}]}`,
  "JSON with names": (items) =>
    `{"bins": [], "items": [${lines(items, (size, index) => `{"name": "piece ${index}", "size": ${size}.5},`).slice(0, -1)}]}`,
  "Plain CSV": (items) => `size\n${lines(items, (size) => `${size}\n`)}`,
  CSV: (items) => `item;size\n${lines(items, (size, index) => `piece ${index};${size},5\n`)}`,
  BPPLIB: (items) => `${items}\n100000\n${lines(items, (size) => `${size}\n`)}`,
  "JSON of another tool": (items) =>
    `[${lines(items, (size, index) => `{"name": "piece ${index}", "length": ${size}},`).slice(0, -1)}]`,
  HTML: (items) => `<table><tr><th>size${lines(items, (size) => `<tr><td>${size}`)}</table>`,
  ods: (items) => openDocument(lines(items, (size) => odsRow(size))),
  xlsx: (items) =>
    workbook(
      lines(
        items,
        (size, index) => `<row r="${index + 2}"><c r="A${index + 2}"><v>${size}</v></c></row>`,
      ),
    ),
};

/** @type {Record<string, () => string | Uint8Array | number>} a number is that many bytes of nothing */
const TOO_MUCH = {
  "A file of 1 GB": () => 1e9,
  "A count of a billion": () => '{"bins": [], "items": [{"size": 1, "count": 1e9}]}',
  "JSON a million levels deep": () => `{"bins": ${"[".repeat(1e6)}`,
  "2,000,001 items in JSON": () => `{"bins": [], "items": [${"1,".repeat(2e6)}1]}`,
  "24,000,000 items in JSON": () => `{"bins": [], "items": [${"1,".repeat(24e6)}1]}`,
  "2,000,001 rows of CSV": () => FORMATS.CSV(2e6),
  "24,000,000 rows of CSV": () => `size\n${"1\n".repeat(24e6)}`,
  "A million columns": () => `size${",x".repeat(1e6)}\n1\n`,
  "A workbook of 2,000,001 rows": () => FORMATS.xlsx(2e6),
  "An .ods row repeated a billion times": () => openDocument(odsRow(1, 1e9)),
  "2,000,001 rows of HTML": () => FORMATS.HTML(2e6),
  "12,000,000 records in source code": () => `sizes = [\n${"(1),".repeat(12e6)}]`,
  "A workbook that unpacks to 300 MB": () => workbook(" ".repeat(3e8)),
};

function measureAll() {
  const folder = mkdtempSync(join(tmpdir(), "bincover-"));
  /** @type {(content: string | Uint8Array | number) => { ms: number, mb: number, outcome: string | number }} */
  function measure(content) {
    const file = join(folder, "input");
    writeFileSync(file, typeof content === "number" ? "" : content);
    if (typeof content === "number") truncateSync(file, content);
    const run = () =>
      JSON.parse(String(execFileSync(process.execPath, [fileURLToPath(import.meta.url), file])));
    return Array.from({ length: RUNS }, run).sort((a, b) => a.ms - b.ms)[Math.floor(RUNS / 2)];
  }

  console.log("1,000,000 items, and the ratio to 100,000 in the same run");
  for (const [name, write] of Object.entries(FORMATS)) {
    const content = write(1e6);
    const small = measure(write(1e5));
    const large = measure(content);
    if (large.outcome !== 1e6) throw new Error(`${name}: ${large.outcome}`);
    console.log(
      `${name}, ${(content.length / 1e6).toFixed(0)} MB: ${large.ms.toFixed(0)} ms (${(large.ms / small.ms).toFixed(1)}×), ${large.mb.toFixed(0)} MB (${(large.mb / small.mb).toFixed(1)}×)`,
    );
  }
  console.log("\nRefusals");
  for (const [name, write] of Object.entries(TOO_MUCH)) {
    const { ms, mb, outcome } = measure(write());
    console.log(`${name}: ${ms.toFixed(0)} ms, ${mb.toFixed(0)} MB. ${outcome}`);
  }
  rmSync(folder, { recursive: true });
}

if (process.argv[2]) await readOne(process.argv[2]);
else measureAll();
