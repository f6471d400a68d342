// Other people's sites, for figures to be embedded in.

import { blank } from "./browser.js";
import { serveSite } from "./site.js";

export const SCRIPT = '<script type="module" src="/docs/v2/bincover/bin-covering.js"></script>';
export const ORDERS = 'bins="14:60 12:55 7:35 9:45 5:45 13:45" items="5 7 3 4 7 6 2 3 8 2"';

export { serveSite };

/** Opens a page with this body, on a site that has bincover's files under a sub-path. */
export async function host(t, body, { script = SCRIPT, files, headers, ...options } = {}) {
  const html = `<!doctype html><html lang="en"><title>Host</title>${script}<body><main><h1>Host</h1>${body}</main>`;
  const site = await serveSite(t, { files: { ...files, "/": html }, headers });
  const page = await blank(t, options);
  await page.goto(site.origin);
  return Object.assign(page, { site });
}

/** Waits until a figure, or the first in a page, shows this total. */
export const shows = (scope, total) =>
  scope
    .locator("[part=revenue]")
    .filter({ hasText: new RegExp(`^${total}$`) })
    .first()
    .waitFor();
