import type { Code, HighlightToken, PropValue } from "@marquetry/core";
import { escapeRegExp } from "@marquetry/core/kit";

const CLASSES = {
  markedText: "mq-text-marked",
  insertedText: "mq-text-inserted",
  deletedText: "mq-text-deleted",
};

/** Each one searches the whole block. */
const MOST_MARKS = 100;

/** Wraps the pieces of text that a block's props name. A stranger's pattern is not run: it could take for ever. */
export function markText(tokens: HighlightToken[], { value, props }: Code, safe: boolean): HighlightToken[] {
  if (!props?.markedText && !props?.insertedText && !props?.deletedText) return tokens;
  const marks = Object.entries(CLASSES).flatMap(([name, className]) =>
    [props?.[name] ?? []].flat().map((piece) => ({ className, piece })),
  );
  if (marks.length === 0 || marks.length > MOST_MARKS) return tokens;
  const classAt = new Array<string | undefined>(value.length);
  for (const { className, piece } of marks) {
    const pattern = patternOf(piece, safe);
    for (const match of pattern ? value.matchAll(pattern) : []) {
      // With groups, only what they take is marked.
      const [whole, ...groups] = match.indices ?? [];
      const taken = groups.filter(Boolean);
      for (const range of taken.length > 0 ? taken : [whole]) if (range) classAt.fill(className, ...range);
    }
  }

  let offset = 0;
  const split = (token: HighlightToken): HighlightToken[] => {
    if (typeof token !== "string") return [{ ...token, children: token.children.flatMap(split) }];
    const pieces: HighlightToken[] = [];
    for (let start = 0, end = 1; start < token.length; start = end++) {
      const className = classAt[offset + start];
      while (end < token.length && classAt[offset + end] === className) end++;
      const text = token.slice(start, end);
      pieces.push(className ? { classes: [className], children: [text] } : text);
    }
    offset += token.length;
    return pieces;
  };
  return tokens.flatMap(split);
}

/** Whether a block marks text by a pattern, which safe mode does not run. */
export function hasPatternMarks({ props }: Code): boolean {
  return Object.keys(CLASSES).some((name) =>
    [props?.[name]].flat().some((piece) => "pattern" in Object(piece)),
  );
}

function patternOf(piece: PropValue, safe: boolean): RegExp | undefined {
  if (typeof piece !== "object") return new RegExp(escapeRegExp(String(piece)), "dg");
  if (safe || piece === null || !("pattern" in piece)) return undefined;
  try {
    return new RegExp(String(piece.pattern), "dgm");
  } catch {
    return undefined;
  }
}
