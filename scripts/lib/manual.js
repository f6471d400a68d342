// The pages of docs/ as one page of the site, so that Help needs no other host.

import { copyFile, readdir, readFile, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { Marked } from "marked";
import { root } from "./shell.js";

/**
 * A heading's anchor, as GitHub makes it.
 * @param {string} heading
 */
export const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");

/** @param {string} folder the site's */
export async function writeManual(folder) {
  const groups = await contents();
  const sections = [];
  for (const { page } of groups.flatMap(({ pages }) => pages))
    sections.push(sectionOf(page, await readFile(join(root, "docs", `${page}.md`), "utf8")));
  const links = groups.flatMap(({ reader, pages }) => [
    `<h2>${reader}</h2>`,
    ...pages.map(({ title, page }) => `<a href="#${page}">${title}</a>`),
  ]);
  await writeFile(
    join(folder, "manual.html"),
    `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>The manual · Bin covering</title>
<link rel="icon" href="icon.svg">
<link rel="stylesheet" href="app.css">
<link rel="stylesheet" href="manual.css">
<header><h1>Bin covering</h1><a href="playground.html">Back to the playground</a></header>
<main class="manual">
<nav aria-label="Contents">${links.join("\n")}</nav>
<article>${sections.join("\n")}</article>
</main>
</html>
`,
  );
  for (const file of await readdir(join(root, "docs")))
    if (file.endsWith(".png"))
      await copyFile(join(root, "docs", file), join(folder, `manual-${file}`));
}

/** The README's table says which pages there are, and for whom. */
async function contents() {
  const readme = await readFile(join(root, "README.md"), "utf8");
  return [...readme.matchAll(/^\| (.+?) \| (\[.*) \|\r?$/gm)].map(([, reader, links]) => ({
    reader,
    pages: [...links.matchAll(/\[(.+?)\]\(docs\/(.+?)\.md\)/g)].map(([, title, page]) => ({
      title,
      page,
    })),
  }));
}

/** @type {(page: string, markdown: string) => string} */
function sectionOf(page, markdown) {
  const marked = new Marked({
    renderer: {
      heading({ tokens, text, depth }) {
        const tag = `h${depth + 1}`;
        return `<${tag} id="${page}-${anchorOf(text)}">${this.parser.parseInline(tokens)}</${tag}>\n`;
      },
      link({ href, tokens }) {
        const text = this.parser.parseInline(tokens);
        const [path, anchor] = href.split("#");
        if (href.startsWith("http")) return `<a href="${href}">${text}</a>`;
        // The site has no copy of the rest of the project.
        if (path.startsWith("..")) return text;
        const target = [basename(path, ".md") || page, anchor].filter(Boolean).join("-");
        return `<a href="#${target}">${text}</a>`;
      },
      image: ({ href, text }) => `<img src="manual-${href}" alt="${text}" loading="lazy">`,
    },
  });
  // Whatever scrolls sideways must be within the keyboard's reach.
  const html = String(marked.parse(markdown)).replace(/<(pre|table)>/g, '<$1 tabindex="0">');
  return `<section id="${page}">${html}</section>`;
}
