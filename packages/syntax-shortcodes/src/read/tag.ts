import type { Label, Problem, Span } from "@marquetry/core";
import { propRepeated } from "@marquetry/core/kit";

export interface Tag extends Span {
  kind: "open" | "close" | "self-closing";
  name: string;
  args: Label[];
  named: Map<string, Label>;
  /** To be reported if the tag becomes a node. */
  problems: Problem[];
}

const SPACE = /\s*/y;
const NAME = /[A-Za-z_-][\w-]*/y;
const BARE = /[\w:-][\w:/-]*/y;
/** Keeps the time linear when tags start inside each other's quotes. */
const MOST_ARGUMENTS = 100;

/** Reads the well-formed tag at `start`. The sign of the deferred form is `~`. */
export function readTag(source: string, start: number, sign = "="): Tag | undefined {
  if (source[start] !== "[" || source[start + 1] !== sign) return undefined;
  const cursor = new Cursor(source, start + 2);
  const closes = cursor.take("/");
  const name = cursor.match(NAME)?.text;
  if (!name) return undefined;

  const tag: Tag = {
    kind: closes ? "close" : "open",
    name,
    args: [],
    named: new Map(),
    problems: [],
    start,
    end: start,
  };
  const ending = `${sign}]`;
  for (let count = 0; !closes && count < MOST_ARGUMENTS; count++) {
    const before = cursor.offset;
    const key = cursor.match(NAME);
    const isNamed = key !== undefined && !cursor.sees(ending) && cursor.take("=");
    if (!isNamed) cursor.offset = before;
    const value = cursor.quoted() ?? cursor.match(BARE);
    if (!value && isNamed) return undefined;
    if (!value) break;
    if (isNamed) {
      tag.problems.push(...propRepeated(key.text, tag.named.get(key.text)?.text, value.text));
      tag.named.set(key.text, value);
    } else tag.args.push(value);
  }
  if (!closes && cursor.take("/")) tag.kind = "self-closing";
  if (!cursor.take(ending)) return undefined;
  tag.end = cursor.offset;
  return tag;
}

/** The name after the `[=` at `start`, even if the rest is malformed. */
export function nameAt(source: string, start: number): string | undefined {
  const cursor = new Cursor(source, start + 2);
  cursor.take("/");
  return cursor.match(NAME)?.text;
}

/** Each method first passes over white space. */
class Cursor {
  constructor(
    private readonly source: string,
    public offset: number,
  ) {}

  sees(text: string): boolean {
    this.skipSpace();
    return this.source.startsWith(text, this.offset);
  }

  take(text: string): boolean {
    const found = this.sees(text);
    if (found) this.offset += text.length;
    return found;
  }

  match(pattern: RegExp): Label | undefined {
    this.skipSpace();
    const start = this.offset;
    pattern.lastIndex = start;
    const text = pattern.exec(this.source)?.[0];
    if (text === undefined) return undefined;
    this.offset += text.length;
    return { text, start };
  }

  quoted(): Label | undefined {
    this.skipSpace();
    const { source } = this;
    const quote = source[this.offset];
    if (quote !== '"' && quote !== "'") return undefined;
    const start = this.offset + 1;
    for (let at = start; at < source.length && source[at] !== "\n"; at++) {
      if (source[at] !== quote || source[at - 1] === "\\") continue;
      this.offset = at + 1;
      return { text: source.slice(start, at).replaceAll(`\\${quote}`, quote), start };
    }
    return undefined;
  }

  private skipSpace(): void {
    SPACE.lastIndex = this.offset;
    if (SPACE.test(this.source)) this.offset = SPACE.lastIndex;
  }
}
