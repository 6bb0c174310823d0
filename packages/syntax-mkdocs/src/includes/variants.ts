import type { Block, BlockContext, Code, Component, Line, Syntax } from "@marquetry/core";
import { findReference, lookUp, snippetText, srcOf } from "../snippets/find.ts";
import type { SnippetOptions } from "../snippets/notation.ts";

const EXAMPLE = /^\{\*\s*([^\s*]+)(?![^\s*])(.*)\*\}\s*$/;
const SETTING = /\b(ln|hl|title)\[([^\]]{1,999})\]/g;
/** `a_an_py310.py` is `a` written with `Annotated`, for Python 3.10. */
const VARIANT = /^(.+?)(_an)?(?:_py3(\d{1,2}))?\.py$/;
const SUFFIXES = ["_py314", "_py313", "_py312", "_py311", "_py310", "_py39", ""];
const GAP = "# …";

type Range = [first: number, last: number];

/** `{* file.py ln[1:9] hl[3,5:6] *}`, the code examples of markdown-include-variants. */
export const includeVariants: Syntax<SnippetOptions> = {
  name: "include-variants",
  auto: false,
  reader: (options) => ({
    blocks: [
      {
        triggers: "{",
        open(line) {
          const [, path, settings = ""] = EXAMPLE.exec(line.text) ?? [];
          return path
            ? { finish: (_body, context) => exampleOf(path, settings, line, options, context) }
            : undefined;
        },
      },
    ],
  }),
  writer: () => ({ escapes: [/^\{\*/gm] }),
};

function exampleOf(
  path: string,
  written: string,
  line: Line,
  options: SnippetOptions,
  context: BlockContext,
): Block[] {
  const settings = Object.fromEntries([...written.matchAll(SETTING)].map(([, name, value]) => [name, value]));
  const position = context.position(line);
  const titled = (name: string, title: string, children: Block[]): Component => ({
    type: "component",
    name,
    props: {},
    children: [{ type: "title", children: [{ type: "text", value: title }], position }, ...children],
    position,
  });
  const codeOf = (src: string, value: string): Code => {
    const extension = /\.(\w+)$/.exec(path)?.[1] ?? null;
    return {
      type: "code",
      lang: extension === "py" ? "python" : extension,
      value,
      props: { include: src },
      position,
    };
  };

  const snippet = findReference({ path }, line.start, options, context);
  if (snippet.file.text === "") return [];
  const whole = codeOf(snippet.src, snippetText(snippet));
  const shown = excerptOf(whole, rangesIn(settings.ln), rangesIn(settings.hl));
  if (settings.title) shown.props = { ...shown.props, title: settings.title.replace(/^"|"$/g, "") };

  const others = variantsOf(path).flatMap((other) => {
    const file = lookUp(other, line.start, options, context);
    if (!file) return [];
    const code = codeOf(srcOf(file.file, context), file.text.replace(/\n$/, ""));
    return [titled("tab", labelOf(other), [code])];
  });
  const tabs: Component = { type: "component", name: "tabs", props: {}, children: others, position };
  return [
    shown,
    ...(shown.value === whole.value ? [] : [titled("details", "The whole file", [whole])]),
    ...(others.length > 0 ? [titled("details", "Other versions", [tabs])] : []),
  ];
}

function rangesIn(written = ""): Range[] {
  return [...written.matchAll(/(\d+)(?:\s*:\s*(\d+))?/g)].map(([, first, last]) => [
    Number(first),
    Number(last ?? first),
  ]);
}

/** Both lists count the lines of the file. A comment stands for each run of lines that is left out. */
function excerptOf(whole: Code, taken: Range[], marked: Range[]): Code {
  const holds = (ranges: Range[], line: number) =>
    ranges.some(([first, last]) => first <= line && line <= last);
  const isTaken = (line: number) => taken.length === 0 || holds(taken, line);
  const rows: string[] = [];
  const marks: number[] = [];
  for (const [index, text] of whole.value.split("\n").entries()) {
    if (!isTaken(index + 1)) {
      if (index === 0) rows.push(GAP);
      else if (isTaken(index)) rows.push("", GAP);
      continue;
    }
    if (index > 0 && !isTaken(index)) rows.push("");
    rows.push(text);
    if (holds(marked, index + 1)) marks.push(rows.length);
  }
  const { props, ...code } = whole;
  const value = rows.join("\n");
  const kept = { ...(marks.length > 0 && { marks }), ...(value === whole.value && props) };
  return { ...code, value, ...(Object.keys(kept).length > 0 && { props: kept }) };
}

function variantsOf(path: string): string[] {
  const stem = VARIANT.exec(path)?.[1];
  if (stem === undefined) return [];
  const names = ["_an", ""].flatMap((style) => SUFFIXES.map((suffix) => `${stem}${style}${suffix}.py`));
  return names.filter((name) => name !== path);
}

function labelOf(path: string): string {
  const [, , annotated, minor] = VARIANT.exec(path) ?? [];
  return `Python${minor ? ` 3.${minor}+` : ""}, ${annotated ? "with" : "without"} Annotated`;
}
