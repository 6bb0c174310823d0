import type { Code, PropValue } from "@marquetry/core";
import { removeLines } from "./marker-comments.ts";

// What Expressive Code, which draws Starlight's code blocks, has beyond the common options.

/** Each prop that lists pieces of text, and its key. A piece is text, or `{ pattern }`. */
export const TEXT_MARKS = { markedText: "mark", insertedText: "ins", deletedText: "del" } as const;

const OPTION =
  /(?:([\w-]+)=)?(?:"((?:\\.|[^"\\])*)"|'([^']*)'|\/((?:\\.|[^/\\])+)\/(?!\S)|\{([^{}]*)\}|\S+)/g;
const LABELLED_LINES = /^(?:"[^"]*"|'[^']*')\s*:([\d\s,-]+)$/;

/** Takes text marks and `diff lang="js"` out of `meta`, before the common options are read. */
export function readTextMarks(node: Code): void {
  if (node.meta === undefined) return;
  const take = (whole: string, key = "mark", ...values: (string | undefined)[]): string => {
    const [double, single, pattern, braced = ""] = values;
    const text = double?.replace(/\\(["\\])/g, "$1") ?? single;
    if (key === "lang" && node.lang === "diff" && text && /^\S+$/.test(text)) {
      node.lang = `diff-${text}`;
      return "";
    }
    const name = Object.entries(TEXT_MARKS).find(([, spelling]) => spelling === key)?.[0];
    // A label is not drawn, but stays among the unread options.
    const lines = LABELLED_LINES.exec(braced)?.[1];
    if (name && lines) return `${key}={${lines}} ${whole}`;
    const piece = pattern === undefined ? text : { pattern };
    if (!name || !piece) return whole;
    node.props ??= {};
    node.props[name] ??= [];
    (node.props[name] as PropValue[]).push(piece);
    return "";
  };
  node.meta = node.meta.replace(OPTION, take).trim();
  if (node.meta === "") delete node.meta;
}

const NAME_COMMENT =
  /^(?:\/\/|#(?!!)|<!--|\/\*)\s*(?:[\p{L} ]{1,20}:\s+)?([\p{L}\p{N}_./\\~@$[\]()+-]+?)\s*(?:-->|\*\/)?$/u;
const SEARCHED_LINES = 4;
const LONGEST_COMMENT = 200;

/** A name counts if it ends like a file of the block's language, or of one that is akin to it. */
const FAMILIES = [
  "astro cjs htm html js javascript jsx mjs svelte ts tsx typescript vb vue vue-html mts cts",
  "css less sass scss styl stylus xsl",
  "markdown md mdx mdoc markdoc",
  "csv env ini json jsonc json5 toml xml yaml yml",
  "bash bat cmd fish ps1 powershell sh shell zsh",
  "python py",
  "ruby rb",
  "rust rs",
  "csharp cs",
  "kotlin kt",
  "c cpp h hpp",
].map((family) => family.split(" "));

/** The comment among a block's first lines that names its file. */
export function fileNameComment({ value, lang, meta }: Code): { name: string; line: number } | undefined {
  if (lang === null || /\bframe=["']?none/.test(meta ?? "")) return undefined;
  const language = lang.replace(/^diff-/, "");
  const endings = FAMILIES.find((family) => family.includes(language)) ?? [language];
  for (const [index, text] of value.split("\n", SEARCHED_LINES).entries()) {
    const name = text.length > LONGEST_COMMENT ? undefined : NAME_COMMENT.exec(text.trim())?.[1];
    const ending = /\.(\w+)$/.exec(name ?? "")?.[1];
    if (name === undefined || ending === undefined) continue;
    if (endings.includes(ending) || /^(?:~|\.{0,2})\/|^\.\w/.test(name)) return { name, line: index + 1 };
  }
  return undefined;
}

export function liftFileName(node: Code): void {
  const found = node.props?.title === undefined ? fileNameComment(node) : undefined;
  if (!found) return;
  const { name, line } = found;
  const lines = node.value.split("\n", SEARCHED_LINES + 1);
  const removed = new Set([line]);
  // The comment may have been all that stood in a front matter.
  const emptiesFrontMatter = lines[line - 2]?.trim() === "---" && lines[line]?.trim() === "---";
  if (emptiesFrontMatter) removed.add(line - 1).add(line + 1);
  const next = line + Number(emptiesFrontMatter);
  if (lines[next]?.trim() === "") removed.add(next + 1);
  node.props = { ...node.props, title: name };
  removeLines(node, removed);
}
