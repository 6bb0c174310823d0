import type { BlockContext, BlockRule, InlineRule, Line } from "@marquetry/core";

const INLINE = /\\\(((?:\\[^()]|[^\\])+?)\\\)/y;
const ENVIRONMENT = /^\\begin(\{[a-z]+\*?\})/;

/** `\(x\)` */
export const inlineBracketMath: InlineRule = {
  triggers: "\\",
  read(start, { source }) {
    INLINE.lastIndex = start;
    const [written, tex = ""] = INLINE.exec(source) ?? [];
    if (!written || tex.trim() === "") return undefined;
    return {
      end: start + written.length,
      node: { type: "inlineMath", value: tex.trim().replaceAll("\n", " ") },
    };
  },
};

/** A paragraph that is `\[ … \]`, or `\begin{align} … \end{align}`. */
export const displayBracketMath: BlockRule = {
  triggers: "\\",
  interrupts: false,
  open(line, context) {
    const environment = ENVIRONMENT.exec(line.text)?.[1];
    if (!environment && !line.text.startsWith("\\[")) return undefined;
    const lines = paragraphFrom(line, context);
    const text = lines
      .map((row) => row.text)
      .join("\n")
      .trimEnd();
    const isWhole = environment
      ? text.endsWith(`\\end${environment}`)
      : text.indexOf("\\]") === text.length - 2;
    const value = environment ? text : text.slice(2, -2).trim();
    return isWhole && value ? { node: { type: "math", value }, end: lines.at(-1)?.end } : undefined;
  },
};

function paragraphFrom(first: Line, context: BlockContext): Line[] {
  const lines = [first];
  for (let next = context.peek(1); next?.text.trim(); next = context.peek(lines.length)) lines.push(next);
  return lines;
}
