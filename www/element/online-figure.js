// `online-figure.js`: the games of online covering, which the element loads for their modes.

import "../components/online/figure.js";
