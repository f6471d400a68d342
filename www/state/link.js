// A scene as the text of a link.

import { pack, unpack } from "../export/packed.js";
import { versionOf } from "./draft.js";
import { packDraft, sharedDraft, unpackDraft, viewOf } from "./packing.js";
import { progressOf } from "./progress.js";

/** @import { Scene } from "./packing.js" */

/**
 * @param {Scene} scene
 * @returns {Promise<string | undefined>} undefined if the scene is too large for a link
 */
export function encodeScene(scene) {
  const { draft, ...view } = scene;
  const instance = packDraft(sharedDraft(scene));
  return pack(`{"view":${JSON.stringify(view)},"instance":${instance}}`, versionOf(draft));
}

/**
 * Throws an error whose message is for the user.
 * @param {string} text
 * @returns {Promise<Scene>}
 */
export const decodeScene = (text) =>
  unpack(text, ({ view, instance }) => ({
    ...viewOf(view),
    ...progressOf(view),
    draft: unpackDraft(instance),
  }));
