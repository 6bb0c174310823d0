import type { Code } from "@marquetry/core";

/** `highlight` is Docusaurus's `// highlight-next-line`; `notation` is Shiki's `// [!code ++]`. */
export type MarkerComments = "highlight" | "notation";

/** Each prop that lists lines, and its word in `[!code …]`. */
export const NOTATIONS = {
  marks: "highlight",
  inserted: "++",
  deleted: "--",
  focus: "focus",
  errors: "error",
  warnings: "warning",
} as const;

export type LineProp = keyof typeof NOTATIONS;

const LINE_PROPS = Object.keys(NOTATIONS) as LineProp[];

/** Adds lines, counted from 1, to one of a block's lists. */
function addLines(node: Code, name: LineProp, lines: Iterable<number>): void {
  const all = new Set([...((node.props?.[name] ?? []) as number[]), ...lines]);
  if (all.size > 0) node.props = { ...node.props, [name]: [...all].sort((a, b) => a - b) };
}

/** Takes lines out of a block. Its lists go on naming the same lines. */
export function removeLines(node: Code, removed: ReadonlySet<number>): void {
  if (removed.size === 0) return;
  const numbers = new Map<number, number>();
  const kept: string[] = [];
  for (const [index, text] of node.value.split("\n").entries()) {
    if (!removed.has(index + 1)) numbers.set(index + 1, kept.push(text));
  }
  node.value = kept.join("\n");
  for (const name of LINE_PROPS) {
    const lines = ((node.props?.[name] ?? []) as number[]).flatMap((line) => numbers.get(line) ?? []);
    delete node.props?.[name];
    addLines(node, name, lines);
  }
  if (node.props && Object.keys(node.props).length === 0) delete node.props;
}

const HIGHLIGHT =
  /^(\/\/|#|--|%|;+|\{?\/\*|<!--|\(\*)\s*highlight-(next-line|start|end)\s*(?:\*\/\}?|-->|\*\))?$/;

/** Docusaurus takes only a language's own comments. In a language that is not listed, any will do. */
const COMMENTS_OF: [languages: RegExp, openers: string[]][] = [
  [/^(?:js|javascript|ts|typescript)$/, ["//", "/*"]],
  [/^[jt]sx$/, ["//", "/*", "{/*"]],
  [/^html$/, ["//", "/*", "<!--"]],
  [/^(?:python|py|bash)$/, ["#"]],
  [/^(?:markdown|md)$/, ["<!--", "{/*", "#"]],
];

/** `next-line`, `start` or `end`, if the line is such a comment. */
export function highlightComment(line: string, lang: string | null): string | undefined {
  const [, opener = "", kind] = HIGHLIGHT.exec(line.trim()) ?? [];
  if (kind === undefined) return undefined;
  const openers = COMMENTS_OF.find(([languages]) => languages.test(lang ?? ""))?.[1];
  return !openers || openers.includes(opener) ? kind : undefined;
}

export function readHighlightComments(node: Code): void {
  if (!node.value.includes("highlight-")) return;
  const removed = new Set<number>();
  const marked: number[] = [];
  let marking: string | undefined;
  for (const [index, text] of node.value.split("\n").entries()) {
    const kind = highlightComment(text, node.lang);
    if (kind !== undefined) {
      removed.add(index + 1);
      if (kind !== "next-line" || marking !== "start") marking = kind === "end" ? undefined : kind;
    } else if (marking !== undefined) {
      marked.push(index + 1);
      if (marking === "next-line") marking = undefined;
    }
  }
  addLines(node, "marks", marked);
  removeLines(node, removed);
}

const NOTATION =
  /\[!code (highlight|hl|\+\+|--|focus|error|warning|word:[^\]:]+)(?::(\d+))?\] *(\*\/\}?|-->)?$/;
const COMMENT_OPENER = /(?:\{?\/\*|<!--|\/\/|#|--|(?<!\S)(?:;;?|%%?|'|"))$/;
const HAS_COMMENT = /\/\/|\/\*|#|--|[;%]\s/;
/** Markers end their line, so only that much of a long one is searched. */
const REACH = 120;

interface Notation {
  word: string;
  count: number;
}

/** A line without the `[!code …]` markers that end it, and without their comment if that says nothing else. */
export function splitNotations(line: string): { text: string; notations: Notation[] } {
  const notations: Notation[] = [];
  let text = line.trimEnd();
  while (notations.length <= LINE_PROPS.length) {
    const [whole, word = "", count = "1", closer = ""] = NOTATION.exec(text.slice(-REACH)) ?? [];
    const before = whole === undefined ? "" : text.slice(0, -whole.length).trimEnd();
    if (!HAS_COMMENT.test(`${before} `)) break;
    notations.push({ word, count: Number(count) });
    const opener = COMMENT_OPENER.exec(before.slice(-REACH))?.[0];
    text = (opener ? before.slice(0, -opener.length) : `${before} ${closer}`).trimEnd();
  }
  return { text: notations.length > 0 ? text : line, notations };
}

export function readNotations(node: Code): void {
  if (!node.value.includes("!code ")) return;
  const lines = node.value.split("\n");
  const removed = new Set<number>();
  const found = LINE_PROPS.map((name) => ({ name, lines: [] as number[], through: 0 }));
  const words = new Set<string>();
  for (const [index, line] of lines.entries()) {
    const { text, notations } = splitNotations(line);
    lines[index] = text.replace(/\[[\\!]!code /g, "[!code ");
    // A marker on a line of its own is about the lines after it.
    const isAlone = notations.length > 0 && text === "";
    if (isAlone) removed.add(index + 1);
    for (const { word, count } of notations) {
      const list = found.find(({ name }) => NOTATIONS[name] === (word === "hl" ? "highlight" : word));
      if (list) list.through = Math.max(list.through, index + count + Number(isAlone));
      else words.add(word.slice("word:".length));
    }
    for (const list of found) if (index < list.through) list.lines.push(index + 1);
  }
  node.value = lines.join("\n");
  for (const list of found) addLines(node, list.name, list.lines);
  if (words.size > 0) node.props = { ...node.props, markedText: [...words] };
  removeLines(node, removed);
}
