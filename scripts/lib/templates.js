// Minifies what is inside Lit's templates, which esbuild leaves alone. It parses the script to find
// them, so no other string is touched.

import { parse } from "acorn";
import { simple as walk } from "acorn-walk";
import { transformSync } from "esbuild";

/**
 * @param {string} script
 * @param {string[]} target the browsers, as esbuild names them
 */
export function minifyTemplates(script, target) {
  /** @type {{ start: number, end: number, text: string }[]} */
  const edits = [];
  walk(parse(script, { ecmaVersion: "latest", sourceType: "module" }), {
    TaggedTemplateExpression({ tag, quasi: { quasis } }) {
      const name = tag.type === "Identifier" ? tag.name : "";
      if (!["css", "html", "svg"].includes(name)) return;
      const parts = quasis.map(({ value }) => value.cooked ?? "");
      const minified = name === "css" ? minifyCss(parts, target) : minifyMarkup(parts);
      for (const [index, { start, end }] of quasis.entries())
        edits.push({ start, end, text: minified[index].replace(/[\\`]|\$\{/g, "\\$&") });
    },
  });
  return edits
    .sort((one, other) => other.start - one.start)
    .reduce((rest, { start, end, text }) => rest.slice(0, start) + text + rest.slice(end), script);
}

/**
 * Has esbuild minify a style sheet, with a stand-in for each of its expressions.
 * @type {(parts: string[], target: string[]) => string[]}
 */
function minifyCss(parts, target) {
  const sheet = parts.reduce((before, part) => {
    const isStatement = /(^|[{;}]|\*\/)\s*$/.test(before);
    return `${before}${isStatement ? "@expression;" : "expression"}${part}`;
  });
  const { code } = transformSync(sheet, { loader: "css", minify: true, target });
  const minified = code.trimEnd().split(/@expression;?|expression/);
  if (minified.length !== parts.length)
    throw new Error(`An expression was lost in minifying this CSS: ${sheet}`);
  return minified;
}

/** A tag, in which a quoted value may hold `>`, or else an element whose spaces all count. */
const TAG_OR_VERBATIM =
  /<(pre|textarea)\b[\s\S]*?<\/\1\s*>|<\/?[a-z](?:"[^"]*"|'[^']*'|[^>])*>|\n\s+/g;
const EXPRESSION = "\0";

/** A browser shows no space at the edges of these, so a line break there is only the source's layout. */
const BLOCK = "p|div|button|h[1-6]|li|t[dh]|option|summary|legend|caption|figcaption|d[dt]";
const AFTER_START = new RegExp(`(<(?:${BLOCK})\\b(?:"[^"]*"|[^">])*>)\\n`, "g");
const BEFORE_END = new RegExp(`\\n(?=</(?:${BLOCK})>)`, "g");

/**
 * Drops the indentation of text, and the line breaks inside tags and at the edges of blocks.
 * @param {string[]} parts
 */
function minifyMarkup(parts) {
  /** @param {string} tag */
  const onOneLine = (tag) =>
    tag.replace(/("[^"]*"|'[^']*')|\s+(>?)/g, (_, value, end) => value ?? (end || " "));
  return parts
    .join(EXPRESSION)
    .replace(TAG_OR_VERBATIM, (found, verbatim) => {
      if (verbatim) return found;
      return found.startsWith("<") ? onOneLine(found) : "\n";
    })
    .replace(AFTER_START, "$1")
    .replace(BEFORE_END, "")
    .split(EXPRESSION);
}
