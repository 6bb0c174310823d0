import type { BlockRule, InlineRule, Reader } from "@marquetry/core";
import { displayBracketMath, inlineBracketMath } from "./bracket-math.ts";

export interface MathOptions {
  /** Also reads LaTeX's own `\(x\)`, `\[x\]` and environments, which elsewhere are escapes. */
  brackets?: boolean;
  /** The tool takes any two dollars for math, so each one in text is written with a backslash. */
  escapeDollars?: boolean;
}

const WORD_CHARACTER = /[\p{L}\p{N}]/u;
/** Before one of these, a dollar starts a price or a shell's variable, and so closes nothing. */
const STARTS_VARIABLE = /[\p{L}\p{N}{(]/u;

/** `$x$`, `` $`x`$ ``, `$$x$$` and a `math` fence, by GitHub's rules: `$3` and `$HOME/$USER` stay text. */
export function mathReader({ brackets }: MathOptions): Reader {
  return {
    blocks: brackets ? [displayMath, displayBracketMath] : [displayMath],
    inlines: brackets ? [inlineMath, inlineBracketMath] : [inlineMath],
    code: (node) => (node.lang === "math" && !node.meta ? [{ type: "math", value: node.value }] : undefined),
  };
}

const displayMath: BlockRule = {
  triggers: "$",
  open(line, context) {
    if (!line.text.startsWith("$$")) return undefined;
    const text = line.text.trimEnd();
    const second = text.indexOf("$$", 2);
    if (second >= 0) {
      const value = text.slice(2, second).trim();
      return second === text.length - 2 && value ? { node: { type: "math", value } } : undefined;
    }
    // Math holds no blank line, so an opener with no closer before one is prose.
    for (let distance = 1; ; distance++) {
      const next = context.peek(distance)?.text.trimEnd();
      if (next?.endsWith("$$")) break;
      if (next === undefined || next.includes("$$") || (next === "" && text !== "$$")) return undefined;
    }
    return {
      end: line.start + 2,
      body: {
        kind: "raw",
        closer: "$$",
        closes: (row) => (row.trimEnd().endsWith("$$") ? row.lastIndexOf("$$") : -1),
      },
      finish: (body) => [{ type: "math", value: body.text().trim() }],
    };
  },
};

const inlineMath: InlineRule = {
  triggers: "$",
  read(start, { source, end: limit }) {
    if (source[start - 1] === "$" || WORD_CHARACTER.test(source[start - 1] ?? "")) {
      if (source[start + 1] !== "`") return undefined;
    }
    const opener =
      source[start + 1] === "`" || source[start + 1] === "$" ? source.slice(start, start + 2) : "$";
    const from = start + opener.length;
    const dollar = nextDollar(source, from, limit);
    if (dollar < 0) return undefined;

    const isQuoted = opener === "$`";
    const value = source.slice(from, isQuoted ? dollar - 1 : dollar);
    const end = dollar + (opener === "$$" ? 2 : 1);
    if (value.trim() === "" || value.includes("`")) return undefined;
    if (isQuoted && source[dollar - 1] !== "`") return undefined;
    if (opener === "$$" && source[dollar + 1] !== "$") return undefined;
    if (opener === "$" && (value !== value.trim() || STARTS_VARIABLE.test(source[end] ?? "")))
      return undefined;
    return { end, node: { type: "inlineMath", value: value.trim().replaceAll("\n", " ") } };
  },
};

function nextDollar(source: string, from: number, limit: number): number {
  for (let at = from; at < limit; at++) {
    if (source[at] === "$") return at;
    if (source[at] === "\\") at++;
  }
  return -1;
}
