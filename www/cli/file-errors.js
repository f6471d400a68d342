// Why a file could not be read or written, in plain words.

import { messageOf } from "../api/errors.js";

/** @type {Record<string, string>} */
const CAUSES = {
  ENOENT: "There is no such file.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "You have no permission for this file.",
  ENOSPC: "The disk is full.",
  EDQUOT: "Your share of the disk is full.",
  EROFS: "The disk can only be read.",
};

/** @param {unknown} error */
export const causeOf = (error) => CAUSES[Object(error).code] ?? messageOf(error);
