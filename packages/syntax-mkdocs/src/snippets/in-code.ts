import { type Code, type CodeContext, LIMITS } from "@marquetry/core";
import { prefixLines } from "@marquetry/core/kit";
import { findSnippet, type Snippet, snippetText } from "./find.ts";
import { LIST_MARKER, PART_MARKER, type SnippetOptions, snippetIn } from "./notation.ts";

const ESCAPED = /(?<!;);(?=;*-+8<-)/;

/** Puts the snippets that a code block names into it. One that is nothing but a snippet stays an include. */
export function expandCode(node: Code, options: SnippetOptions, context: CodeContext): void {
  if (!node.value.includes("-8<-")) return;
  const taken: Snippet[] = [];
  const open: string[] = [];

  const include = (written: string, indent: string): string[] => {
    if (written.startsWith(";")) return [];
    if (open.includes(written) || open.length >= LIMITS.includeDepth) {
      const message = `These snippets include each other, or nest too deeply: ${[...open, written].join(" → ")}.`;
      context.report(
        { id: "include-cycle", severity: "error", message, hint: "Remove one of them." },
        context.start,
      );
      return [];
    }
    const snippet = findSnippet(written, context.start, options, context);
    taken.push(snippet);
    open.push(written);
    const text = expand(snippetText(snippet));
    open.pop();
    return text === ""
      ? []
      : [prefixLines(snippet.parts && options.dedentParts ? dedent(text) : text, indent)];
  };

  const expand = (text: string): string => {
    let isInList = false;
    const lines = text.split("\n").flatMap((line) => {
      const content = line.trimStart();
      const indent = line.slice(0, line.length - content.length);
      if (LIST_MARKER.test(content)) {
        isInList = !isInList;
        return [];
      }
      const written = isInList ? content.trimEnd() : snippetIn(content);
      if (written) return include(written, indent);
      return PART_MARKER.test(line) ? [] : [line.replace(ESCAPED, "")];
    });
    return lines.join("\n");
  };

  const isOnlySnippet = snippetIn(node.value) !== undefined;
  node.value = expand(node.value);
  const [snippet] = taken;
  if (!isOnlySnippet || !snippet || node.value !== snippetText(snippet)) return;
  // Core would look for the file of an empty include again.
  if (node.value === "" && !context.findFile(snippet.src, context.start)) return;
  node.props = { ...node.props, include: snippet.src };
  if (snippet.lines) node.props.includeLines = snippet.lines;
  if (snippet.region) node.props.includeRegion = snippet.region;
}

function dedent(text: string): string {
  const indents: string[] = text.match(/^[ \t]*(?=\S)/gm) ?? [];
  const margin = indents.reduce((least, { length }) => Math.min(least, length), text.length);
  return text.replace(/^[ \t]+/gm, (indent) => indent.slice(margin));
}
