// `offline-lab.js`: the lab module for `offline.js`, in a classic script, which a page on disk can load.

import lab from "packed:lab";

Object.assign(globalThis, { bincoverLab: lab });
