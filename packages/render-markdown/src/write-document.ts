import type { AnchorRule, Dialect, Document, ParseOptions, RenderContext } from "@marquetry/core";
import { audit } from "./audit.ts";
import { writeSequence } from "./blocks/sequence.ts";
import { Conversion } from "./conversion.ts";
import { fitToTool } from "./fit/fit-to-tool.ts";
import { writeFrontMatter } from "./front-matter.ts";
import { restoreLineEnds } from "./source/line-ends.ts";
import { sameMeaning } from "./target/same-meaning.ts";
import { workingCopy } from "./working-copy.ts";

export interface MarkdownTargetOptions {
  /** The dialect to write. `marquetry` by default. */
  dialect?: string | Dialect;
  /** Writes included content in place, even where the target has includes. */
  inlineIncludes?: boolean;
  /** As for `parse`: lets the result be checked with its includes. */
  readFile?: ParseOptions["readFile"];
  /** Whether a file exists. With it, what the target would stop at, such as a missing picture, is left out. */
  hasFile?(path: string): boolean;
  /** Whether an included file will not be there in the target's dialect, so that it is written out in place. */
  writesOut?(file: string): boolean;
  /** How the page's own tool makes ids. With it, those of headings that hold a badge are pinned. */
  anchors?: AnchorRule;
  /** A partial, which other pages include, is given no title. With `false`, a page that needs one gets its file's name. */
  partial?: boolean;
  /** Is called now and then while a very long page is written, for a caller that wants to collect garbage. */
  onPause?(): void;
}

export function writeDocument(
  original: Document,
  options: MarkdownTargetOptions,
  context: RenderContext,
): string {
  const choice = options.dialect ?? "marquetry";
  const dialect = typeof choice === "string" ? context.registry.dialect(choice) : choice;
  if (dialect.name === "json")
    return context.registry.renderer("json").render(original, {} as never, context);
  if (isUnchanged(original, dialect, options, context)) return original.source;

  const tree = workingCopy(original.tree);
  const document = { ...original, tree, frontmatter: structuredClone(original.frontmatter) };
  const conversion = new Conversion(document, dialect, options, context);
  const { writers } = conversion.target;
  for (const { writer } of writers) writer.prepare?.(document, conversion);
  if (!conversion.target.isSourceDialect) fitToTool(document, conversion);

  const head = writeFrontMatter(document, conversion);
  const blocks = writeSequence(tree.children, conversion, { column: 0, isRoot: true });
  const body = writers.reduce((text, { writer }) => writer.finish?.(text, conversion) ?? text, blocks);
  const output = assemble(head, body, conversion);
  audit(output, conversion);
  return original.source === undefined ? output : restoreLineEnds(output, original.source);
}

/** A page that is already in the dialect stays as it is, unless its tree was changed after it was read. */
function isUnchanged(
  document: Document,
  dialect: Dialect,
  { readFile, inlineIncludes }: MarkdownTargetOptions,
  context: RenderContext,
): document is Document & { source: string } {
  if (document.source === undefined || document.dialect !== dialect.name) return false;
  if (inlineIncludes && document.includes?.length) return false;
  const { file, root } = document;
  const again = context.parse(document.source, { dialect, file, root, readFile, transforms: false });
  return sameMeaning(again.tree, document.tree) && sameMeaning(again.frontmatter, document.frontmatter);
}

function assemble(head: string, body: string, { source, target }: Conversion): string {
  if (body === "") return head === "" ? "" : head + source.ending;
  const text = source.blankLinesBeforeBody(head) + body + source.ending;
  if (head !== "") return `${head}\n${text}`;
  // A page that starts with a rule could be taken for one with front matter.
  return /^\s*(?:---|\+\+\+)/.test(text) && target.readPage(text).frontmatterSource
    ? text.replace(/---|\+\+\+/, (run) => (run === "---" ? "***" : `\\${run}`))
    : text;
}
