// Files dropped on the page and cells pasted into it.

/** @import { Role } from "../../api/index.js" */
/** @import { Source } from "../../state/source.js" */

/** @type {Record<string, Role[] | undefined>} what pasted columns probably are, by the field that they land in */
const COLUMNS_FROM = {
  name: ["bin-name", "demand", "revenue", "bin-count"],
  demand: ["demand", "revenue", "bin-count"],
};

/** @param {Iterable<File>} files */
export const sourcesOf = (files) =>
  Array.from(files, (file) => ({ name: file.name, content: file }));

/** @param {(sources: Source[]) => void} take */
export function watchDrops(take) {
  const root = document.documentElement;
  /** @type {(event: DragEvent) => boolean} */
  const hasFiles = (event) => event.dataTransfer?.types.includes("Files") ?? false;
  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    root.classList.add("dropping");
  });
  addEventListener(
    "dragleave",
    (event) => event.relatedTarget || root.classList.remove("dropping"),
  );
  addEventListener("drop", async (event) => {
    root.classList.remove("dropping");
    if (!hasFiles(event)) return;
    event.preventDefault();
    // Both are gone once this handler waits.
    const files = sourcesOf(event.dataTransfer?.files ?? []);
    const entries = [...(event.dataTransfer?.items ?? [])]
      .filter(({ kind }) => kind === "file")
      .map((item) => item.webkitGetAsEntry());
    const sources = files.map(async (file, index) => {
      const entry = entries[index];
      const inside = entry?.isDirectory ? await filesIn(entry, entry.name).catch(() => []) : [];
      return inside.length > 0 ? inside : file;
    });
    take((await Promise.all(sources)).flat());
  });
}

/** @type {(entry: FileSystemEntry, folder: string) => Promise<Source[]>} */
async function filesIn(entry, folder) {
  if (entry.name.startsWith(".") || entry.name === "__MACOSX") return [];
  if (entry.isFile) {
    const content = await new Promise((...settle) =>
      /** @type {FileSystemFileEntry} */ (entry).file(...settle),
    );
    return [{ name: entry.fullPath.slice(1), content, folder }];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  const sources = [];
  // A folder gives its entries some at a time.
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const some = await new Promise((...settle) => reader.readEntries(...settle));
    if (some.length === 0) return sources;
    for (const inner of some) sources.push(...(await filesIn(inner, folder)));
  }
}

/**
 * A link to this page, or to a copy of it anywhere, opens when it is pasted in any view.
 */
export function watchLinks() {
  addEventListener(
    "paste",
    (event) => {
      const text = event.clipboardData?.getData("text/plain") ?? "";
      // A mail program may have broken it into lines.
      const [, parts] =
        /^<?(?:https?|file):[^#]*#((?:view|share|mode)=.*?)>?$/.exec(text.replace(/\s/g, "")) ?? [];
      // The teacher's field for a link wants the assignment, and not the students' view of it.
      const [target] = event.composedPath();
      if (target instanceof HTMLInputElement && target.name === "assignment") return;
      if (!parts || target instanceof HTMLTextAreaElement) return;
      event.preventDefault();
      location.hash = parts;
    },
    { capture: true },
  );
}

/**
 * @param {HTMLElement} playground pastes count only while it is on show
 * @param {(sources: Source[]) => void} take
 */
export function watchPastes(playground, take) {
  addEventListener(
    "paste",
    (event) => {
      const path = event.composedPath();
      if (
        event.defaultPrevented ||
        !playground.isConnected ||
        !event.clipboardData ||
        path.some(
          (node) =>
            node instanceof Element &&
            node.matches("dialog, textarea, [contenteditable], [type=number]"),
        )
      )
        return;
      const [target] = path;
      const field =
        target instanceof HTMLInputElement && target.type === "text" ? target.name : undefined;
      // A spreadsheet puts a picture of the cells beside their text.
      const content = tableIn(event.clipboardData);
      const files = content ? [] : sourcesOf(event.clipboardData.files);
      if (
        files.length === 0 &&
        (!content.trim() || (field !== undefined && suitsField(content.trim(), field)))
      )
        return;
      event.preventDefault();
      const adds = field === "sizes";
      const likely = COLUMNS_FROM[field ?? ""];
      // Outside these fields, a bare column of numbers may be a benchmark file.
      const bare = (adds || field === "demand") && !/[\p{L}\t;]/u.test(content);
      const hints = bare
        ? { columns: [/** @type {Role} */ (adds ? "size" : "demand")] }
        : undefined;
      take(content ? [{ content, likely, adds, hints }] : files);
    },
    { capture: true },
  );
}

/**
 * The text on a clipboard. A web page's table comes as its markup where the text has lost its
 * columns, as it does when a cell has several lines.
 * @param {DataTransfer} clipboard
 */
export function tableIn(clipboard) {
  const text = clipboard.getData("text/plain");
  const markup = clipboard.getData("text/html");
  const [rows, cells] = [/<tr\b/gi, /<t[dh]\b/gi].map((tag) => markup.match(tag)?.length ?? 0);
  const lines = text.split("\n").filter((line) => line.trim());
  const hasColumns = lines.length <= rows && lines.some((line) => line.includes("\t"));
  return rows > 1 && cells >= 2 * rows && !hasColumns ? `<table>${markup}</table>` : text;
}

/**
 * Whether a field can take this text as it takes typing.
 * @param {string} text
 * @param {string} field
 */
function suitsField(text, field) {
  if (/^(\{\s*"|\[\s*[[{]|<table>)/.test(text)) return false;
  if (!/[\n\r]/.test(text)) return field === "sizes" || !text.includes("\t");
  if (field !== "sizes" || text.length >= 10_000 || /\d[,;]\d|\d \d{3}\b/.test(text)) return false;
  // Plain sizes, or a line such as "Milk 3.49" for each item. A table has a header or columns.
  return !/[^\d.,;×xX*/[\] \r\n]/.test(text) || !/[\t,;]|^[^\d\n]*[^\d\s][^\d\n]*$/m.test(text);
}
