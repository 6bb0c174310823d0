import { MarquetryError, type Problem } from "../diagnostics/diagnostic.ts";
import type { Dialect, MarkdownOptions } from "../plugin/dialect.ts";
import type { BlockRule, DelimiterRule, InlineRule, Reader } from "../plugin/syntax.ts";
import type { Registry } from "../registry.ts";
import { footnoteDefinitions } from "./block/footnote.ts";

/** A rule, and the syntax that it belongs to. Core's own rules have none. */
export interface Owned<Rule> {
  syntax: string | undefined;
  rule: Rule;
}

const ASCII = 128;
const COMMONMARK_PUNCTUATION = "\n\\`*_[!<&";

/** A dialect made ready for parsing: its rules, indexed by the character that can start them. */
export class Grammar {
  readonly dialect: Dialect;
  readonly markdown: MarkdownOptions;
  readonly readers: Owned<Reader>[] = [];
  /** Syntaxes that threw when asked for their reader. Pages are read without them. */
  readonly failures: Problem[] = [];
  readonly delimiters = new Map<string, Owned<DelimiterRule>>();
  /** The readers that look at code blocks, and those that look at headings. */
  readonly codeReaders: Owned<Reader>[];
  readonly headingReaders: Owned<Reader>[];
  /** Matches text up to the next character at which something else may start. Sticky. */
  readonly plainText: RegExp;
  /** The same, stopping at the `w` of `www.` too: most text has no such link, and is scanned faster without. */
  readonly plainTextToWww: RegExp;
  readonly #blocks: Owned<BlockRule>[][];
  readonly #closers: Owned<BlockRule>[][];
  readonly #inlines: Owned<InlineRule>[][];

  constructor(dialect: Dialect, registry: Registry) {
    this.dialect = dialect;
    this.markdown = dialect.markdown;
    for (const [name, options] of Object.entries(dialect.syntaxes)) {
      const syntax = registry.syntaxes.get(name);
      if (!syntax) throw missingSyntax(dialect, name);
      try {
        this.readers.push({ syntax: name, rule: checked(syntax.reader(options)) });
      } catch (error) {
        this.failures.push(registry.failure(`syntax:${name}`, error));
      }
    }

    const blocks = this.#collect((reader) => reader.blocks);
    if (this.markdown.footnotes) blocks.push({ syntax: undefined, rule: footnoteDefinitions(this.markdown) });
    const inlines = this.#collect((reader) => reader.inlines);
    this.#blocks = byTrigger(blocks);
    this.#closers = byTrigger(blocks.filter(({ rule }) => rule.close));
    this.#inlines = byTrigger(inlines);
    this.codeReaders = this.readers.filter(({ rule }) => rule.code);
    this.headingReaders = this.readers.filter(({ rule }) => rule.heading);

    const strike: DelimiterRule["create"] = () => ({ type: "delete", children: [] });
    if (this.markdown.strikethrough)
      this.delimiters.set("~~", { syntax: undefined, rule: { marker: "~~", create: strike } });
    const place = this.markdown.strikethrough === "around-words" ? "around-words" : undefined;
    if (this.markdown.strikethrough === true || place)
      this.delimiters.set("~", { syntax: undefined, rule: { marker: "~", place, create: strike } });
    for (const owned of this.#collect((reader) => reader.delimiters))
      this.delimiters.set(owned.rule.marker, owned);

    const triggers = [...inlines.map(({ rule }) => rule.triggers), ...this.delimiters.keys()];
    const stops = COMMONMARK_PUNCTUATION + triggers.join("") + (this.markdown.autolinks ? ":@" : "");
    this.plainText = runWithout(stops);
    this.plainTextToWww = runWithout(`${stops}w`);
  }

  blockRules(code: number): Owned<BlockRule>[] {
    return this.#blocks[Math.min(code, ASCII)] ?? [];
  }

  closingRules(code: number): Owned<BlockRule>[] {
    return this.#closers[Math.min(code, ASCII)] ?? [];
  }

  inlineRules(code: number): Owned<InlineRule>[] {
    return this.#inlines[code] ?? [];
  }

  #collect<Rule>(pick: (reader: Reader) => Rule[] | undefined): Owned<Rule>[] {
    return this.readers.flatMap(({ syntax, rule: reader }) =>
      (pick(reader) ?? []).map((rule) => ({ syntax, rule })),
    );
  }
}

function runWithout(stops: string): RegExp {
  const codes = [...stops].map((character) => character.charCodeAt(0)).filter((code) => code < ASCII);
  return new RegExp(`[^${codes.map((code) => `\\x${code.toString(16).padStart(2, "0")}`).join("")}]*`, "y");
}

/** Throws while it is still known which syntax is at fault. */
function checked(reader: Reader | undefined): Reader {
  if (!reader) throw new TypeError("`reader` must return an object, such as `{ blocks: [rule] }`");
  const rules = [...(reader.blocks ?? []), ...(reader.inlines ?? [])];
  if (rules.some(({ triggers }) => triggers === undefined)) {
    throw new TypeError("each rule needs `triggers`, the characters that its markers start with");
  }
  return reader;
}

/** The last entry stands for every character past ASCII. */
function byTrigger<Rule extends { triggers: string }>(rules: Owned<Rule>[]): Owned<Rule>[][] {
  return Array.from({ length: ASCII + 1 }, (_, code) =>
    rules.filter(({ rule }) => rule.triggers === "" || rule.triggers.includes(String.fromCharCode(code))),
  );
}

function missingSyntax(dialect: Dialect, name: string): MarquetryError {
  return new MarquetryError({
    id: "syntax-missing",
    message: `The dialect "${dialect.name}" needs the syntax "${name}", which no plugin brings.`,
    hint: "Pass that syntax's plugin to createMarquetry.",
  });
}
