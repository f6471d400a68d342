// `game-figure.js`: the games, which the element loads for their modes.

import "../components/games/figure.js";
