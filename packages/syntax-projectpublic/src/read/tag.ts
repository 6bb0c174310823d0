import type { Label, Line, Span } from "@marquetry/core";

const NAMES = [
  "step",
  "code",
  "terminal",
  "callout",
  "checkpoint",
  "tabs",
  "tab",
  "image",
  "video",
  "url",
] as const;
export type TagName = (typeof NAMES)[number];

/** An opening tag: `[name: argument | modifier | modifier]`. */
export interface Tag extends Span {
  name: TagName;
  /** The whole tag, as written. */
  text: string;
  hasColon: boolean;
  /** Everything between the name or its colon and the closing bracket. */
  content: Label;
  /** What follows on the line. */
  rest: string;
}

const START = new RegExp(`^\\[(${NAMES.join("|")})(?:[ \\t]*(:)|(?=[ \\t]*[|"\\]]))`, "i");

export const STEP_LINE = /^\[step:.*\][ \t]*$/i;

export function readTag({ text, start }: Line): Tag | undefined {
  const [head, spelling, colon] = START.exec(text) ?? [];
  if (head === undefined || spelling === undefined) return undefined;
  const name = spelling.toLowerCase() as TagName;
  const end = endOfTag(text, name);
  if (end === undefined) return undefined;
  return {
    name,
    start,
    end: start + end,
    text: text.slice(0, end),
    hasColon: colon !== undefined,
    content: trimmed({ text: text.slice(head.length, end - 1), start: start + head.length }),
    rest: text.slice(end),
  };
}

export function closerOf(name: TagName): RegExp {
  return new RegExp(`\\[/${name}\\]`, "i");
}

/** The markup has no escapes, so a tag with a lone bracket in its title reaches to the line's last `]`. */
function endOfTag(text: string, name: TagName): number | undefined {
  const length = text.trimEnd().length;
  const last = text[length - 1] === "]" ? length : undefined;
  const brackets = /[[\]]/g;
  let depth = 0;
  for (let found = brackets.exec(text); found; found = brackets.exec(text)) {
    depth += found[0] === "[" ? 1 : -1;
    if (depth > 0) continue;
    const end = brackets.lastIndex;
    const hasLoneBracket = brackets.exec(text)?.[0] === "]" && !closerOf(name).test(text);
    return hasLoneBracket ? (last ?? end) : end;
  }
  return last;
}

export function slice({ text, start }: Label, from: number, to?: number): Label {
  return trimmed({ text: text.slice(from, to), start: start + from });
}

/** What stands before the first pipe, and what stands after it. */
export function splitAtPipe(label: Label): [Label, Label] {
  const pipe = label.text.indexOf("|");
  return pipe < 0
    ? [label, slice(label, label.text.length)]
    : [slice(label, 0, pipe), slice(label, pipe + 1)];
}

function trimmed({ text, start }: Label): Label {
  return { text: text.trim(), start: start + text.length - text.trimStart().length };
}
