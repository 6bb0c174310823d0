import { normalizeComponents } from "../components/normalize.ts";
import { type Diagnostic, diagnose } from "../diagnostics/diagnostic.ts";
import { type FrontMatterResult, readFrontMatter } from "../front-matter/front-matter.ts";
import { LIMITS } from "../limits.ts";
import type { Dialect } from "../plugin/dialect.ts";
import type { ParseOptions } from "../plugin/parse-options.ts";
import type { PluginContext } from "../plugin/plugin.ts";
import type { Registry } from "../registry.ts";
import { decode } from "../text/decode.ts";
import { SourceFile } from "../text/source-file.ts";
import type { Document } from "../tree/document.ts";
import type { Root } from "../tree/nodes.ts";
import { placeOfThrow } from "../tree/walk.ts";
import { readFileBlocks } from "./block/read-blocks.ts";
import { chooseDialect } from "./choose-dialect.ts";
import { Grammar } from "./grammar.ts";
import { readInlineTexts } from "./inline/read-inlines.ts";
import { definitionsByFile } from "./own-definitions.ts";
import { Page, TOO_LARGE } from "./page.ts";
import { reportPrivateComments } from "./private-comments.ts";

/** Runs the stages: decode, front matter, blocks, inline text, validation, transforms. */
export class Parser {
  readonly #registry: Registry;
  readonly #grammars = new WeakMap<Dialect, Grammar>();

  constructor(registry: Registry) {
    this.#registry = registry;
  }

  parse(input: string | Uint8Array, options: ParseOptions): Document {
    const { file, root, safe } = options;
    if (isTooLarge(input)) return unreadable(options, [diagnose(TOO_LARGE, file)]);
    const { text, diagnostics } =
      typeof input === "string" ? { text: input, diagnostics: [] } : decode(input, file);
    if (text === undefined) return unreadable(options, diagnostics);

    const yaml = readFrontMatter(text, { file });
    const chosen = chooseDialect(this.#registry, text, yaml, options, diagnostics);
    const dialect = options.markdown
      ? { ...chosen, markdown: { ...chosen.markdown, ...options.markdown } }
      : chosen;
    const front = frontMatterIn(dialect, text, yaml, file);
    const page = new Page(this.#registry, this.#grammarOf(dialect), options, front.data);
    const document = dialect.read?.(text, file) ?? readMarkdown(page, text, front);
    Object.assign(document, { file, root, safe, dialect: dialect.name, includes: [...page.includes] });
    if (dialect.guide) document.guide = true;

    this.#finish(document, page, dialect);
    document.diagnostics = [diagnostics, front.diagnostics, document.diagnostics, page.diagnostics].flat();
    document.diagnostics.sort(byPlace(file));
    return document;
  }

  #finish(document: Document, page: Page, dialect: Dialect): void {
    const context: PluginContext = {
      registry: this.#registry,
      report: (problem, node, file) => page.report(problem, file ?? document.file, node?.position),
    };
    for (const problem of [...this.#registry.slips, ...page.grammar.failures]) context.report(problem);
    for (const { syntax, rule } of page.grammar.readers) {
      if (rule.finish) this.#guard(`syntax:${syntax}`, context, () => rule.finish?.(document, context));
    }
    normalizeComponents(document.tree, dialect, context);
    if (page.options.transforms === false) return;
    if (document.safe) reportPrivateComments(document.tree, context);
    for (const transform of this.#registry.transforms) {
      this.#guard(`transform:${transform.name}`, context, () => transform.run(document, context));
    }
  }

  #guard(contribution: string, context: PluginContext, run: () => void): void {
    try {
      run();
    } catch (error) {
      const { node, file } = placeOfThrow(error);
      context.report(this.#registry.failure(contribution, error), node, file);
    }
  }

  #grammarOf(dialect: Dialect): Grammar {
    const grammar = this.#grammars.get(dialect) ?? new Grammar(dialect, this.#registry);
    this.#grammars.set(dialect, grammar);
    return grammar;
  }
}

function readMarkdown(page: Page, text: string, front: FrontMatterResult): Document {
  const file = new SourceFile(text, page.options.file);
  const tree: Root = { type: "root", children: [], position: file.position(0, file.text.length) };
  page.size = text.length;
  readFileBlocks(page, file, tree, front.source?.position.end.line ?? 0);
  if (page.inclusions.size > 0 && page.grammar.markdown.labels)
    page.ownDefinitions = definitionsByFile(tree, file.name);
  readInlineTexts(page);
  return { tree, frontmatter: front.data, frontmatterSource: front.source, diagnostics: [], source: text };
}

function frontMatterIn(
  dialect: Dialect,
  text: string,
  yaml: FrontMatterResult,
  file: string | undefined,
): FrontMatterResult {
  if (dialect.markdown.frontMatter === "flat") return readFrontMatter(text, { file, flat: true });
  const namesDialect = yaml.data.dialect === dialect.name;
  return dialect.markdown.frontMatter || namesDialect ? yaml : { data: {}, bodyStart: 0, diagnostics: [] };
}

function isTooLarge(input: string | Uint8Array): boolean {
  if (input.length > LIMITS.pageSize) return true;
  const mayGrowPastIt = typeof input === "string" && input.length * 3 > LIMITS.pageSize;
  return mayGrowPastIt && new TextEncoder().encode(input).length > LIMITS.pageSize;
}

function unreadable({ file, safe }: ParseOptions, diagnostics: Diagnostic[]): Document {
  return { tree: { type: "root", children: [] }, frontmatter: {}, diagnostics, file, safe };
}

/** The page's own diagnostics first, then those of each included file, each in reading order. */
function byPlace(page: string | undefined): (a: Diagnostic, b: Diagnostic) => number {
  return (a, b) => {
    if (a.file === b.file) return a.line - b.line || a.column - b.column;
    if (a.file === page || b.file === page) return a.file === page ? -1 : 1;
    return a.file < b.file ? -1 : 1;
  };
}
