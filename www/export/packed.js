// JSON as the text of a link: the version, a point, and gzipped JSON in base64url. gzip ends with a
// checksum, so a link that was cut off or changed never opens as something else.

/** Browsers take more, but chat and mail programs cut long links off. */
export const MAX_LINK_CHARACTERS = 16_000;
const MAX_UNPACKED_BYTES = 1_000_000;
/** Version 2 is for what has rules, so that a reader of version 1 refuses it. */
const VERSION = 2;

/**
 * @param {string} text JSON
 * @param {number} [version]
 * @returns {Promise<string | undefined>} undefined if it is too large for a link
 */
export async function pack(text, version = 1) {
  const json = new Blob([text]);
  if (json.size > MAX_UNPACKED_BYTES) return undefined;
  const bytes = await gather(
    json.stream().pipeThrough(new CompressionStream("gzip")),
    0.75 * (MAX_LINK_CHARACTERS - 4),
  );
  if (!bytes) return undefined;
  const base64 = btoa(String.fromCharCode(...bytes));
  return `${version}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/**
 * Throws an error whose message is for the user.
 * @template T
 * @param {string} text
 * @param {(data: any) => T} read throws if the JSON is not what it should be
 * @returns {Promise<T>}
 */
export async function unpack(text, read) {
  // A link at the end of a sentence often takes the punctuation with it.
  const [, version, base64 = ""] =
    /^(\d+)\.([\w-]*)[.,;:!?)>\]"']*$/.exec(text.replace(/\s/g, "")) ?? [];
  if (Number(version) > VERSION)
    throw new Error("This link was made by a newer bincover. Update this one to open it.");
  let bytes;
  try {
    if (base64.length <= MAX_LINK_CHARACTERS) {
      const binary = atob(base64.replaceAll("-", "+").replaceAll("_", "/"));
      const packed = new Blob([Uint8Array.from(binary, (byte) => byte.charCodeAt(0))]);
      bytes = await gather(
        packed.stream().pipeThrough(new DecompressionStream("gzip")),
        MAX_UNPACKED_BYTES,
      );
    }
    if (bytes) return read(JSON.parse(new TextDecoder().decode(bytes)));
  } catch (cause) {
    throw new Error(
      "This link is cut off or damaged. Copy all of it, or ask for the file instead.",
      { cause },
    );
  }
  throw new Error(
    `This link is past the limit of ${MAX_LINK_CHARACTERS.toLocaleString("en")} characters, or unpacks to more than ${MAX_UNPACKED_BYTES / 1e6} MB.`,
  );
}

/**
 * @param {ReadableStream<Uint8Array<ArrayBuffer>>} stream
 * @param {number} most
 * @returns {Promise<Uint8Array | undefined>} undefined as soon as there are more than `most` bytes
 */
async function gather(stream, most) {
  const reader = stream.getReader();
  const chunks = /** @type {Uint8Array<ArrayBuffer>[]} */ ([]);
  for (let size = 0; size <= most; ) {
    const { value } = await reader.read();
    if (!value) return new Uint8Array(await new Blob(chunks).arrayBuffer());
    chunks.push(value);
    size += value.length;
  }
  reader.cancel().catch(() => {});
  return undefined;
}
