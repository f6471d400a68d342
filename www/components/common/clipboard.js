/**
 * Copies text that may still be on its way. Call it straight from the click: Safari refuses once
 * anything has been awaited, but it takes a promise. Firefox 115 takes none, but can wait.
 * @param {string | Promise<string>} text
 * @returns {Promise<boolean>} false on a page that is not secure, or if the user refuses
 */
export async function copy(text) {
  try {
    if (globalThis.ClipboardItem) {
      const blob = Promise.resolve(text).then((ready) => new Blob([ready], { type: "text/plain" }));
      // A browser that refuses never looks at it.
      blob.catch(() => {});
      await navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
    } else {
      await navigator.clipboard.writeText(await text);
    }
    return true;
  } catch {
    return false;
  }
}
