// Generated from the Rust by `npm run build:pkg`. Do not edit it.

import type { Algorithm, Contender } from "./types.js";
export const ALGORITHMS: Algorithm[];
export const VARIANTS: (Omit<Contender, "algorithm"> & { algorithm: string })[];
