import type { BlockRule, CodeContext, InlineRule, ReadContext, Syntax } from "@marquetry/core";
import { type Code, LIMITS } from "@marquetry/core";
import { matchAt, prefixLines } from "@marquetry/core/kit";
import { findReference, type Snippet, snippetText } from "../snippets/find.ts";
import type { Reference, SnippetOptions } from "../snippets/notation.ts";
import { includeWriter } from "../snippets/write.ts";

/** `{!file!}`, with mdx_include's signs before the name, and markdown-include's `lines=` after it. */
const INCLUDE = /\{!([-+>]{0,2})([^!{}\n]{1,999})!(?:[ \t]*lines[ \t]*=([\d \t-]{1,999}))?\}/y;
const IN_CODE = new RegExp(`(\\\\?)${INCLUDE.source}`, "g");
const SLICE = /\[ln:([\d.,\s-]+)\]\s*$/;

export interface BraceOptions extends SnippetOptions {
  /** Writes line ranges as markdown-include does, and not as mdx_include. */
  linesAfter?: boolean;
}

/** The includes of the extensions mdx_include and markdown-include. */
export const braceIncludes: Syntax<BraceOptions> = {
  name: "brace-includes",
  auto: false,
  reader: (options) => ({
    blocks: [wholeLine(options)],
    inlines: [inText(options)],
    code: (node, context) => void expandCode(node, options, context),
  }),
  writer: (options) => ({
    ...includeWriter(
      options,
      (reference) => spell(reference, options),
      (code) => code.replace(IN_CODE, "\\$&"),
    ),
    escapes: [/\{!/g],
  }),
};

function spell({ path, lines, region }: Reference, { linesAfter }: BraceOptions): string | undefined {
  if (region !== undefined || /[!{}|]/.test(path)) return undefined;
  if (lines === undefined) return `{!${path}!}`;
  if (!linesAfter) return `{!${path}[ln:${lines}]!}`;
  return /(?:^|,)-|-(?:,|$)/.test(lines) ? undefined : `{!${path}!lines=${lines.replaceAll(",", " ")}}`;
}

function referenceOf(written: string, listed: string | undefined): Reference {
  // An encoding may follow a pipe.
  const [name = ""] = written.split("|");
  // A column may follow a line's number. The whole line is taken.
  const sliced = SLICE.exec(name)?.[1]?.replace(/\.\d*|\s/g, "");
  const lines = sliced ?? listed?.trim().replace(/\s+/g, ",");
  return { path: name.replace(SLICE, "").trim(), ...(lines && { lines }) };
}

function wholeLine(options: SnippetOptions): BlockRule {
  return {
    triggers: "{",
    open(line, context) {
      const [whole, , written = "", listed] = matchAt(INCLUDE, line.text, 0) ?? [];
      if (whole !== line.text.trimEnd()) return undefined;
      const { file, parts, ...attributes } = findReference(
        referenceOf(written, listed),
        line.start,
        options,
        context,
      );
      return {
        node: context.component({ name: "include", attributes }),
        body: { kind: "included", file, parts },
      };
    },
  };
}

function inText(options: SnippetOptions): InlineRule {
  return {
    triggers: "{",
    read(start, context: ReadContext) {
      const [whole, , written = "", listed] = matchAt(INCLUDE, context.source, start) ?? [];
      if (whole === undefined) return undefined;
      const value = snippetText(findReference(referenceOf(written, listed), start, options, context));
      return { end: start + whole.length, node: value ? { type: "text", value } : undefined };
    },
  };
}

/** A block that is nothing but one include stays an include. */
function expandCode(node: Code, options: SnippetOptions, context: CodeContext): void {
  const taken: Snippet[] = [];
  const expand = (text: string, open: string[]): string =>
    text.replace(
      IN_CODE,
      (whole: string, escaped: string, signs: string, written: string, listed, at: number) => {
        if (escaped) return whole.slice(1);
        if (open.includes(written) || open.length >= LIMITS.includeDepth) {
          const message = `These files include each other, or nest too deeply: ${[...open, written].join(" → ")}.`;
          context.report(
            { id: "include-cycle", severity: "error", message, hint: "Remove one of them." },
            context.start,
          );
          return "";
        }
        const snippet = findReference(referenceOf(written, listed), context.start, options, context);
        taken.push(snippet);
        const own = snippetText(snippet);
        const included = signs.includes("-") ? own : expand(own, [...open, written]);
        const indent = signs.includes(">") ? text.slice(text.lastIndexOf("\n", at) + 1, at) : "";
        return /^\s+$/.test(indent) ? prefixLines(included, indent, "") : included;
      },
    );
  const isOnlyInclude = matchAt(INCLUDE, node.value, 0)?.[0] === node.value;
  node.value = expand(node.value, []);
  const [snippet] = taken;
  if (!isOnlyInclude || !snippet || node.value !== snippetText(snippet)) return;
  // Core would look for the file of an empty include again.
  if (node.value === "" && !context.findFile(snippet.src, context.start)) return;
  node.props = { ...node.props, include: snippet.src, ...(snippet.lines && { includeLines: snippet.lines }) };
}
