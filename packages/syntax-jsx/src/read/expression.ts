import type { PropValue, ReadContext } from "@marquetry/core";
import JSON5 from "json5";

/** After this many expressions that never end, a page's others are followed only a short way, to stay linear. */
const PATIENCE = 8;
const SHORT_REACH = 256;
const DEEPEST = 32;

/** The offset past the `}` that matches the `{` at `start`, or -1. */
export function expressionEnd(context: ReadContext, start: number): number {
  const { source } = context;
  const failures = context.memory("jsx:unclosed", () => ({ count: 0 }));
  const limit = failures.count < PATIENCE ? source.length : Math.min(source.length, start + SHORT_REACH);
  let depth = 0;
  for (let at = start; at < limit && depth <= DEEPEST; at++) {
    const character = source[at];
    if (character === "{") depth++;
    else if (character === "}" && --depth === 0) return at + 1;
    else at = skipStringOrComment(source, at, limit);
  }
  failures.count++;
  return -1;
}

/** The last offset of the string or comment that starts at `at`. With none there, `at` itself. */
export function skipStringOrComment(source: string, at: number, limit: number): number {
  const character = source[at];
  if (character === "`" || character === '"' || character === "'") return stringEnd(source, at, limit);
  if (!source.startsWith("/*", at)) return at;
  const length = source.slice(at, limit).indexOf("*/");
  return length < 0 ? limit : at + length + 1;
}

/** A quote with no partner on its line is an apostrophe in JSX text. */
function stringEnd(source: string, start: number, limit: number): number {
  const quote = source[start];
  if (quote === "'" && /\w/.test(source[start - 1] ?? "")) return start;
  for (let at = start + 1; at < limit; at++) {
    if (source[at] === "\\") at++;
    else if (source[at] === quote) return at;
    else if (source[at] === "\n" && quote !== "`") return start;
  }
  return quote === "`" ? limit : start;
}

/** JSON5 prints a warning of its own for a raw line or paragraph separator in a string. */
function escapeSeparators(text: string): string {
  return text.replace(/\\.|[\u2028\u2029]/gs, (found) =>
    found.length > 1 ? found : `\\u${found.charCodeAt(0).toString(16)}`,
  );
}

/** The value of an expression that is a literal, or undefined if it would have to be run. */
export function literalOf(expression: string): PropValue | undefined {
  const text = expression.trim();
  if (/^`(?:\\.|\$(?!\{)|[^\\`$])*`$/s.test(text)) return text.slice(1, -1).replace(/\\([\\`$])/g, "$1");
  try {
    // By way of JSON, which has no NaN or Infinity.
    return JSON.parse(JSON.stringify(JSON5.parse(escapeSeparators(text)))) as PropValue;
  } catch {
    return undefined;
  }
}
