import { escapeRegExp } from "@marquetry/core/kit";
import type { JinjaRule } from "@marquetry/site-model";

type Delimiters = JinjaRule["delimiters"];

interface Piece {
  kind: keyof Delimiters | "text";
  written: string;
  /** What stands between a tag's delimiters. */
  inner: string;
  line: number;
  lastLine: number;
}

const KINDS = ["variable", "block", "comment"] as const;
const QUOTED = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
/** A filter of ours would copy each value out of the library's limited memory. */
const AS_IN_PYTHON = "{{ _shown|string|title if _shown is boolean or _shown is none else _shown }}";

/** A file's text, cut at its tags, so that one which fails can stay as it is written. */
export class Template {
  readonly #pieces: Piece[];

  constructor(text: string, delimiters: Delimiters) {
    this.#pieces = piecesOf(text, delimiters);
  }

  get hasTags(): boolean {
    return this.#pieces.some(({ kind }) => kind !== "text");
  }

  /** The files that it includes or imports by a name in quotes. */
  get namedFiles(): string[] {
    return this.#pieces.flatMap(({ kind, inner }) => {
      const name = /^[-+]?\s*(?:include|import|from|extends)\s+["']([^"']+)/.exec(inner)?.[1];
      return kind === "block" && name ? name : [];
    });
  }

  /** In Jinja's usual delimiters, and line for line as it is written. */
  get source(): string {
    return this.#pieces.map(sourceOf).join("");
  }

  /** Keeps as text the values on a line: those that use `name`, if any do. False if there are none. */
  keepAsText(line: number, name = ""): boolean {
    const onLine = this.#pieces.filter((one) => one.line <= line && line <= one.lastLine);
    const values = onLine.filter(({ kind }) => kind === "variable");
    const named = values.filter(({ inner }) => inner.includes(name));
    const includes = onLine.filter(({ kind, inner }) => kind === "block" && /^\W*include\s/.test(inner));
    const kept = [named, values, includes].find((pieces) => pieces.length > 0) ?? [];
    for (const piece of kept) piece.kind = "text";
    return kept.length > 0;
  }
}

function sourceOf({ kind, written, inner }: Piece): string {
  if (kind === "text") return written.replace(/\{(?=[{%#]|$)/g, '{{ "{" }}');
  if (kind === "comment") return `{#${inner.replace(/#\}/g, "")}#}`;
  if (kind === "block") return `{%${inner.replace(/\.(?:items|keys)\(\)/g, "$&|in_written_order")}%}`;
  const [, before, expression, after] = /^([-+]?)([\s\S]*?)(-?)$/.exec(inner) ?? [];
  // A name that nothing defines stays as it is written, but a condition with no `else` shows nothing.
  const fallback = /\sif\s/.test(inner) ? "" : written;
  const value = `(${expression})|default(${JSON.stringify(fallback)})`;
  return `{%${before} with _shown = ${value} %}${AS_IN_PYTHON}{% endwith ${after}%}`;
}

function piecesOf(text: string, delimiters: Delimiters): Piece[] {
  const opener = new RegExp(KINDS.map((kind) => `(${escapeRegExp(delimiters[kind][0])})`).join("|"), "g");
  const [open, close] = delimiters.block.map(escapeRegExp);
  const rawEnd = new RegExp(String.raw`${open}[-+]?\s*endraw\s*[-+]?${close}`, "g");
  const unclosed = new Set<string>();
  const pieces: Piece[] = [];
  let [done, line] = [0, 1];

  function take(kind: Piece["kind"], end: number, inner = ""): void {
    const written = text.slice(done, end);
    const lastLine = line + written.split("\n").length - 1;
    pieces.push({ kind, written, inner, line, lastLine });
    [done, line, opener.lastIndex] = [end, lastLine, end];
  }

  for (let match = opener.exec(text); match; match = opener.exec(text)) {
    const kind = KINDS[match.slice(1).findIndex(Boolean)] ?? "comment";
    const [start, closer] = [opener.lastIndex, delimiters[kind][1]];
    const end = unclosed.has(kind) ? -1 : closerAfter(text, start, closer, kind !== "comment");
    if (end < 0) unclosed.add(kind);
    // `{#id}` is a heading's anchor.
    if (end < 0 || (kind === "comment" && /^[\w:.-]+[^\n{}#]*\}/.test(text.slice(start, end)))) continue;
    take("text", match.index);
    const inner = text.slice(start, end);
    rawEnd.lastIndex = end;
    const raw = kind === "block" && /^[-+]?\s*raw\s*[-+]?$/.test(inner) ? rawEnd.exec(text) : null;
    take(raw ? "comment" : kind, end + closer.length, inner);
    if (!raw) continue;
    take("text", raw.index);
    take("comment", rawEnd.lastIndex, " ");
  }
  take("text", text.length);
  return pieces;
}

function closerAfter(text: string, start: number, closer: string, skipsQuotes: boolean): number {
  if (!skipsQuotes) return text.indexOf(closer, start);
  const next = new RegExp(`${QUOTED}|(${escapeRegExp(closer)})`, "g");
  next.lastIndex = start;
  for (let match = next.exec(text); match; match = next.exec(text)) if (match[1]) return match.index;
  return -1;
}
