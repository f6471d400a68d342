// `code-figure.js`: the editor, which the element loads for `mode="code"`.

import "../components/code/figure.js";
