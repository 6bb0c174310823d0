import type { BlockContext, BlockRule, Line } from "@marquetry/core";
import { matchAt } from "@marquetry/core/kit";
import type { MdxOptions } from "../options.ts";
import { declare } from "../read/values/declarations.ts";
import { scopeOf } from "../read/values/scope.ts";
import { findOutside, lineEndOf } from "../read/values/script.ts";
import { hidden, outdent } from "./hidden.ts";
import { readsMdx } from "./reach.ts";

const IMPORT =
  /import\s*(?:["']|(?:type\s+)?(?:[\w$]+\s*(?:,\s*)?)?(?:(?:\{[^{}]*\}|\*\s*as\s+[\w$]+)\s*)?from\s*["'])/y;
const EXPORT =
  /export\s+(?:(?:const|let|var)\s+(?:[\w$]+\s*=|[{[])|(?:async\s+)?function\b|class\s+[A-Z]|default\s+(?:function|[({A-Z])|[{*])/y;
/** A blank line ends the code, and so does what could not be code. */
const ENDING = /\n[ \t]*(?:\n|$|```|~~~)|(?<=["';])\n[ \t]*(?:<[A-Za-z]|#+ |:::)/y;
const LIVE_FENCE = /^(`{3,}|~{3,})\s*mdx-code-block\s*$/;

/** `import` and `export`, up to the first blank line that no bracket holds. */
export function statements(options: MdxOptions): BlockRule {
  return {
    triggers: "ie",
    interrupts: false,
    open(line, context) {
      const { source } = context;
      if (!matchAt(IMPORT, source, line.start) && !matchAt(EXPORT, source, line.start)) return undefined;
      // Only Astro's components could be meant by this, so the page is MDX under another name.
      if (options.plainMd && line.text.includes("@astrojs/")) scopeOf(context).provedMdx = true;
      if (!readsMdx(context, options) || context.ancestors.at(-1)?.type === "listItem") return undefined;
      const end = endOfCode(line, context);
      const code = outdent(source.slice(line.start, end).trimEnd(), source, line.start);
      declare(code, scopeOf(context));
      return { node: hidden("esm", code), end };
    },
  };
}

function endOfCode(line: Line, context: BlockContext): number {
  const { source } = context;
  const unbalanced = context.memory("mdx:unbalanced", () => new Set<string>());
  const endsAt = (at: number): boolean => source[at] === "\n" && matchAt(ENDING, source, at) !== null;
  const end = unbalanced.has(source) ? -1 : findOutside(source, line.start, endsAt);
  if (end >= 0) return lineEndOf(source, end);

  unbalanced.add(source);
  const blank = /\n[ \t]*\n|$/g;
  blank.lastIndex = line.start;
  return blank.exec(source)?.index ?? source.length;
}

/**
 * Docusaurus's `mdx-code-block` fence.
 * Its two lines leave no trace, so that a tag may be closed in a later one.
 */
export function liveFences(options: MdxOptions): BlockRule {
  return {
    triggers: "`~",
    open(line, context) {
      if (!readsMdx(context, options)) return undefined;
      const { liveFenceEnds } = scopeOf(context);
      if (liveFenceEnds.has(line.start)) return {};
      const marker = LIVE_FENCE.exec(line.text)?.[1];
      if (!marker) return undefined;
      for (let distance = 1, next = context.peek(1); next; next = context.peek(++distance)) {
        if (!next.text.startsWith(marker) || !/^(.)\1*\s*$/.test(next.text)) continue;
        liveFenceEnds.add(next.start);
        return {};
      }
      return undefined;
    },
  };
}
