import type { BlockContext, BlockRule, InlineRule, Line, Opening, Reader } from "@marquetry/core";
import { findSnippet, lookUp, srcOf } from "./find.ts";
import { expandCode } from "./in-code.ts";
import { LIST_MARKER, PART_MARKER, type SnippetOptions, snippetIn } from "./notation.ts";

export function snippetsReader(options: SnippetOptions): Reader {
  return {
    blocks: [snippetRule(options)],
    inlines: [escapeRule],
    code: (node, context) => void expandCode(node, options, context),
    append: (context) =>
      (options.autoAppend ?? []).flatMap((path) => {
        const file = lookUp(path, 0, options, context);
        if (!file?.text || file.file === context.file) return [];
        const node = context.component({ name: "include", attributes: { src: srcOf(file.file, context) } });
        node.data = { isAppended: true };
        return [{ node, file }];
      }),
  };
}

/** The span from each list's first marker to its second, by the file that it is in. */
type Lists = Map<unknown, { start: number; end: number }>;

function snippetRule(options: SnippetOptions): BlockRule {
  const include = (written: string, line: Line, context: BlockContext): Opening => {
    if (written.startsWith(";")) return {};
    const { file, parts, ...attributes } = findSnippet(written, line.start, options, context);
    return {
      node: context.component({ name: "include", attributes }),
      body: { kind: "included", file, parts },
    };
  };
  return {
    // A line in a list of files may start with anything.
    triggers: "",
    open(line, context) {
      const lists = context.memory<Lists>("snippets:lists", () => new Map());
      const list = lists.get(context.inclusion);
      if (list && line.start > list.start && line.start <= list.end)
        return line.start === list.end ? {} : include(line.text.trimEnd(), line, context);
      if (!line.text.startsWith("-")) return undefined;

      const written = snippetIn(line.text);
      if (written !== undefined) return include(written, line, context);
      if (PART_MARKER.exec(line.text)?.index === 0) return {};
      const end = LIST_MARKER.test(line.text) ? listEnd(context) : undefined;
      if (end === undefined) return undefined;
      lists.set(context.inclusion, { start: line.start, end });
      return {};
    },
  };
}

function listEnd(context: BlockContext): number | undefined {
  for (let distance = 1, line = context.peek(1); line; line = context.peek(++distance)) {
    if (LIST_MARKER.test(line.text)) return line.start;
  }
  return undefined;
}

const ESCAPE = /;-+8<-/y;

const escapeRule: InlineRule = {
  triggers: ";",
  read(start, { source }) {
    ESCAPE.lastIndex = start;
    return (start === 0 || source[start - 1] === "\n") && ESCAPE.test(source)
      ? { end: start + 1 }
      : undefined;
  },
};
