// `bincover export`: the built site and the element, for an author who has no bundler.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { cp } from "node:fs/promises";
import { join } from "node:path";
import { builtSite } from "../api/platform/node.js";
import { causeOf } from "./file-errors.js";
import { printable, UsageError } from "./terminal.js";

/** @param {string[]} operands */
export async function exportSite([folder, stray]) {
  if (!folder || stray !== undefined) throw new UsageError("Name one folder to copy the files to.");
  const site = builtSite();
  const page = join(folder, "index.html");
  const script = join(folder, "bin-covering.js");
  const isEarlierExport =
    existsSync(page) && readFileSync(page, "utf8").includes('id="not-started"');
  const clash = readdirSync(site).find((file) => existsSync(join(folder, file)));
  if (clash && !isEarlierExport)
    throw new Error(
      `${folder} has its own ${clash}. Name a folder for bincover alone, such as ${join(folder, "bincover")}.`,
    );
  try {
    await cp(site, folder, { recursive: true });
  } catch (cause) {
    throw new Error(`Could not copy the files to ${folder}. ${causeOf(cause)}`, { cause });
  }
  console.log(printable(`The playground is ${page}, and the element is ${script}.`));
  console.log(printable(`For pages that are opened from disk, use ${join(folder, "offline.js")}.`));
}
