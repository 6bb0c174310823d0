import { extname, resolve } from "node:path";
import type { Diagnostic, RenderResult } from "@marquetry/core";
import { hasErrors } from "@marquetry/core/kit";
import { encodeLike } from "@marquetry/file-kit";
import type { MarkdownTargetOptions } from "@marquetry/render-markdown";
import { PAGE_EXTENSIONS } from "@marquetry/source-kit";
import type { OutwardLinks } from "../links/outward-links.ts";
import { Renames, withExtension } from "../links/renames.ts";
import { type Relinking, whileRelinked } from "../links/while-relinked.ts";
import { includesLeftBehind } from "./includes-left.ts";
import { jsonBytes } from "./json-chunks.ts";
import { dialectIn, extensionIn, type SourcePage } from "./source-page.ts";
import { type Surroundings, ToolFitting } from "./tool-fitting.ts";

interface ConvertedPage {
  source: SourcePage;
  extension: string;
  bytes: Uint8Array;
}

export interface ConvertedPages {
  /** Those that could be written in the dialect. */
  pages: ConvertedPage[];
  /** For other files that link to them. */
  renames: Renames;
  /** The absolute paths of the partials whose text went into the pages. */
  writtenOut?: ReadonlySet<string>;
  /** Of writing. Those of reading are in each document. */
  diagnostics: Diagnostic[];
}

export const extensionFor = (page: SourcePage, to: string): string =>
  extensionIn(page.project.marquetry.registry.dialect(to), page);

/** Converts pages together, in memory: where an extension changes, the links between them follow. */
export function convertPages(sources: SourcePage[], to: string, around: Surroundings): ConvertedPages {
  if (to === "json") return asTrees(sources, around.outward);
  const renames = renamesOf(sources, to);
  const fitting = new ToolFitting(sources, to, around);
  const write = pageWriter(sources, to, { renames, outward: around.outward }, fitting);
  const results = sources.map((source) => ({ source, ...write(source) }));

  const failed = results.filter(({ diagnostics }) => hasErrors(diagnostics));
  if (failed.length > 0) {
    // These keep their names, so links to them must not follow.
    const rest = convertPages(
      results.filter((result) => !failed.includes(result)).map(({ source }) => source),
      to,
      around,
    );
    return {
      ...rest,
      diagnostics: [...failed.flatMap(({ diagnostics }) => diagnostics), ...rest.diagnostics],
    };
  }

  const diagnostics = results.flatMap((result) => result.diagnostics);
  const pages = results.map(({ source, output }) => {
    const encoded = encodeLike(output, source.bytes, source.file);
    diagnostics.push(...encoded.diagnostics);
    return { source, extension: extensionFor(source, to), bytes: encoded.bytes };
  });
  return { pages, renames, writtenOut: fitting.writtenOut, diagnostics };
}

/** One page, whose links stay as they are. */
export function renderPage(page: SourcePage, to: string): RenderResult {
  return render(page, { dialect: dialectIn(page.project, to), readFile: page.project.readFile }, () => false);
}

function render(
  page: SourcePage,
  options: MarkdownTargetOptions,
  isConverted: (file: string) => boolean,
): RenderResult {
  const { output, diagnostics } = page.project.marquetry.render(page.document, "markdown", {
    ...options,
    onPause: collectGarbage,
  });
  return { output, diagnostics: [...diagnostics, ...includesLeftBehind(page, output, options, isConverted)] };
}

/** Left to itself, the collector lets the trees of a very long page pile up to over 400 MB. */
function collectGarbage(): void {
  Bun.gc(true);
}

/** No link leads to a tree. It stands for a page, and links name that page. */
function asTrees(sources: SourcePage[], outward?: OutwardLinks): ConvertedPages {
  const pages = sources.map((source) => ({
    source,
    extension: ".json",
    bytes: whileRelinked(source.document.tree, { file: source.file, outward }, () => jsonBytes(source)),
  }));
  return { pages, renames: new Renames(), diagnostics: [] };
}

function renamesOf(sources: SourcePage[], to: string): Renames {
  const renames = new Renames();
  for (const source of sources) {
    const formerly =
      extname(source.file).toLowerCase() === ".json" ? PAGE_EXTENSIONS : [extname(source.file)];
    for (const old of formerly) renames.add(withExtension(source.file, old), extensionFor(source, to));
  }
  return renames;
}

/** A page's result is checked with its includes, so those are read as they will be once converted. */
function pageWriter(
  sources: SourcePage[],
  to: string,
  { renames, outward }: Pick<Relinking, "renames" | "outward">,
  fitting: ToolFitting,
): (page: SourcePage) => RenderResult {
  const byNewPath = new Map(
    sources.map((page) => [resolve(withExtension(page.file, extensionFor(page, to))), page]),
  );
  const paths = new Set(sources.map(({ file }) => resolve(file)));
  const written = new Map<SourcePage, RenderResult>();

  function write(page: SourcePage): RenderResult {
    const known = written.get(page);
    if (known) return known;
    // Answers a page that includes itself.
    written.set(page, { output: page.document.source ?? "", diagnostics: [] });

    const readFile = (path: string): string | Uint8Array | undefined => {
      const included = byNewPath.get(resolve(path));
      return included ? write(included).output : page.project.readFile(outward?.fileMeantBy(path) ?? path);
    };
    const pageLinks = fitting.linksIn(page);
    const result = whileRelinked(page.document.tree, { file: page.file, renames, outward, pageLinks }, () =>
      render(page, { dialect: dialectIn(page.project, to), readFile, ...fitting.optionsFor(page) }, (file) =>
        paths.has(resolve(file)),
      ),
    );
    written.set(page, result);
    return result;
  }
  return write;
}
