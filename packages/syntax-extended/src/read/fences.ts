import type { Code, Problem, Props, Reader } from "@marquetry/core";
import { propRepeated, readAttributes } from "@marquetry/core/kit";
import { liftFileName, readTextMarks } from "./expressive-code.ts";
import { type MarkerComments, readHighlightComments, readNotations } from "./marker-comments.ts";

export interface FencesOptions {
  /** Words after the language are the title, as in Mintlify. */
  bareTitles?: boolean;
  /** The comments that mark lines, and are taken out of the code. */
  comments?: MarkerComments;
  /** Starlight's text marks, `diff lang="js"`, and a comment that names the file. */
  expressiveCode?: boolean;
  /** What another tool accepts. Without it, every prop is written. */
  write?: FenceStyle;
}

/** How a tool spells each prop that it has, with `%` for the value. */
export interface FenceStyle {
  title?: string;
  marks?: string;
  inserted?: string;
  deleted?: string;
  focus?: string;
  lineNumbers?: string;
  /** Line numbers that do not start at 1. */
  firstLine?: string;
  wrap?: string;
  /** Whether the tool shows a title only as the label of a tab in a code group. */
  onlyInGroups?: boolean;
  /** What stands between ranges of lines. A comma by default. */
  separator?: string;
}

const RANGES = /^[\s,-]*\d[\d\s,-]*$/;
/** `key="text"`, `key={1-2}`, `{…}`, `[label]`, `"text"`, or a word. */
const OPTION = /(?:([\w-]+)=)?(?:"((?:\\.|[^"\\])*)"|'([^']*)'|\{([^{}]*)\}|\[(.*)\]|(\S+))/gy;

/** An empty block may be filled from a file, after its options have been read. */
const MOST_INCLUDED_LINES = 1000;

const LINE_LISTS = new Map([
  ["hl_lines", "marks"],
  ["highlight", "marks"],
  ["mark", "marks"],
  ["marks", "marks"],
  ["ins", "inserted"],
  ["inserted", "inserted"],
  ["del", "deleted"],
  ["deleted", "deleted"],
  ["focus", "focus"],
]);
const LINE_NUMBERS = new Set([
  "linenums",
  "lineNumbers",
  "showLineNumbers",
  "line-numbers",
  "startLineNumber",
  "lines",
]);
/** Options of Mintlify's that are not part of a bare title. */
const FLAGS = new Set(["expandable", "twoslash", "nocopy"]);

/** What follows a fence's language, in the spellings of all the tools: title, marked lines, line numbers. */
export function fencesReader(options: FencesOptions): Reader {
  return {
    code(node, context) {
      const usesComments =
        options.comments === "highlight" && !/\{[\d,-]+\}/.test(`${node.lang} ${node.meta}`);
      if (options.expressiveCode) readTextMarks(node);
      readInfo(node, options, (problem) => context.report(problem, context.start));
      if (options.expressiveCode) liftFileName(node);
      if (usesComments) readHighlightComments(node);
      if (options.comments === "notation") readNotations(node);
      // An empty title only says that there is none.
      if (options.write && node.props?.title === "") delete node.props.title;
      if (node.props && Object.keys(node.props).length === 0) delete node.props;
      return undefined;
    },
  };
}

export function readInfo(node: Code, options: FencesOptions, report?: (problem: Problem) => void): void {
  if (node.lang === null || (node.meta === undefined && !/[{:[=]/.test(node.lang))) return;
  const info = `${node.lang} ${node.meta ?? ""}`.trim();
  const lang = /^[^\s{[=]*(?=[\s{[]|$)/.exec(info)?.[0] ?? "";
  const [, name = lang, switchedOff, firstNumber] =
    /^(.*):(no-)?line-numbers(?:=(\d+))?$/.exec(lang || (node.lang ?? "")) ?? [];
  const found = new FenceOptions(node.value === "" ? MOST_INCLUDED_LINES : node.value.split("\n").length);
  const hasSuffix = name !== lang;
  if (hasSuffix && !switchedOff) found.take("lineNumbers", firstNumber ?? true);

  const rest = info.slice(hasSuffix && lang === "" ? node.lang?.length : lang.length);
  const unread = readOptions(rest, found);
  found.listLines();
  for (const problem of found.problems) report?.(problem);
  // `{lang="…" meta="…"}` gives both as they are, whatever they would otherwise be read as.
  const { lang: givenLang, meta: givenMeta, ...others } = found.props;
  if (name === "" && typeof givenLang === "string") {
    Object.assign(node, { lang: givenLang || null, meta: givenMeta?.toString() });
    if (node.meta === undefined) delete node.meta;
    if (Object.keys(others).length > 0) node.props = others;
    return;
  }
  node.lang = name || found.takeLanguageClass();
  const words = options.bareTitles && found.props.title === undefined ? unread.filter(isTitleWord) : [];
  if (words.length > 0) found.props.title = words.join(" ").replace(/^"(.*)"$/, "$1");
  const meta = unread.filter((word) => words.length === 0 || !isTitleWord(word)).join(" ");

  // ```{r} and ```{code-cell} name a language in braces, and stay as they are.
  if (node.lang === null && Object.keys(found.props).length === 0) node.lang = info.split(/\s/, 1)[0] ?? null;
  else if (meta === "") delete node.meta;
  else node.meta = meta;
  if (Object.keys(found.props).length > 0) node.props = { ...node.props, ...found.props };
}

export function isTitleWord(word: string): boolean {
  return !FLAGS.has(word) && !/^[\w-]+=/.test(word);
}

/** Returns the options that mean nothing here, as they were written. */
function readOptions(text: string, found: FenceOptions): string[] {
  const unread: string[] = [];
  let at = 0;
  while (at < text.length) {
    if (/\s/.test(text[at] as string)) {
      at++;
      continue;
    }
    const list = readAttributes(text, at);
    if (list && !list.startsWithFlag) {
      for (const [key, value] of Object.entries(list.props))
        if (!found.take(key, value)) found.props[key] = value;
      for (const problem of list.problems) found.problems.push(problem);
      at = list.end;
      continue;
    }
    OPTION.lastIndex = at;
    const [whole = text.slice(at), key, double, single, braced, label, word] = OPTION.exec(text) ?? [];
    at += whole.length;
    const value = double?.replace(/\\(["\\])/g, "$1") ?? single ?? braced ?? word;
    let isRead = false;
    if (key !== undefined) isRead = found.take(key, value);
    else if (braced !== undefined) isRead = found.take("marks", braced);
    else if (label !== undefined) isRead = found.take("title", label);
    else if (word !== undefined)
      isRead = (LINE_NUMBERS.has(word) || word === "wrap") && found.take(word, true);
    if (!isRead) unread.push(whole);
  }
  return unread;
}

class FenceOptions {
  readonly props: Props = {};
  readonly problems: Problem[] = [];
  readonly #ranges = new Map<string, { first: number; last: number }[]>();

  constructor(private readonly lineCount: number) {}

  take(key: string, value: Props[string]): boolean {
    const list = LINE_LISTS.get(key);
    if (list !== undefined) return this.#takeLines(list, String(value));
    if ((key === "title" || key === "filename") && value !== undefined) {
      this.problems.push(...propRepeated("title", this.props.title, String(value)));
      this.props.title = String(value);
    } else if (key === "wrap" && String(value) === "true") this.props.wrap = true;
    else if (LINE_NUMBERS.has(key)) {
      const first = Number.parseInt(String(value), 10);
      if (first >= 0 && first !== 1) this.props.lineNumbers = first;
      else if (String(value) !== "false") this.props.lineNumbers ??= true;
    } else return false;
    return true;
  }

  /** In `{ .sh .no-copy }` the first class is the language. */
  takeLanguageClass(): string | null {
    const [language, ...classes] = Array.isArray(this.props.classes) ? this.props.classes : [];
    if (classes.length > 0) this.props.classes = classes;
    else delete this.props.classes;
    return language === undefined ? null : String(language);
  }

  #takeLines(name: string, ranges: string): boolean {
    if (!RANGES.test(ranges)) return false;
    const taken = this.#ranges.get(name) ?? [];
    for (const range of ranges.split(/[\s,]+/)) {
      const [from = 0, to = from] = range.split("-").map(Number);
      const [first, last] = [Math.max(1, from), Math.min(to, this.lineCount)];
      if (first <= last) taken.push({ first, last });
    }
    if (taken.length === 0) return true;
    this.#ranges.set(name, taken);
    // Holds the prop's place in the order in which the options were written.
    this.props[name] = [];
    return true;
  }

  /** Once all options are read, so that a line is visited once however many ranges name it. */
  listLines(): void {
    for (const [name, ranges] of this.#ranges) {
      const lines: number[] = [];
      for (const { first, last } of ranges.sort((a, b) => a.first - b.first)) {
        for (let line = Math.max(first, (lines.at(-1) ?? 0) + 1); line <= last; line++) lines.push(line);
      }
      this.props[name] = lines;
    }
  }
}
