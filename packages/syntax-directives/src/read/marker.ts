import type { ComponentRequest, Label, Line, Problem } from "@marquetry/core";
import { codeSpanEnd, readAttributes, readTrailingAttributes } from "@marquetry/core/kit";

/** After a space a name has no dots, so that mkdocstrings' `::: shop.Cart` stays text. */
const OPENER = /^(:{2,})(?:([A-Za-z][\w.-]*)|[ \t]+([A-Za-z][\w-]*))(?=[\s[{]|$)/;

export interface Marker extends ComponentRequest {
  colons: number;
  /** Whether it has `[…]` or `{…}`, which prose would not. */
  isExplicit: boolean;
  /** Whether its title stands after a space rather than in brackets. */
  hasBareTitle: boolean;
  /** Whether it has a `{` that could not be read as props. */
  hasBrokenProps: boolean;
  problems: Problem[];
}

export function readMarker(line: Line): Marker | undefined {
  const text = line.text.trimEnd();
  const [head, fence, touching, spaced] = OPENER.exec(text) ?? [];
  if (head === undefined || fence === undefined || (fence.length === 2 && spaced)) return undefined;

  let at = head.length;
  let argument: Label | undefined;
  const labelEnd = text[at] === "[" ? closingBracket(text, at) : -1;
  if (labelEnd >= 0) {
    argument = { text: text.slice(at + 1, labelEnd), start: line.start + at + 1 };
    at = labelEnd + 1;
  }
  let list = readAttributes(text, at);
  const hasBrokenProps = !list && text[at] === "{";
  const isExplicit = labelEnd >= 0 || list !== undefined;
  at = list?.end ?? at;

  let rest = text.slice(at);
  const trailing = list ? undefined : readTrailingAttributes(rest);
  // `{open}` is VitePress's; any other lone word in braces is part of the title.
  if (trailing && (!trailing.startsWithFlag || trailing.props.open || rest.trim().startsWith("{"))) {
    list = trailing;
    rest = rest.slice(0, trailing.start);
  }
  const hasBareTitle = rest.trim() !== "";
  if (hasBareTitle) {
    const start = argument?.start ?? line.start + at + rest.length - rest.trimStart().length;
    argument = { text: `${argument?.text ?? ""}${rest}`.trim(), start };
  }
  const name = touching ?? (spaced as string);
  return {
    name,
    attributes: list?.props,
    argument,
    colons: fence.length,
    isExplicit,
    hasBareTitle,
    hasBrokenProps,
    problems: list?.problems ?? [],
  };
}

/** The `]` that matches the `[` at `start`, past escapes and code spans, or -1. */
export function closingBracket(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (character === "\\") at++;
    else if (character === "`") at = codeSpanEnd(text, at) - 1;
    else if (character === "[") depth++;
    else if (character === "]" && --depth === 0) return at;
  }
  return -1;
}
