import assert from "node:assert/strict";
import { test } from "node:test";
import { minifyTemplates } from "../../scripts/lib/templates.js";

/** The strings of each tagged template in a script, once it is minified. */
function stringsOf(template) {
  const tag = (strings) => [...strings];
  const script = minifyTemplates(template, ["firefox115"]);
  return new Function("css", "html", `return ${script}`)(tag, tag);
}

test("a style sheet loses its spaces and comments, but not those inside its strings", () => {
  const sheet = 'css`\n  /* Why. */\n  a::after { content: "a, b: { /* c */ } \\\\201c"; }\n`';
  assert.deepEqual(stringsOf(sheet), ['a:after{content:"a, b: { /* c */ } \\201c"}']);
});

test("expressions keep their places, as rules, declarations and values", () => {
  const sheet = "css` @ @media (max-width: @px) { a { @ top: 0; } b { @ } } `";
  assert.deepEqual(stringsOf(sheet.replace(/@(?!media)/g, "$\u007b1}")), [
    "",
    "@media(max-width:",
    "px){a{",
    "top:0}b{",
    "}}",
  ]);
});

test("markup loses its indentation, except in values and where it is shown", () => {
  const markup = 'html`<p\n    title="a >\n  b"\n  >one\n    two</p\n  >\n  <pre>\n  three</pre>`';
  assert.deepEqual(stringsOf(markup), ['<p title="a >\n  b">one\ntwo</p>\n<pre>\n  three</pre>']);
});

test("a block has no line break at its edges, and an inline element keeps its own", () => {
  const markup = "html`<p>\n  <b>\n    one\n  </b>\n</p>`";
  assert.deepEqual(stringsOf(markup), ["<p><b>\none\n</b></p>"]);
});

test("other strings are left as they are", () => {
  const script = 'const text = `css\n    two`;\nconst other = "css`a { b: c }`";';
  assert.equal(minifyTemplates(script, []), script);
});
